package oct.kinematics;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * {@link Trajectory#timeAt(Position, Symmetric2)} as flat floats, for inner loops: the operator
 * with all eight parameters. Times are in samples, the origin is the node's midpoint, and x runs
 * along its offset. A time of a thousand samples errs by less than a thousandth of one. operator.cl
 * has the twin.
 */
public final class Traveltime {
  // An event's parameters. S0 is s [[1, CROSS], [CROSS, 1 + ACROSS]].
  public static final int SLOPE_X = 0;
  public static final int SLOPE_Y = 1;
  public static final int SLOWNESS = 2;
  public static final int CROSS = 3;
  public static final int ACROSS = 4;
  public static final int CURVE_XX = 5;
  public static final int CURVE_XY = 6;
  public static final int CURVE_YY = 7;
  public static final int PARAMETERS = 8;

  /**
   * After them: 1 if it reaches the deeper station from above, -1 from below, and 0 on one datum.
   */
  public static final int SIDE = PARAMETERS;

  // What is computed from them once, for all traces. The mixed terms are doubled.
  public static final int Q_X = 0;
  public static final int Q_Y = 1;
  public static final int ZERO_TIME2 = 2;
  public static final int ZERO_X = 3;
  public static final int S_XX = 4;
  public static final int S_XY = 5;
  public static final int S_YY = 6;
  public static final int C_XX = 7;
  public static final int C_XY = 8;
  public static final int C_YY = 9;
  public static final int ON_ONE_DATUM = 10;

  // What two datums add to the square of the time: terms in the half-offset, and in the depth.
  public static final int B_X = 10;
  public static final int B_Y = 11;
  public static final int B_Z = 12;
  public static final int B_ZZ = 13;
  public static final int COEFFICIENTS = 14;

  private Traveltime() {}

  /** Writes the coefficients of the event that passes the node, at half-offset (h0, 0), at t0. */
  public static void through(float[] event, float t0, float h0, float[] to) {
    float slowness = event[SLOWNESS];
    // The floor keeps q finite for a candidate that arrives with the direct wave.
    float nmo2 = Math.max(t0 * t0 - slowness * h0 * h0, 1);
    to[Q_X] = event[SLOPE_X] * t0 / nmo2;
    to[Q_Y] = event[SLOPE_Y] * t0 / nmo2;
    float u = to[Q_X] * h0;
    float g = SamplePath.stretch(u);
    to[ZERO_TIME2] = nmo2 / g;
    to[ZERO_X] = -u / g * h0;
    to[S_XX] = slowness;
    to[S_XY] = 2 * slowness * event[CROSS];
    to[S_YY] = slowness * (1 + event[ACROSS]);
    to[C_XX] = slowness * event[CURVE_XX];
    to[C_XY] = 2 * slowness * event[CURVE_XY];
    to[C_YY] = slowness * event[CURVE_YY];
  }

  /**
   * The same for stations on two datums. docs/details.md explains the terms.
   *
   * @param depth how much deeper the node's receiver lies than its source
   * @param water the slowness between the datums
   */
  public static void through(
      float[] event, float t0, float h0, float depth, float water, float[] to) {
    float side = event[SIDE];
    float slowness = event[SLOWNESS];
    float skew =
        -side
            * depth
            * slowness
            * t0
            / (2
                * Math.max(water, 1e-9f)
                * (float) Math.sqrt(Math.max(t0 * t0 - slowness * h0 * h0, 1)));
    to[B_X] = skew * event[SLOPE_X];
    to[B_Y] = skew * event[SLOPE_Y];
    // The time times the ray parameter, at the deeper station.
    float along = (t0 * event[SLOPE_X] + Math.copySign(slowness * h0, depth)) / 2;
    float across = t0 * event[SLOPE_Y] / 2;
    to[B_Z] =
        2
            * side
            * (float)
                Math.sqrt(Math.max(t0 * t0 * water * water - along * along - across * across, 0));
    to[B_ZZ] = side * side * water * water;
    through(event, side == 0 ? t0 : (float) Math.sqrt(Math.max(t0 * t0 - to[B_X] * h0, 1)), h0, to);
  }

  /** At the node's own depth. */
  public static float timeAt(float[] c, Position at) {
    return timeAt(c, at, 0);
  }

  /** With the deeper station so much lower than the node's. */
  public static float timeAt(float[] c, Position at, float lower) {
    Vector2 m = at.midpoint();
    Vector2 h = at.halfOffset();
    return timeAt(c, (float) m.x(), (float) m.y(), (float) h.x(), (float) h.y(), lower);
  }

  public static float timeAt(float[] c, float mx, float my, float hx, float hy, float lower) {
    float u = c[Q_X] * hx + c[Q_Y] * hy;
    float g = SamplePath.stretch(u);
    float xi = u / g;
    float nmo2 = c[ZERO_TIME2] * g;
    float crp2 = nmo2 + (c[S_XX] * hx + c[S_XY] * hy) * hx + c[S_YY] * hy * hy;
    float dx = mx - c[ZERO_X] - xi * hx;
    float dy = my - xi * hy;
    // The square of crp + dip / crp needs no root.
    float dip = (c[Q_X] * dx + c[Q_Y] * dy) * nmo2;
    float curve = (c[C_XX] * dx + c[C_XY] * dy) * dx + c[C_YY] * dy * dy;
    float datums = c[B_X] * hx + c[B_Y] * hy + (c[B_Z] + c[B_ZZ] * lower) * lower;
    return (float) Math.sqrt(Math.abs(crp2 + dip * (2 + dip / crp2) + curve + datums));
  }
}
