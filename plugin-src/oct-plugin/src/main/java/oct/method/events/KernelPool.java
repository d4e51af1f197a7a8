package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import oct.device.Lender;
import oct.device.Workers;

/**
 * Threads that each have kernels of their own, and take the nodes of a tile in batches. One
 * prepares its batch while another's is on the device. A node's result does not depend on its
 * batch.
 */
final class KernelPool {
  /** What is done with a batch: the results of the nodes, from what was prepared for each. */
  interface Work<N, P, R> {
    List<R> on(List<N> nodes, List<P> prepared, EventKernels kernels);
  }

  private final Lender<EventKernels> lender;
  private final Workers workers;

  KernelPool(Supplier<EventKernels> maker, int size, Workers workers) {
    lender = new Lender<>(maker, size);
    this.workers = workers;
  }

  <N, P, R> List<R> work(
      List<N> nodes, Function<N, P> prepare, ToLongFunction<P> samples, Work<N, P, R> work) {
    int needed = Math.min(lender.size(), nodes.size());
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(nodes.size());
    AtomicInteger next = new AtomicInteger();
    Function<EventKernels, List<R>> batch =
        kernels -> {
          kernels.workAmong(needed);
          // No more than a fair share of what is left, so that all finish together.
          int share = Math.max(1, (nodes.size() - next.get()) / needed);
          List<Integer> taken = new ArrayList<>();
          List<P> prepared = new ArrayList<>();
          for (long sum = 0; sum < kernels.batchSamples() && taken.size() < share; ) {
            int node = next.getAndIncrement();
            if (node >= nodes.size()) {
              break;
            }
            taken.add(node);
            prepared.add(prepare.apply(nodes.get(node)));
            sum += samples.applyAsLong(prepared.get(prepared.size() - 1));
          }
          List<R> done =
              taken.isEmpty()
                  ? List.of()
                  : work.on(taken.stream().map(nodes::get).toList(), prepared, kernels);
          for (int i = 0; i < done.size(); i++) {
            results.set(taken.get(i), done.get(i));
          }
          return done;
        };
    workers.forEach(
        needed,
        member -> {
          try {
            while (next.get() < nodes.size()) {
              lender.lend(batch);
            }
          } finally {
            // After a failure, the others start nothing new.
            next.set(nodes.size());
          }
        });
    return IntStream.range(0, nodes.size()).mapToObj(results::get).toList();
  }
}
