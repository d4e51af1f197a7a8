package oct.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.survey.Vector2;

/** The path of a 2D line's bins: straight pieces between points, carried on beyond its ends. */
final class CrookedLine {
  private final List<Vector2> points = new ArrayList<>();
  private final double[] distances;

  /**
   * A line through points, given as x and y in turn.
   *
   * @throws IllegalArgumentException unless there are two different points
   */
  CrookedLine(double... coordinates) {
    for (int i = 0; i + 1 < coordinates.length; i += 2) {
      Vector2 point = new Vector2(coordinates[i], coordinates[i + 1]);
      if (points.isEmpty() || point.distanceTo(last()) > 0) {
        points.add(point);
      }
    }
    if (coordinates.length % 2 != 0 || points.size() < 2) {
      throw new IllegalArgumentException("a line needs two different points");
    }
    distances = new double[points.size()];
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + points.get(i).distanceTo(points.get(i - 1));
    }
  }

  double length() {
    return distances[distances.length - 1];
  }

  /** The point at a distance along the line. */
  Vector2 pointAt(double distance) {
    int piece = pieceAt(distance);
    return points.get(piece).plus(directionOf(piece).times(distance - distances[piece]));
  }

  /** The unit vector along the line, at a distance along it. */
  Vector2 directionAt(double distance) {
    return directionOf(pieceAt(distance));
  }

  /** The distance along the line of its nearest point to a place. */
  double distanceOf(Vector2 place) {
    return IntStream.range(0, distances.length - 1)
        .mapToObj(
            piece -> {
              double distance =
                  distances[piece] + place.minus(points.get(piece)).dot(directionOf(piece));
              distance = piece == 0 ? distance : Math.max(distance, distances[piece]);
              return piece == distances.length - 2
                  ? distance
                  : Math.min(distance, distances[piece + 1]);
            })
        .min(Comparator.comparingDouble(distance -> pointAt(distance).distanceTo(place)))
        .orElseThrow();
  }

  /** From the first point to the last. */
  Vector2 chord() {
    return last().minus(points.get(0));
  }

  double[] coordinates() {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
  }

  private int pieceAt(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    return Math.max(0, Math.min(found < 0 ? -found - 2 : found, distances.length - 2));
  }

  private Vector2 directionOf(int piece) {
    return points
        .get(piece + 1)
        .minus(points.get(piece))
        .times(1 / (distances[piece + 1] - distances[piece]));
  }

  private Vector2 last() {
    return points.get(points.size() - 1);
  }
}
