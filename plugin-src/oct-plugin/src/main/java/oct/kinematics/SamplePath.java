package oct.kinematics;

/**
 * A {@link Trajectory} of three parameters in floats, for inner loops. Times are in sample
 * intervals, and midpoints are measured from the node's. operator.cl has the twin.
 *
 * @param x the zero-offset midpoint, with y
 * @param time2 the square of the zero-offset time
 * @param slowness 4/V0²
 */
public record SamplePath(float qx, float qy, float x, float y, float time2, float slowness) {
  /** The path of an event that exists: its {@link #nmoTime2} is positive. */
  public static SamplePath through(
      float t0, float hx, float hy, float slopeX, float slopeY, float slowness) {
    float nmo2 = nmoTime2(t0, hx, hy, slowness);
    float scale = t0 / nmo2;
    float qx = slopeX * scale;
    float qy = slopeY * scale;
    float u = qx * hx + qy * hy;
    float shrink = 1 / stretch(u);
    return new SamplePath(qx, qy, -u * shrink * hx, -u * shrink * hy, nmo2 * shrink, slowness);
  }

  /** tN0², equation 51. */
  public static float nmoTime2(float t0, float hx, float hy, float slowness) {
    return t0 * t0 - slowness * (hx * hx + hy * hy);
  }

  /** g(h), of u = q·h: 1/(1 - ξ²), with the ξ of equation 52. */
  public static float stretch(float u) {
    return 0.5f + (float) Math.sqrt(0.25f + u * u);
  }

  /** The square of a trace's distance from the trajectory, which equation 56 gives. */
  public float miss2(float mx, float my, float hx, float hy) {
    float u = qx * hx + qy * hy;
    float xi = u / stretch(u);
    float dx = mx - x - xi * hx;
    float dy = my - y - xi * hy;
    return dx * dx + dy * dy;
  }

  /** The time at which a trace is read: equations 57, 58, 60 and 63. */
  public float timeAt(float mx, float my, float hx, float hy) {
    float u = qx * hx + qy * hy;
    float g = stretch(u);
    float xi = u / g;
    float nmo2 = time2 * g;
    float crp = (float) Math.sqrt(nmo2 + slowness * (hx * hx + hy * hy));
    return crp + (qx * (mx - x - xi * hx) + qy * (my - y - xi * hy)) * nmo2 / crp;
  }
}
