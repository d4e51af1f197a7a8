package oct.targets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import oct.survey.Extent;
import oct.survey.Vector2;

/** The outermost of some points in each of many directions, and the rectangle that fits them. */
final class Outline {
  private static final Comparator<Vector2> TIES =
      Comparator.comparingDouble(Vector2::x).thenComparingDouble(Vector2::y);

  // Off the round angles, so that the edges of an ordinary survey are not ties.
  private final Vector2[] directions =
      IntStream.range(0, 36).mapToObj(i -> Vector2.towards(10 * i + 3.7)).toArray(Vector2[]::new);
  private final Vector2[] corners = new Vector2[directions.length];
  private final double[] farthest = new double[directions.length];
  private final Vector2 centre;

  /** An outline that is measured from a point near the survey. */
  Outline(Vector2 centre) {
    this.centre = centre;
    Arrays.fill(corners, centre);
    Arrays.fill(farthest, Double.NEGATIVE_INFINITY);
  }

  void include(Vector2 point) {
    Vector2 away = point.minus(centre);
    for (int i = 0; i < directions.length; i++) {
      double distance = away.dot(directions[i]);
      if (distance > farthest[i]
          || (distance == farthest[i] && TIES.compare(point, corners[i]) > 0)) {
        farthest[i] = distance;
        corners[i] = point;
      }
    }
  }

  /** The length and the width of the rectangle that lies along an azimuth. */
  Vector2 span(double azimuth) {
    Vector2 along = Vector2.towards(azimuth);
    Extent extent = new Extent();
    for (Vector2 corner : corners) {
      Vector2 away = corner.minus(centre);
      extent.include(new Vector2(away.dot(along), away.dot(along.left())));
    }
    return extent.span();
  }

  /** The azimuth, above 45 and up to 135, of a side of the smallest rectangle: 90 if in doubt. */
  double azimuth() {
    double best = 90;
    double least = 0.97 * area(best);
    for (int i = 0; i < corners.length; i++) {
      Vector2 edge = corners[(i + 1) % corners.length].minus(corners[i]);
      double azimuth = 135 - (495 - Math.rint(edge.azimuth() * 1000) / 1000) % 90;
      if (area(azimuth) < least) {
        least = area(azimuth);
        best = azimuth;
      }
    }
    return Math.rint(best * 1000) / 1000;
  }

  /** The azimuth, below 180, of the longest straight line within it. */
  double longestAzimuth() {
    Vector2 longest = Vector2.ZERO;
    for (int i = 0; i < corners.length / 2; i++) {
      Vector2 chord = corners[i].minus(corners[i + corners.length / 2]);
      longest = chord.length() > longest.length() ? chord : longest;
    }
    return longest.azimuth() % 180;
  }

  private double area(double azimuth) {
    return span(azimuth).x() * span(azimuth).y();
  }
}
