package oct.report.figure;

/** A trace to be drawn as a line with its peaks filled, at a place on the horizontal axis. */
public record Wiggle(double place, float[] samples) {
  /** How far a trace may swing, in clips. */
  private static final double WIDEST = 1.5;

  private static final double HALF_LINE = 0.7;

  /**
   * Adds the trace to a picture that holds each pixel's share of ink.
   *
   * @param centre the column of its zero line
   * @param perClip the columns that it swings by at the clip
   */
  void draw(Raster ink, int rows, double centre, double clip, double perClip) {
    float[] values = Raster.resampled(samples, rows);
    double before = Double.NaN;
    for (int row = 0; row < rows; row++) {
      double here = centre + perClip * Math.max(-WIDEST, Math.min(values[row] / clip, WIDEST));
      before = row == 0 ? here : before;
      double left = Math.min(centre + HALF_LINE, Math.min(here, before)) - HALF_LINE;
      double right = Math.max(here, before) + HALF_LINE;
      for (int x = (int) Math.max(0, left); x < Math.min(right, ink.columns()); x++) {
        float cover = (float) (Math.min(right, x + 1) - Math.max(left, x));
        ink.set(x, row, Float.isNaN(ink.get(x, row)) ? cover : Math.max(cover, ink.get(x, row)));
      }
      before = here;
    }
  }
}
