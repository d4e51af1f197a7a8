package oct.method.events;

/** How a trace differs from its model, whose power and whose slope's power say how surely. */
public record Misfit(double delay, double slopePower, double gain, double power, double noise) {
  // The sums over a trace's live samples. The rise is the model's, from one neighbour to the other.
  public static final int WITH_RISE = 0;
  public static final int RISE_POWER = 1;
  public static final int WITH_MODEL = 2;
  public static final int MODEL_POWER = 3;
  public static final int LEFT_POWER = 4;
  public static final int SUMMED = 5;
  public static final int MISFIT = 6;

  /** Makes a central difference the derivative, at seven samples a period. */
  private static final double DERIVATIVE = 0.58;

  /** Gives the sums of a member of a node's patch. */
  interface Sums {
    double[] of(int node, int member);
  }

  static Misfit of(double[] sums) {
    double slopePower = DERIVATIVE * DERIVATIVE * sums[RISE_POWER] + Double.MIN_NORMAL;
    double power = sums[MODEL_POWER] + Double.MIN_NORMAL;
    return new Misfit(
        -DERIVATIVE * sums[WITH_RISE] / slopePower,
        slopePower,
        1 + sums[WITH_MODEL] / power,
        power,
        sums[LEFT_POWER] / (1 + sums[SUMMED]));
  }

  /** The sums of a trace of a batch, whose data were scaled. */
  static double[] sums(float[] data, float scale, Batch batch, int trace, float[] residual) {
    int at = trace * batch.stride + batch.margin;
    double[] sums = new double[MISFIT];
    for (int run = batch.firstLive[trace]; run < batch.firstLive[trace + 1]; run += 2) {
      int end = batch.live[run + 1] - batch.margin - 1;
      for (int s = batch.live[run] - batch.margin + 1; s < end; s++) {
        double left = residual[at + s];
        double model = scale * data[s] - left;
        double rise =
            scale * (data[s + 1] - data[s - 1]) - residual[at + s + 1] + residual[at + s - 1];
        sums[WITH_RISE] += left * rise;
        sums[RISE_POWER] += rise * rise;
        sums[WITH_MODEL] += left * model;
        sums[MODEL_POWER] += model * model;
        sums[LEFT_POWER] += left * left;
        sums[SUMMED]++;
      }
    }
    return sums;
  }
}
