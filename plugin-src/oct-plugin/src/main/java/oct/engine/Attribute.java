package oct.engine;

/** What is known of an event at each time. The codes are stored in parameter datasets. */
public enum Attribute {
  /** V0, in length units a second; 0 where there is no event. */
  VELOCITY(1),
  /** The midpoint slope along x, two-way, in seconds per length unit. */
  SLOPE_X(2),
  /** The midpoint slope along y. */
  SLOPE_Y(3),
  /** From 0 to 1. */
  SEMBLANCE(4),
  /** The traces that the semblance was measured on. */
  FOLD(5);

  private final int code;

  Attribute(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
