package oct.dataset.velocity;

/** Which velocity a field holds. The two are the same for a flat reflector. */
public enum VelocityKind {
  /** What flattens a CMP gather. It grows with the dip along the offset. */
  STACKING("stacking", "vnmo", "stacking velocities, which include the effect of dip: for NMO"),
  /** The operator's own V0. */
  DIP_FREE("dip-free", "v0", "V0, which is free of dip: for DMO and time migration");

  /** The property of a volume that holds {@link #spelling}. */
  public static final String PROPERTY = "oct.kind";

  private final String spelling;
  private final String column;
  private final String description;

  VelocityKind(String spelling, String column, String description) {
    this.spelling = spelling;
    this.column = column;
    this.description = description;
  }

  /** The kind that a user or a file spells so. Anything else is a stacking velocity. */
  public static VelocityKind spelt(String spelling) {
    return DIP_FREE.spelling.equals(spelling) ? DIP_FREE : STACKING;
  }

  public String spelling() {
    return spelling;
  }

  public String description() {
    return description;
  }

  String column() {
    return column;
  }
}
