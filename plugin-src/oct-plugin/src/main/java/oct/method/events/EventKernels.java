package oct.method.events;

import java.util.function.Consumer;

/**
 * The heavy loops of the default method. They hold one batch, and its residual: the traces less the
 * events that have been fitted so far. One thread uses them at a time.
 */
public interface EventKernels {
  /** The samples that a batch should have, to keep the device busy and no more. */
  int batchSamples();

  /** Hears, before a batch, how many sets of kernels share the engine's device. */
  default void workAmong(int sets) {}

  /** Takes a batch, whose residual is written into an array of zeros. */
  void load(Batch batch, Consumer<float[]> residual);

  /** Finds the event that is most coherent in the residual, in every window of the plan. */
  float[] search(SearchPlan plan, float[] events);

  /**
   * The weighted sums of the residual along each window: {@link Windows#SUMS} floats for each.
   *
   * @param weights the batch's own, or others; a window's zone is its row in them
   */
  float[] stack(Windows windows, float[] weights);

  /** Adds the windows' wavelets, times a factor, to the live samples of the residual. */
  void spread(Windows windows, float factor);

  /** The residual, in an array that the next call may change. */
  float[] residual();
}
