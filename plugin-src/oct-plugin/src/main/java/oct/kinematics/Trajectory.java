package oct.kinematics;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The offset-continuation trajectory: where and when one reflection point is seen at each
 * half-offset. Its four values are the same whichever of its events it was made from.
 *
 * @param zeroOffsetMidpoint mZO
 * @param zeroOffsetTime tZO, in seconds
 * @param q the zero-offset slope divided by tZO, per length unit
 * @param slowness S0
 */
public record Trajectory(
    Vector2 zeroOffsetMidpoint, double zeroOffsetTime, Vector2 q, Symmetric2 slowness) {

  /** The trajectory of an event, which must {@linkplain Event#exists exist}. */
  public static Trajectory through(Event event) {
    if (!event.exists()) {
      throw new IllegalArgumentException("no reflection precedes the direct wave: " + event);
    }
    double nmoSquared = event.nmoTimeSquared();
    Vector2 q = event.slope().times(event.time() / nmoSquared);
    Vector2 h0 = event.position().halfOffset();
    return new Trajectory(
        event.position().midpoint().minus(shift(q, h0)),
        Math.sqrt(nmoSquared / stretch(q, h0)),
        q,
        event.slowness());
  }

  /** The event on the trajectory at a half-offset: mCRP, tCRP and aCRP. */
  public Event at(Vector2 halfOffset) {
    double nmoSquared = zeroOffsetTime * zeroOffsetTime * stretch(q, halfOffset);
    double time = Math.sqrt(nmoSquared + slowness.of(halfOffset));
    var position = new Position(zeroOffsetMidpoint.plus(shift(q, halfOffset)), halfOffset);
    return new Event(position, time, q.times(nmoSquared / time), slowness);
  }

  /** The OCT operator: the time at which a trace beside the trajectory is read. */
  public double timeAt(Position trace) {
    return carriedTo(trace).time();
  }

  /** The event at any position: along the trajectory to its offset, then along the slope. */
  public Event carriedTo(Position trace) {
    Event crp = at(trace.halfOffset());
    double delay = crp.slope().dot(trace.midpoint().minus(crp.position().midpoint()));
    return new Event(trace, crp.time() + delay, crp.slope(), slowness);
  }

  /** g(h), which is 1/(1 - ξ²). */
  private static double stretch(Vector2 q, Vector2 h) {
    double u = q.dot(h);
    return 0.5 + Math.sqrt(0.25 + u * u);
  }

  /** ξ(h) h: how far the midpoint lies from the one at zero offset. */
  private static Vector2 shift(Vector2 q, Vector2 h) {
    return h.times(q.dot(h) / stretch(q, h));
  }
}
