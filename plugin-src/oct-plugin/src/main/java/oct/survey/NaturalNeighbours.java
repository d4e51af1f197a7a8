package oct.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Laplace's weights for interpolating between scattered points: the side that a point gives to the
 * Voronoi cell of the place asked for, over its distance. They are continuous and never negative.
 * The cell is cut off at twice the widest gap between the points. So, unlike a triangulation, this
 * works on a straight line too, and does not join the far ends of a crooked one.
 */
public final class NaturalNeighbours {
  private static final int NO_POINT = -1;
  private static final int GAP_SAMPLE = 2000;
  private static final double SAME_PLACE = 1e-6;

  /** Points by their indices, and their weights, which add up to one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Weights(int[] points, double[] weights) {
    /** The weighted mean of a value that each point has. */
    public double of(IntToDoubleFunction value) {
      double sum = 0;
      for (int i = 0; i < points.length; i++) {
        sum += weights[i] * value.applyAsDouble(points[i]);
      }
      return sum;
    }
  }

  /**
   * A corner of a cell, from the cell's own place, and the point behind the side that it starts.
   */
  private record Corner(Vector2 at, int point) {}

  private final Vector2 origin;
  private final Vector2 axis;
  private final List<Vector2> points;
  private final Extent extent = new Extent();
  private final double gap;

  /** A k-d tree: each range is split at its middle entry, by x and y in turn. */
  private final Integer[] tree;

  public NaturalNeighbours(List<Vector2> places) {
    origin = places.get(0);
    axis = longAxis(places);
    points = places.stream().map(place -> place.minus(origin).along(axis)).toList();
    points.forEach(extent::include);
    gap = widestGap(points);
    tree = new Integer[points.size()];
    Arrays.setAll(tree, i -> i);
    split(0, tree.length, true);
  }

  private static Vector2 longAxis(List<Vector2> places) {
    Vector2 mean = places.stream().reduce(Vector2.ZERO, Vector2::plus).times(1.0 / places.size());
    double cosine = 0;
    double sine = 0;
    for (Vector2 place : places) {
      Vector2 away = place.minus(mean);
      cosine += away.x() * away.x() - away.y() * away.y();
      sine += 2 * away.x() * away.y();
    }
    double angle = StrictMath.atan2(sine, cosine) / 2;
    return new Vector2(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /** The longest edge of the shortest tree that joins the points, or a sample of them. */
  private static double widestGap(List<Vector2> points) {
    Vector2[] apart =
        points.stream()
            .filter(point -> Math.floorMod(Hash.of(0, point), points.size()) < GAP_SAMPLE)
            .toArray(Vector2[]::new);
    double[] distances = new double[apart.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Vector2 joined = points.get(0);
    double widest = 0;
    for (int left = apart.length; left > 0; left--) {
      int next = 0;
      for (int i = 0; i < left; i++) {
        distances[i] = Math.min(distances[i], apart[i].distanceTo(joined));
        next = distances[i] < distances[next] ? i : next;
      }
      widest = Math.max(widest, distances[next]);
      joined = apart[next];
      apart[next] = apart[left - 1];
      distances[next] = distances[left - 1];
    }
    return widest;
  }

  private void split(int from, int to, boolean byX) {
    if (to - from > 1) {
      Arrays.sort(tree, from, to, Comparator.comparingDouble(i -> part(points.get(i), byX)));
      int middle = (from + to) >>> 1;
      split(from, middle, !byX);
      split(middle + 1, to, !byX);
    }
  }

  private static double part(Vector2 point, boolean x) {
    return x ? point.x() : point.y();
  }

  public Weights at(Vector2 place) {
    Vector2 free = place.minus(origin).along(axis);
    Vector2 centre =
        new Vector2(
            Math.max(extent.low().x(), Math.min(extent.high().x(), free.x())),
            Math.max(extent.low().y(), Math.min(extent.high().y(), free.y())));
    IntToDoubleFunction distance = i -> points.get(i).distanceTo(centre);
    int[] nearest = {0};
    visit(
        centre,
        0,
        tree.length,
        true,
        i -> {
          nearest[0] =
              distance.applyAsDouble(i) < distance.applyAsDouble(nearest[0]) ? i : nearest[0];
          return distance.applyAsDouble(nearest[0]);
        });
    double least = distance.applyAsDouble(nearest[0]);
    if (!(least > SAME_PLACE)) {
      return new Weights(nearest, new double[] {1});
    }
    Cell cell = new Cell(least + 2 * gap);
    cell.cut(nearest[0], points.get(nearest[0]).minus(centre));
    visit(
        centre,
        0,
        tree.length,
        true,
        i -> i == nearest[0] ? 2 * cell.radius : cell.cut(i, points.get(i).minus(centre)));
    return cell.weights(distance);
  }

  /** Offers points, near ones first, to a visitor that answers with how far it still looks. */
  private void visit(Vector2 centre, int from, int to, boolean byX, IntToDoubleFunction visitor) {
    if (from == to) {
      return;
    }
    int middle = (from + to) >>> 1;
    double beyond = part(centre, byX) - part(points.get(tree[middle]), byX);
    boolean upper = beyond > 0;
    visit(centre, upper ? middle + 1 : from, upper ? to : middle, !byX, visitor);
    double reach = visitor.applyAsDouble(tree[middle]);
    if (Math.abs(beyond) < reach) {
      visit(centre, upper ? from : middle + 1, upper ? middle : to, !byX, visitor);
    }
  }

  /** The ground that is nearer to zero than to any point offered so far, within a square. */
  private static final class Cell {
    private List<Corner> corners = new ArrayList<>();
    private double radius;

    Cell(double halfSide) {
      Vector2 corner = new Vector2(halfSide, halfSide);
      for (int i = 0; i < 4; i++, corner = corner.left()) {
        corners.add(new Corner(corner, NO_POINT));
      }
      radius = corner.length();
    }

    /** Gives a point its share, and says within what distance another could still take some. */
    double cut(int point, Vector2 at) {
      if (at.length() < 2 * radius) {
        double bisector = at.dot(at) / 2;
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
          Corner corner = corners.get(i);
          Vector2 side = side(i);
          double over = corner.at.dot(at) - bisector;
          double nextOver = corners.get((i + 1) % corners.size()).at.dot(at) - bisector;
          if (over <= 0) {
            kept.add(corner);
          }
          if ((over <= 0) != (nextOver <= 0)) {
            Vector2 crossing = corner.at.plus(side.times(over / (over - nextOver)));
            kept.add(new Corner(crossing, over <= 0 ? point : corner.point));
          }
        }
        corners = kept;
        radius = 0;
        for (Corner corner : kept) {
          radius = Math.max(radius, corner.at.length());
        }
      }
      return 2 * radius;
    }

    private Vector2 side(int corner) {
      return corners.get((corner + 1) % corners.size()).at.minus(corners.get(corner).at);
    }

    Weights weights(IntToDoubleFunction distance) {
      int[] points = new int[corners.size()];
      double[] weights = new double[corners.size()];
      int count = 0;
      for (int i = 0; i < corners.size(); i++) {
        int point = corners.get(i).point;
        if (point != NO_POINT) {
          points[count] = point;
          weights[count++] = side(i).length() / distance.applyAsDouble(point);
        }
      }
      double sum = Arrays.stream(weights).sum();
      return new Weights(
          Arrays.copyOf(points, count),
          Arrays.stream(weights, 0, count).map(weight -> weight / sum).toArray());
    }
  }
}
