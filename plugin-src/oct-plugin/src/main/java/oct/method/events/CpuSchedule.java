package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.device.Lender;
import oct.device.Links;
import oct.device.Workers;
import oct.survey.Coherence;

/**
 * Threads that each have kernels of their own, and take a few nodes at a time. One prepares its
 * batch while another's runs.
 */
final class CpuSchedule implements Schedule {
  private interface OwnWork<N, P, R> {
    List<R> on(List<N> nodes, List<P> prepared, CpuEventKernels kernels);
  }

  private final Lender<CpuEventKernels> lender;
  private final Workers workers;

  /** Up to so many sets of kernels are made, and work side by side. */
  CpuSchedule(Supplier<CpuEventKernels> maker, int size, Workers workers) {
    lender = new Lender<>(maker, size);
    this.workers = workers;
  }

  @Override
  public <N, P, R> List<R> work(
      List<N> nodes, Function<N, P> prepare, Function<P, Size> sizeOf, Work<N, P, R> work) {
    return share(nodes, prepare, sizeOf, work::on);
  }

  @Override
  public Predictions.Blended blend(Predictions wanted) {
    List<float[][]> predicted =
        share(
            wanted.requests(),
            request -> request.targets().length,
            traces -> new Size(wanted.predictor(), traces, 1),
            (some, sizes, kernels) -> kernels.predict(wanted.only(some)));
    Links links =
        Links.of(
            wanted.requests().stream().map(Predictions.Request::targets).toList(),
            wanted.targets());
    int samples = wanted.predictor().workingTimes().count();
    return new Predictions.Blended(
        target -> {
          float[] sum = new float[samples];
          for (int link = links.firsts()[target]; link < links.firsts()[target + 1]; link++) {
            int node = links.sources()[link];
            int place = links.places()[link];
            Resampler.add(
                wanted.requests().get(node).weights()[place], predicted.get(node)[place], sum);
          }
          return sum;
        },
        (node, place) -> Coherence.energy(predicted.get(node)[place]));
  }

  private <N, P, R> List<R> share(
      List<N> nodes, Function<N, P> prepare, Function<P, Size> sizeOf, OwnWork<N, P, R> work) {
    int needed = Math.min(lender.size(), nodes.size());
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(nodes.size());
    AtomicInteger next = new AtomicInteger();
    Function<CpuEventKernels, List<R>> batch =
        kernels -> {
          kernels.workAmong(needed);
          // No more than a fair share of what is left, so that all finish together.
          int share = Math.max(1, (nodes.size() - next.get() + needed - 1) / needed);
          List<Integer> taken = new ArrayList<>();
          List<P> prepared = new ArrayList<>();
          for (long sum = 0; sum < kernels.batchSamples() && taken.size() < share; ) {
            int node = next.getAndIncrement();
            if (node >= nodes.size()) {
              break;
            }
            taken.add(node);
            prepared.add(prepare.apply(nodes.get(node)));
            sum += sizeOf.apply(prepared.get(prepared.size() - 1)).samples();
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
