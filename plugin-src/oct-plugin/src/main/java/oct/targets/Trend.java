package oct.targets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Vector2;

/**
 * A smooth curve through points that advance along x: y at evenly spaced knots, each from a
 * straight line fitted to the points about it.
 */
final class Trend {
  private static final int MOST_PIECES = 64;
  private static final int POINTS_IN_A_PIECE = 6;

  private final double first;
  private final double spacing;
  private final double[] knots;

  /** The curve from one x to a greater one, in pieces no shorter than that. */
  Trend(List<Vector2> points, double first, double last, double shortestPiece) {
    long distinct = points.stream().map(Vector2::asStation).distinct().count();
    double fitting =
        Math.min((last - first) / shortestPiece, (double) distinct / POINTS_IN_A_PIECE);
    int pieces = (int) Math.max(1, Math.min(MOST_PIECES, fitting));
    this.first = first;
    spacing = (last - first) / pieces;
    knots = new double[pieces + 1];
    Arrays.setAll(knots, i -> fit(points, first + i * spacing));
  }

  private double fit(List<Vector2> points, double x) {
    double weights = 0;
    double squares = 0;
    double products = 0;
    Vector2 sum = Vector2.ZERO;
    for (Vector2 point : points) {
      double away = (point.x() - x) / spacing;
      // The long tail of these weights carries the curve over a gap.
      double weight = Math.pow(1 + away * away, -4);
      weights += weight;
      sum = sum.plus(new Vector2(away, point.y()).times(weight));
      squares += weight * away * away;
      products += weight * away * point.y();
    }
    Vector2 mean = sum.times(1 / weights);
    double variance = squares / weights - mean.x() * mean.x();
    double slope = (products / weights - mean.x() * mean.y()) / (variance + 1e-6);
    return mean.y() - slope * mean.x();
  }

  /** How far a point lies from the curve, along y. */
  double distanceTo(Vector2 point) {
    double index = (point.x() - first) / spacing;
    int piece = (int) Math.max(0, Math.min(index, knots.length - 2));
    return Math.abs(knots[piece] + (index - piece) * (knots[piece + 1] - knots[piece]) - point.y());
  }

  /** How far the curve departs from the straight line between its ends. */
  double bend() {
    int pieces = knots.length - 1;
    return IntStream.rangeClosed(0, pieces)
        .mapToDouble(i -> Math.abs(knots[i] - knots[0] - (knots[pieces] - knots[0]) * i / pieces))
        .max()
        .orElseThrow();
  }

  List<Vector2> knots() {
    return IntStream.range(0, knots.length)
        .mapToObj(i -> new Vector2(first + i * spacing, knots[i]))
        .toList();
  }
}
