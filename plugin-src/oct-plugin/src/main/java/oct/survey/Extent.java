package oct.survey;

/** The least and greatest of each coordinate of some points. */
public final class Extent {
  private Vector2 low = new Vector2(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private Vector2 high = low.times(-1);

  public void include(Vector2 point) {
    low = new Vector2(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()));
    high = new Vector2(Math.max(high.x(), point.x()), Math.max(high.y(), point.y()));
  }

  public Vector2 low() {
    return low;
  }

  public Vector2 high() {
    return high;
  }

  public boolean isEmpty() {
    return low.x() > high.x();
  }

  public Vector2 span() {
    return high.minus(low);
  }

  /** The gap between the two rectangles, which is 0 if they overlap. */
  public double distanceTo(Extent other) {
    Vector2 before = other.low.minus(high);
    Vector2 after = low.minus(other.high);
    return Math.hypot(
        Math.max(0, Math.max(before.x(), after.x())), Math.max(0, Math.max(before.y(), after.y())));
  }

  /** Where the points are fractional bin indices, the first bin that holds any. */
  public Vector2 firstBin() {
    return new Vector2(Math.floor(low.x() + 0.501), Math.floor(low.y() + 0.501));
  }

  /** The last bin that holds any. A point on the edge between two opens no new one. */
  public Vector2 lastBin() {
    return new Vector2(
        Math.max(firstBin().x(), Math.ceil(high.x() - 0.501)),
        Math.max(firstBin().y(), Math.ceil(high.y() - 0.501)));
  }
}
