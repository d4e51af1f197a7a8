package oct.predictor;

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
  FOLD(5),
  /** With x along the node's offset, S0 is 4/V0² times [[1, this], [this, 1 + the next]]. */
  SLOWNESS_CROSS(6),
  /** How much greater 4/V² is across the node's offset than along it, as a share. */
  SLOWNESS_ACROSS(7),
  /** The midpoint curvature along the node's offset: 0 for a plane, near 1 for a diffraction. */
  CURVATURE_ALONG(8),
  /** The mixed term of the midpoint curvature. */
  CURVATURE_CROSS(9),
  /** The midpoint curvature across the node's offset. */
  CURVATURE_ACROSS(10),
  /** On two datums: 1 for a wave that reaches the deeper station from above, and -1 from below. */
  SIDE(11),
  /** On two datums: how much deeper the node's receiver lies than its source, at all times. */
  DEPTH(12),
  /** With centred windows: how much later than its sample the event lies, in seconds. */
  LAG(13);

  private final int code;

  Attribute(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
