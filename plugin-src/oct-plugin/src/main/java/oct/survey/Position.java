package oct.survey;

import oct.Api;

/** Where a trace lies in the four spatial dimensions. The half-offset points at the receiver. */
@Api
public record Position(Vector2 midpoint, Vector2 halfOffset) {
  public static Position between(Vector2 source, Vector2 receiver) {
    return new Position(source.plus(receiver).times(0.5), receiver.minus(source).times(0.5));
  }

  public Vector2 source() {
    return midpoint.minus(halfOffset);
  }

  public Vector2 receiver() {
    return midpoint.plus(halfOffset);
  }

  /** The full distance from source to receiver. */
  public double offset() {
    return 2 * halfOffset.length();
  }

  /** Whether it can be a place on Earth, rather than NaN or a marker for "not set". */
  public boolean isUsable() {
    return midpoint.length() < 1e12 && halfOffset.length() < 1e12;
  }

  /** Whether all four coordinates are zero, as in a header that was never filled. */
  public boolean isZero() {
    return midpoint.length() == 0 && halfOffset.length() == 0;
  }

  /** The position with source and receiver swapped, where reciprocity gives the same trace. */
  public Position mirrored() {
    return new Position(midpoint, halfOffset.times(-1));
  }
}
