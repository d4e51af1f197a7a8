package oct.modules.targets;

import oct.survey.Vector2;

/** The least and greatest of each coordinate of some points. */
final class Extent {
  private Vector2 low = new Vector2(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private Vector2 high = low.times(-1);

  void include(Vector2 point) {
    low = new Vector2(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()));
    high = new Vector2(Math.max(high.x(), point.x()), Math.max(high.y(), point.y()));
  }

  Vector2 low() {
    return low;
  }

  Vector2 high() {
    return high;
  }

  Vector2 span() {
    return high.minus(low);
  }

  /** Where the points are fractional bin indices, the first bin that holds any. */
  Vector2 firstBin() {
    return new Vector2(Math.floor(low.x() + 0.501), Math.floor(low.y() + 0.501));
  }

  /** The last bin that holds any. A point on the edge between two opens no new one. */
  Vector2 lastBin() {
    return new Vector2(
        Math.max(firstBin().x(), Math.ceil(high.x() - 0.501)),
        Math.max(firstBin().y(), Math.ceil(high.y() - 0.501)));
  }
}
