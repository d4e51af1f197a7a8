package oct.kinematics;

import oct.survey.Position;
import oct.survey.Vector2;

/**
 * A plane reflector in a constant velocity, whose times follow from the source's mirror image.
 *
 * @param distance from the origin to the plane, along its normal
 * @param tilt the horizontal part of that normal, towards where the plane deepens
 */
public record Plane(Vector2 origin, double distance, Vector2 tilt, double velocity) {
  public double timeAt(Position position) {
    Vector2 source = position.source();
    double below = distance + tilt.dot(source.minus(origin));
    Vector2 image = source.minus(tilt.times(2 * below));
    double depth = 2 * below * Math.sqrt(1 - tilt.dot(tilt));
    return Math.hypot(image.distanceTo(position.receiver()), depth) / velocity;
  }

  /** The midpoint gradient of the time, by central differences. */
  public Vector2 slopeAt(Position position) {
    return new Vector2(change(position, new Vector2(1, 0)), change(position, new Vector2(0, 1)));
  }

  public Event eventAt(Position position) {
    return Event.isotropic(position, timeAt(position), slopeAt(position), velocity);
  }

  private double change(Position position, Vector2 direction) {
    Vector2 step = direction.times(0.01);
    double ahead = timeAt(new Position(position.midpoint().plus(step), position.halfOffset()));
    double behind = timeAt(new Position(position.midpoint().minus(step), position.halfOffset()));
    return (ahead - behind) / 0.02;
  }
}
