package oct.method.events;

import java.util.List;
import java.util.function.Function;

/**
 * How an engine takes the nodes of a tile in batches. A node's result does not depend on its batch.
 */
interface Schedule {
  /** What is done with a batch: the results of the nodes, from what was prepared for each. */
  interface Work<N, P, R> {
    List<R> on(List<N> nodes, List<P> prepared, EventKernels kernels);
  }

  /**
   * What a node takes up in a batch.
   *
   * @param copies how many times its samples are held
   */
  record Size(EventPredictor predictor, int traces, int copies) {
    long samples() {
      return (long) copies * Batch.wholeBlocks(traces) * predictor.workingTimes().count();
    }
  }

  <N, P, R> List<R> work(
      List<N> nodes, Function<N, P> prepare, Function<P, Size> sizeOf, Work<N, P, R> work);

  Predictions.Blended blend(Predictions wanted);
}
