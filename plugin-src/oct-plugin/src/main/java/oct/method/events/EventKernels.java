package oct.method.events;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The heavy loops of the default method. They hold one batch, and its residual: the traces less the
 * events that have been fitted so far. One thread uses them at a time.
 */
interface EventKernels {
  /** Takes a batch, whose residual starts as the traces of its patches. */
  void load(Batch batch, List<Patch> patches);

  /** Finds the event that is most coherent in the residual, in every window of the plan. */
  float[] search(SearchPlan plan, float[] events);

  /**
   * Stacks the residual along some windows of a layer, and fits and gates their wavelets. The layer
   * learns its gates, but its wavelets may stay here.
   *
   * @param weights the batch's own, or others; a window's zone is its row in them
   * @param amplitudes the polynomials of each window
   */
  void fit(Windows windows, float[] weights, List<Amplitudes> amplitudes, double gate);

  /** Adds to the residual what was last fitted along that layer of each node, times a factor. */
  void add(List<Layer> layers, float factor);

  /** Gives that layer of each node the wavelets that were last fitted along it. */
  void fetch(List<Layer> layers);

  /** How each trace of the batch differs from what has been taken of it. */
  Misfit.Sums misfits();

  /**
   * Does the host's work on each of the batch's nodes, on such threads as have nothing else to do.
   */
  default void forEachNode(int nodes, IntConsumer work) {
    IntStream.range(0, nodes).forEach(work);
  }
}
