package oct.kinematics;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * A reflection as one trace sees it: the paper's (m0, h0, t0, a0, S0).
 *
 * @param time in seconds
 * @param slope the two-way midpoint slope, in seconds per length unit
 * @param slowness S0, which is 4/V0² times the identity where velocity does not depend on azimuth
 */
public record Event(Position position, double time, Vector2 slope, Symmetric2 slowness) {
  /** The three-parameter form. */
  public static Event isotropic(Position position, double time, Vector2 slope, double velocity) {
    return new Event(position, time, slope, Symmetric2.isotropic(4 / (velocity * velocity)));
  }

  /** Whether a reflection can arrive this early: it must follow the direct wave. */
  public boolean exists() {
    return time > 0 && Trajectory.nmoTimeSquared(this) > 0;
  }
}
