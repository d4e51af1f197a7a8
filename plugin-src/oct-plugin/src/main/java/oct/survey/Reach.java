package oct.survey;

/** A neighbourhood: a radius in midpoint, and one in half-offset. */
public record Reach(double midpoint, double halfOffset) {
  /** The square of the distance between two positions, with each radius as the unit of its part. */
  public double squaredShare(Position a, Position b) {
    Vector2 m = a.midpoint().minus(b.midpoint());
    Vector2 h = a.halfOffset().minus(b.halfOffset());
    return m.dot(m) / (midpoint * midpoint) + h.dot(h) / (halfOffset * halfOffset);
  }

  /** The least reach that takes in both. */
  public Reach or(Reach other) {
    return new Reach(Math.max(midpoint, other.midpoint), Math.max(halfOffset, other.halfOffset));
  }

  /** Whether one position, or its mirror image, is in reach of another. */
  public boolean joins(Position a, Position b) {
    return a.midpoint().distanceTo(b.midpoint()) <= midpoint
        && (a.halfOffset().distanceTo(b.halfOffset()) <= halfOffset
            || a.halfOffset().plus(b.halfOffset()).length() <= halfOffset);
  }
}
