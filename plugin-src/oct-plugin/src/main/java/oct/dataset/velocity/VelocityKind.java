package oct.dataset.velocity;

import java.util.Map;
import oct.survey.Framework;

/** Which velocity a field holds. The two are the same for a flat reflector. */
public enum VelocityKind {
  /** What flattens a CMP gather. It grows with the dip along the offset. */
  STACKING("stacking", "vnmo", "stacking velocities, which include the effect of dip: for NMO"),
  /** The operator's own V0. */
  DIP_FREE("dip-free", "v0", "V0, which is free of dip: for DMO and time migration");

  // The properties of a velocity volume.
  static final String DATASET = "oct.dataset";
  static final String TAG = "velocities";
  static final String VERSION = "oct.version";
  private static final String KIND = "oct.kind";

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

  static VelocityKind of(Framework volume) {
    return spelt(volume.properties().getOrDefault(KIND, ""));
  }

  /** The properties that mark a volume of these velocities. */
  public Map<String, String> properties() {
    return Map.of(DATASET, TAG, VERSION, "1", KIND, spelling);
  }

  public String description() {
    return description;
  }

  String column() {
    return column;
  }
}
