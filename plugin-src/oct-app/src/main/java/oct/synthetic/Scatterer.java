package oct.synthetic;

import java.util.function.ToDoubleFunction;
import oct.survey.Position;
import oct.survey.Vector2;

/** Something buried, whose traveltimes are known exactly. */
public sealed interface Scatterer {
  /** The time from a source to the scatterer and on to a receiver. */
  ToDoubleFunction<Position> traveltimesIn(Medium medium);

  double amplitude();

  /**
   * A reflector that is flat as the rays see it: a ray that touches it stays in it. In a constant
   * velocity that is a plane. Under a gradient it is a wide bowl, a sphere about a point where the
   * velocity would be zero. Either one is a perfect mirror, in which a source has a sharp image.
   *
   * @param depth its depth below {@code point}
   * @param dip in degrees, below that point
   * @param azimuth the direction in which it deepens, in degrees clockwise from +y
   */
  record Plane(Vector2 point, double depth, double dip, double azimuth, double amplitude)
      implements Scatterer {
    @Override
    public ToDoubleFunction<Position> traveltimesIn(Medium medium) {
      ToDoubleFunction<Vector2> clearance = clearanceIn(medium);
      return position -> {
        // The distance from the receiver to the source's mirror image.
        double offset = position.offset();
        double source = clearance.applyAsDouble(position.source());
        double receiver = clearance.applyAsDouble(position.receiver());
        return medium.time(Math.sqrt(offset * offset + 4 * source * receiver), 0);
      };
    }

    /** A station's distance from a plane, and its like for a bowl. Past the outcrop, negative. */
    ToDoubleFunction<Vector2> clearanceIn(Medium medium) {
      double cosine = Math.cos(Math.toRadians(dip));
      Vector2 downDip = Vector2.towards(azimuth).times(Math.sin(Math.toRadians(dip)));
      double curvature = medium.gradient() * cosine / medium.velocityAt(depth);
      return station -> {
        Vector2 away = station.minus(point);
        return depth * cosine
            + away.dot(downDip)
            - curvature * (away.dot(away) + depth * depth) / 2;
      };
    }
  }

  /** A point diffractor at a depth below {@code point}. */
  record Diffractor(Vector2 point, double depth, double amplitude) implements Scatterer {
    @Override
    public ToDoubleFunction<Position> traveltimesIn(Medium medium) {
      return position -> oneWay(position.source(), medium) + oneWay(position.receiver(), medium);
    }

    private double oneWay(Vector2 station, Medium medium) {
      Vector2 away = station.minus(point);
      return medium.time(Math.sqrt(away.dot(away) + depth * depth), depth);
    }
  }
}
