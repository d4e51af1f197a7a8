package oct.method.paper;

/**
 * The inner loops of the published method, which each engine supplies. Everything is in flat
 * arrays, and every time is in sample intervals from time zero.
 *
 * <p>Events are {@link #EVENT} floats for each node and sample: the slopes along x and y, the
 * slowness 4/V0² (0 where there is no event), the semblance and the fold.
 */
public interface PaperKernels {
  int EVENT = 5;
  int SLOPE_X = 0;
  int SLOPE_Y = 1;
  int SLOWNESS = 2;
  int SEMBLANCE = 3;
  int FOLD = 4;

  /**
   * What a search found.
   *
   * @param semblances how many it computed
   * @param traceEvaluations how many windows it read for them
   */
  record Found(float[] events, long semblances, long traceEvaluations) {}

  /** A sample, and the number of traces behind it, for each node or target and each time. */
  record Sums(float[] samples, float[] folds) {
    public static Sums zeros(int count) {
      return new Sums(new float[count], new float[count]);
    }
  }

  Found search(TraceLists lists, EvolutionPlan plan);

  Sums stack(TraceLists lists, float[] events);

  Sums spread(SpreadPlan plan);
}
