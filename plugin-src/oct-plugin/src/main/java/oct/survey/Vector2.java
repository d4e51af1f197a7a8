package oct.survey;

import oct.Api;

/** A point or a displacement on the acquisition surface. */
@Api
public record Vector2(double x, double y) {
  public static final Vector2 ZERO = new Vector2(0, 0);

  /** Sources, or receivers, that lie closer than this are one station. */
  public static final double SAME_STATION = 0.05;

  /** The unit vector at an azimuth, in degrees clockwise from +y. */
  public static Vector2 towards(double azimuth) {
    double radians = Math.toRadians(azimuth);
    // Rounding makes the axes exact, so that a line along x has no stray y.
    return new Vector2(
        Math.rint(Math.sin(radians) * 1e15) / 1e15, Math.rint(Math.cos(radians) * 1e15) / 1e15);
  }

  public Vector2 plus(Vector2 other) {
    return new Vector2(x + other.x, y + other.y);
  }

  public Vector2 minus(Vector2 other) {
    return new Vector2(x - other.x, y - other.y);
  }

  public Vector2 times(double factor) {
    return new Vector2(x * factor, y * factor);
  }

  public double dot(Vector2 other) {
    return x * other.x + y * other.y;
  }

  /** This vector turned a quarter turn anticlockwise. */
  public Vector2 left() {
    return new Vector2(-y, x);
  }

  /** This vector in axes whose x runs along a unit vector. */
  public Vector2 along(Vector2 axis) {
    return new Vector2(dot(axis), dot(axis.left()));
  }

  /** This point rounded, so that all the traces of one source or receiver give the same. */
  public Vector2 asStation() {
    // Off the middle, where coordinates in halves and tenths would round either way.
    return new Vector2(Math.floor(x / SAME_STATION + 0.437), Math.floor(y / SAME_STATION + 0.437))
        .times(SAME_STATION);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vector2 other) {
    return minus(other).length();
  }

  /** Degrees clockwise from +y, from 0 up to 360. */
  public double azimuth() {
    return (Math.toDegrees(Math.atan2(x, y)) + 360) % 360;
  }
}
