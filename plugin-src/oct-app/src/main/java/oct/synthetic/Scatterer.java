package oct.synthetic;

import oct.survey.Position;
import oct.survey.Vector2;

/** Something buried in a constant velocity, where rays are straight and path lengths are exact. */
public sealed interface Scatterer {
  /** The length of the ray from the source to the scatterer and on to the receiver. */
  double pathLength(Position position);

  double amplitude();

  /**
   * A plane reflector.
   *
   * @param depth its depth below {@code point}
   * @param dip in degrees
   * @param azimuth the direction in which it deepens, in degrees clockwise from +y
   */
  record Plane(Vector2 point, double depth, double dip, double azimuth, double amplitude)
      implements Scatterer {
    @Override
    public double pathLength(Position position) {
      // The distance from the receiver to the source's mirror image.
      double offset = position.offset();
      return Math.sqrt(
          offset * offset
              + 4 * distanceFrom(position.source()) * distanceFrom(position.receiver()));
    }

    private double distanceFrom(Vector2 station) {
      double downDip = station.minus(point).dot(Vector2.towards(azimuth));
      return depth * Math.cos(Math.toRadians(dip)) + downDip * Math.sin(Math.toRadians(dip));
    }
  }

  /** A point diffractor at a depth below {@code point}. */
  record Diffractor(Vector2 point, double depth, double amplitude) implements Scatterer {
    @Override
    public double pathLength(Position position) {
      return Math.hypot(position.source().distanceTo(point), depth)
          + Math.hypot(position.receiver().distanceTo(point), depth);
    }
  }
}
