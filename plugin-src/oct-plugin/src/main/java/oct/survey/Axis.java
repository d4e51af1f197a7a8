package oct.survey;

import oct.Api;

/** A spatial axis of a dataset, as JavaSeis describes it. Logical values are header values. */
@Api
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

  /** The name of the header that holds a trace's logical value on this axis. */
  public String headerName() {
    return switch (label) {
      case "CROSSLINE", "XLINE", "X-LINE" -> "XLINE_NO";
      case "INLINE", "ILINE" -> "ILINE_NO";
      case "OFFSET_BIN" -> "OFB_NO";
      case "CHANNEL" -> "CHAN";
      case "RECEIVER" -> "REC_SLOC";
      case "RECEIVER_LINE" -> "R_LINE";
      case "SAIL_LINE" -> "S_LINE";
      case "CMP" -> "CDP";
      default -> label;
    };
  }

  public long logicalAt(long index) {
    return logicalOrigin + index * logicalDelta;
  }
}
