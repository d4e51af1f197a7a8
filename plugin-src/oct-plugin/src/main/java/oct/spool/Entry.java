package oct.spool;

import java.nio.ByteBuffer;
import java.util.Comparator;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * What the index knows of one record of a spool.
 *
 * @param number the caller's own: a trace's place in the input, a target's or a node's number
 * @param digest a hash of the content
 */
public record Entry(Position position, long number, long digest, long address, int length) {
  /** The room that an entry takes in the index. */
  public static final int BYTES = 60;

  /**
   * An order that owes nothing to the order of arrival: by position, then by content. Positions are
   * first compared to a thousandth of a unit, so that rounding in large coordinates plays no part.
   */
  public static final Comparator<Entry> CANONICAL = Entry::compare;

  private static int compare(Entry a, Entry b) {
    int order = 0;
    for (int axis = 0; axis < Box.AXES && order == 0; axis++) {
      order = Long.compare(Math.round(1024 * a.along(axis)), Math.round(1024 * b.along(axis)));
    }
    if (order == 0) {
      order = Long.compare(a.digest, b.digest);
    }
    for (int axis = 0; axis < Box.AXES && order == 0; axis++) {
      order = Double.compare(a.along(axis), b.along(axis));
    }
    return order;
  }

  double along(int axis) {
    return Box.coordinate(position, axis);
  }

  void writeTo(ByteBuffer bytes) {
    // Adding zero turns -0.0 into 0.0, so that equal positions have equal bits.
    for (int axis = 0; axis < Box.AXES; axis++) {
      bytes.putDouble(along(axis) + 0.0);
    }
    bytes.putLong(number).putLong(digest).putLong(address).putInt(length);
  }

  static Entry readFrom(ByteBuffer bytes) {
    Vector2 midpoint = new Vector2(bytes.getDouble(), bytes.getDouble());
    Vector2 halfOffset = new Vector2(bytes.getDouble(), bytes.getDouble());
    return new Entry(
        new Position(midpoint, halfOffset),
        bytes.getLong(),
        bytes.getLong(),
        bytes.getLong(),
        bytes.getInt());
  }
}
