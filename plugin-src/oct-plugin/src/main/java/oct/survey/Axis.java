package oct.survey;

/** A spatial axis of a dataset, as JavaSeis describes it. Logical values are header values. */
public record Axis(
    String label,
    String unit,
    String domain,
    long length,
    long logicalOrigin,
    long logicalDelta,
    double physicalOrigin,
    double physicalDelta) {

  /** An axis that only counts, from 1. */
  public static Axis counting(String label, long length) {
    return new Axis(label, "null", "null", length, 1, 1, 0, 1);
  }

  public long logicalAt(long index) {
    return logicalOrigin + index * logicalDelta;
  }
}
