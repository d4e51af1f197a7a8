package oct.engine;

import oct.survey.Position;

/** A neighbourhood: a radius in midpoint, and one in half-offset. */
public record Reach(double midpoint, double halfOffset) {
  /** Whether one position, or its mirror image, is in reach of another. */
  public boolean joins(Position a, Position b) {
    return a.midpoint().distanceTo(b.midpoint()) <= midpoint
        && (a.halfOffset().distanceTo(b.halfOffset()) <= halfOffset
            || a.halfOffset().plus(b.halfOffset()).length() <= halfOffset);
  }
}
