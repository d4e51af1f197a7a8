package oct.spool;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import oct.survey.Extent;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/** A closed range on each of four axes: midpoint x and y, then half-offset x and y. */
final class Box {
  static final int AXES = 4;
  static final int BYTES = 2 * AXES * Double.BYTES;

  private final double[] low = new double[AXES];
  private final double[] high = new double[AXES];

  /** A box that holds nothing yet. */
  Box() {
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  static <T> Box around(List<T> items, Function<T, Position> where) {
    Box box = new Box();
    items.forEach(item -> box.include(where.apply(item)));
    return box;
  }

  static double coordinate(Position position, int axis) {
    return switch (axis) {
      case 0 -> position.midpoint().x();
      case 1 -> position.midpoint().y();
      case 2 -> position.halfOffset().x();
      default -> position.halfOffset().y();
    };
  }

  static double radius(Reach reach, int axis) {
    return axis < 2 ? reach.midpoint() : reach.halfOffset();
  }

  void include(Position position) {
    include(position, new Reach(0, 0));
  }

  /** Grows to hold all that is in reach of a position, but not of its mirror image. */
  void include(Position position, Reach reach) {
    for (int axis = 0; axis < AXES; axis++) {
      low[axis] = Math.min(low[axis], coordinate(position, axis) - radius(reach, axis));
      high[axis] = Math.max(high[axis], coordinate(position, axis) + radius(reach, axis));
    }
  }

  void include(Box other) {
    for (int axis = 0; axis < AXES; axis++) {
      low[axis] = Math.min(low[axis], other.low[axis]);
      high[axis] = Math.max(high[axis], other.high[axis]);
    }
  }

  void writeTo(ByteBuffer bytes) {
    for (int axis = 0; axis < AXES; axis++) {
      bytes.putDouble(low[axis]).putDouble(high[axis]);
    }
  }

  static Box readFrom(ByteBuffer bytes) {
    Box box = new Box();
    for (int axis = 0; axis < AXES; axis++) {
      box.low[axis] = bytes.getDouble();
      box.high[axis] = bytes.getDouble();
    }
    return box;
  }

  boolean contains(Position position) {
    for (int axis = 0; axis < AXES; axis++) {
      double value = coordinate(position, axis);
      if (value < low[axis] || value > high[axis]) {
        return false;
      }
    }
    return true;
  }

  boolean meets(Box other) {
    for (int axis = 0; axis < AXES; axis++) {
      if (other.high[axis] < low[axis] || other.low[axis] > high[axis]) {
        return false;
      }
    }
    return true;
  }

  /** The square of the distance, over all four axes, from a position to the nearest point. */
  double squaredGapTo(Position position) {
    double sum = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double value = coordinate(position, axis);
      double gap = Math.max(0, Math.max(low[axis] - value, value - high[axis]));
      sum += gap * gap;
    }
    return sum;
  }

  Vector2 corner() {
    return new Vector2(low[0], low[1]);
  }

  boolean isPoint() {
    int axis = widest(new Reach(1, 1));
    return high[axis] == low[axis];
  }

  /** The axis that spans the most reaches. Of those that differ only by rounding, the first. */
  int widest(Reach scale) {
    int widest = 0;
    double most = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double span = span(axis, scale);
      if (span > most * (1 + 1e-6)) {
        most = span;
        widest = axis;
      }
    }
    return widest;
  }

  double span(int axis, Reach scale) {
    return (high[axis] - low[axis]) / radius(scale, axis);
  }

  /** Two boxes that share no point, the lower first. */
  List<Box> halves(Reach scale) {
    int axis = widest(scale);
    // A little off the middle, where a regular grid has a plane that rounding would tear.
    double cut =
        Math.min(low[axis] + 0.50037 * (high[axis] - low[axis]), Math.nextDown(high[axis]));
    Box lower = copy();
    Box upper = copy();
    lower.high[axis] = cut;
    upper.low[axis] = Math.nextUp(cut);
    return List.of(lower, upper);
  }

  private Box copy() {
    Box copy = new Box();
    System.arraycopy(low, 0, copy.low, 0, AXES);
    System.arraycopy(high, 0, copy.high, 0, AXES);
    return copy;
  }

  Extent midpoints() {
    Extent extent = new Extent();
    extent.include(corner());
    extent.include(new Vector2(high[0], high[1]));
    return extent;
  }
}
