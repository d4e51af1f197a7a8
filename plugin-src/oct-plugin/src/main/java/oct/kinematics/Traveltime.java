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
  public static final int COEFFICIENTS = 10;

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

  public static float timeAt(float[] c, Position at) {
    Vector2 m = at.midpoint();
    Vector2 h = at.halfOffset();
    return timeAt(c, (float) m.x(), (float) m.y(), (float) h.x(), (float) h.y());
  }

  public static float timeAt(float[] c, float mx, float my, float hx, float hy) {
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
    return (float) Math.sqrt(Math.abs(crp2 + dip * (2 + dip / crp2) + curve));
  }
}
