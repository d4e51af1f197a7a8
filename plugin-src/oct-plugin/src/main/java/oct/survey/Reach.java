package oct.survey;

/** A neighbourhood: a radius in midpoint, and one in half-offset. */
public record Reach(double midpoint, double halfOffset) {
  /** It measures plain distances over all four axes. */
  public static final Reach EVEN = new Reach(1, 1);

  /** The square of the distance between two positions, with each radius as the unit of its part. */
  public double squaredShare(Position a, Position b) {
    Vector2 m = a.midpoint().minus(b.midpoint());
    Vector2 h = a.halfOffset().minus(b.halfOffset());
    return m.dot(m) / (midpoint * midpoint) + h.dot(h) / (halfOffset * halfOffset);
  }

  /** The same, with source and receiver swapped if that is less. */
  public double squaredShareEitherWay(Position a, Position b) {
    return Math.min(squaredShare(a, b), squaredShare(a.mirrored(), b));
  }

  /** The least reach that takes in both. */
  public Reach or(Reach other) {
    return new Reach(Math.max(midpoint, other.midpoint), Math.max(halfOffset, other.halfOffset));
  }

  /** Whether one position, or its mirror image, is in reach of another. */
  public boolean joins(Position a, Position b) {
    return isWithin(a.midpoint(), b.midpoint(), 1, midpoint)
        && (isWithin(a.halfOffset(), b.halfOffset(), 1, halfOffset)
            || isWithin(a.halfOffset(), b.halfOffset(), -1, halfOffset));
  }

  // Without vectors or roots, since every trace near a tile is set against many of its nodes.
  private static boolean isWithin(Vector2 a, Vector2 b, int sign, double radius) {
    double x = a.x() - sign * b.x();
    double y = a.y() - sign * b.y();
    return x * x + y * y <= radius * radius;
  }

  public Reach times(double factor) {
    return new Reach(midpoint * factor, halfOffset * factor);
  }

  /** The greatest reach that lies within both. */
  public Reach within(Reach other) {
    return new Reach(Math.min(midpoint, other.midpoint), Math.min(halfOffset, other.halfOffset));
  }

  /**
   * A node's weight at a position: a Gaussian that falls to 1/e at half of the reach. It ends at
   * zero, and so leaves no seam.
   */
  public double weight(Position node, Position at) {
    double distance2 = squaredShare(node, at);
    return distance2 < 1 ? Math.exp(-4 * distance2) - Math.exp(-4) : 0;
  }
}
