package oct.kinematics;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The offset-continuation trajectory: where and when one reflection point is seen at each
 * half-offset. Its four values are the same whichever of its events it was made from.
 *
 * <p>The equations have the numbers of the paper by Coimbra, Bloot, Benedicto, Okita and
 * Faccipieri. They are written with q = a0 t0 / tN0² and g(h) = 1/(1 - ξ0(h)²), which leaves one
 * root for each trace. {@link SamplePath}, {@link Traveltime} and operator.cl are faster forms of
 * them, and tests hold those and the vector loops to this one.
 *
 * @param zeroOffsetMidpoint mZO
 * @param zeroOffsetTime tZO, in seconds
 * @param q aZO / tZO, per length unit
 * @param slowness S0. With 4/V0² times the identity, as in equation 16, the operator has three
 *     parameters, and tCRP is equation 64. Otherwise it has five, and tCRP is equation 65.
 */
public record Trajectory(
    Vector2 zeroOffsetMidpoint, double zeroOffsetTime, Vector2 q, Symmetric2 slowness) {

  /** The trajectory of an event, which must {@linkplain Event#exists exist}. */
  public static Trajectory through(Event event) {
    if (!event.exists()) {
      throw new IllegalArgumentException("no reflection precedes the direct wave: " + event);
    }
    Vector2 h0 = event.position().halfOffset();
    double nmoSquared = nmoTimeSquared(event);
    Vector2 q = event.slope().times(event.time() / nmoSquared); // Equation 50
    Vector2 midpoint = event.position().midpoint().minus(shift(q, h0)); // Equation 55
    double time = Math.sqrt(nmoSquared / stretch(q, h0)); // Equation 44
    return new Trajectory(midpoint, time, q, event.slowness());
  }

  /** The event on the trajectory at a half-offset: mCRP, tCRP and aCRP. */
  public Event at(Vector2 h) {
    Vector2 midpoint = zeroOffsetMidpoint.plus(shift(q, h)); // Equation 56
    double nmoSquared = zeroOffsetTime * zeroOffsetTime * stretch(q, h); // Equation 57
    double time = Math.sqrt(nmoSquared + slowness.of(h)); // Equation 58
    Vector2 slope = q.times(nmoSquared / time); // Equation 60
    return new Event(new Position(midpoint, h), time, slope, slowness);
  }

  /** The event at any position: along the trajectory to its offset, then along the slope. */
  public Event carriedTo(Position trace) {
    Event crp = at(trace.halfOffset());
    Vector2 aside = trace.midpoint().minus(crp.position().midpoint()); // Equation 62
    double time = crp.time() + crp.slope().dot(aside); // Equation 63
    return new Event(trace, time, crp.slope(), slowness);
  }

  /** The OCT operator, equation 61: the time at which a trace beside the trajectory is read. */
  public double timeAt(Position trace) {
    return carriedTo(trace).time();
  }

  /**
   * The operator of eight parameters, which is our own. It adds a hyperbolic term in the distance
   * from the trajectory, so that a diffraction can be followed across a wide aperture.
   *
   * @param curvature in the unit of S0: zero for a plane, and S0 for a diffraction at its apex
   */
  public double timeAt(Position trace, Symmetric2 curvature) {
    Vector2 aside = trace.midpoint().minus(at(trace.halfOffset()).position().midpoint());
    return Math.sqrt(Math.pow(timeAt(trace), 2) + curvature.of(aside));
  }

  /** tN0²: equation 51, with equation 49. */
  static double nmoTimeSquared(Event event) {
    return event.time() * event.time() - event.slowness().of(event.position().halfOffset());
  }

  /** g(h). With it, the ξ0(h) of equation 52 is q·h / g(h). */
  private static double stretch(Vector2 q, Vector2 h) {
    double u = q.dot(h);
    return 0.5 + Math.sqrt(0.25 + u * u);
  }

  /** ξ0(h) h, equation 54: how far the midpoint lies from the one at zero offset. */
  private static Vector2 shift(Vector2 q, Vector2 h) {
    return h.times(q.dot(h) / stretch(q, h));
  }
}
