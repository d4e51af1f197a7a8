package oct.survey;

/** One trace, where it was recorded. Mirroring it is a predictor's business. */
public record Recorded(Position position, float[] samples) {
  /** What stands for a trace that is to take no part. Zeros would count as silence. */
  public static Recorded leftOut(Position position) {
    return new Recorded(position, new float[0]);
  }

  public boolean isLeftOut() {
    return samples.length == 0;
  }
}
