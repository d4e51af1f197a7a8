package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.device.Workers;
import oct.method.events.Estimation.Site;
import oct.method.events.Prediction.Request;
import oct.predictor.Gather;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.Apertures;
import oct.survey.Position;
import oct.survey.Reconstruction;
import org.jspecify.annotations.Nullable;

/** The three steps of the default method on a tile, for any engine's kernels. */
public final class EventSteps {
  private final Workers workers;
  private final KernelPool crew;
  private @Nullable WorkingTraces resampled;

  /** Up to {@code atOnce} sets of kernels are made, and work side by side. */
  public EventSteps(Supplier<EventKernels> kernels, int atOnce, Workers workers) {
    this.workers = workers;
    this.crew = new KernelPool(kernels, atOnce, workers);
  }

  public List<NodeEvents> estimate(LatticeMethod method, Gather gather, List<Node> nodes) {
    Patches patches = patches(method, gather, method.searchApertures(), Estimation.MOST_TRACES);
    int[] donors = Seeds.donors(method, nodes);
    NodeEvents[] events = new NodeEvents[nodes.size()];
    for (boolean afresh : List.of(true, false)) {
      List<Integer> wave =
          IntStream.range(0, donors.length)
              .filter(i -> (donors[i] == i) == afresh)
              .boxed()
              .toList();
      List<NodeEvents> found =
          crew.work(
              wave,
              i -> {
                Position at = nodes.get(i).position();
                Patch patch = patches.at(at);
                return new Site(
                    nodes.get(i),
                    patch,
                    gather.guide().corridor(at, method.eventTimes(), method.freedom().velocities()),
                    afresh || patch.size() == 0
                        ? List.of()
                        : Seeds.from(events[donors[i]], patch.frame, method));
              },
              site -> (1 + SearchPlan.PHASES) * samples(method, site.patch().size()),
              (some, sites, kernels) ->
                  Estimation.of(method, sites, gather.guide() != Guide.NONE, kernels));
      IntStream.range(0, wave.size()).forEach(i -> events[wave.get(i)] = found.get(i));
    }
    return List.of(events);
  }

  public List<NodeStack> stack(LatticeMethod method, Gather gather, List<NodeEvents> events) {
    Patches patches = patches(method, gather, method.stackApertures(), Stacking.MOST_TRACES);
    Resampler finish = new Resampler(method.workingTimes(), method.time());
    return crew.work(
        events,
        at -> patches.at(at.node().position()),
        patch -> samples(method, patch.size()),
        (some, theirs, kernels) -> {
          List<NodeModel> details = Stacking.of(method, some, theirs, kernels);
          List<Request> atNodes =
              details.stream().map(stack -> new Request(stack, List.of(stack.frame.node))).toList();
          float[][] finished =
              finish.apply(
                  Prediction.of(method, atNodes, kernels).stream().map(one -> one[0]).toList());
          return IntStream.range(0, some.size())
              .mapToObj(i -> stackOf(some.get(i), finished[i], details.get(i)))
              .toList();
        });
  }

  public List<Reconstruction> spread(
      LatticeMethod method, List<NodeStack> stacks, List<Position> targets) {
    int samples = method.workingTimes().count();
    List<NodeAverage> blends =
        targets.stream().map(at -> new NodeAverage(method, at, samples)).toList();
    List<Served> served =
        workers.map(stacks.size(), i -> Served.by(stacks.get(i), blends, method)).stream()
            .flatMap(List::stream)
            .toList();
    List<float[][]> predictions =
        crew.work(
            served,
            node ->
                new Request(node.stack, node.blends.stream().map(NodeAverage::position).toList()),
            request -> samples(method, request.positions().size()),
            (some, requests, kernels) -> Prediction.of(method, requests, kernels));
    // In the order of the nodes, so that the sums do not depend on the threads.
    for (int node = 0; node < served.size(); node++) {
      for (int i = 0; i < served.get(node).blends.size(); i++) {
        served.get(node).blends.get(i).include(served.get(node).stack, predictions.get(node)[i]);
      }
    }
    Resampler finish = new Resampler(method.workingTimes(), method.time());
    return workers.mapRuns(
        blends,
        Resampler.ABREAST,
        run -> {
          float[][] traces = finish.apply(run.stream().map(NodeAverage::mean).toList());
          return IntStream.range(0, run.size())
              .mapToObj(i -> run.get(i).finish(traces[i]))
              .toList();
        });
  }

  private static NodeStack stackOf(NodeEvents events, float[] finished, NodeModel details) {
    return details.fold > 0 && !events.tracks().isEmpty()
        ? new NodeStack(
            events, new Reconstruction(finished, details.fold), details.toRows(finished.length))
        : new NodeStack(events, new Reconstruction(new float[finished.length], 0), List.of());
  }

  private static long samples(LatticeMethod method, int traces) {
    return (long) Batch.wholeBlocks(traces) * method.workingTimes().count();
  }

  private Patches patches(LatticeMethod method, Gather gather, Apertures apertures, int most) {
    WorkingGather traces = prepared(method, gather);
    Zones zones = Zones.of(apertures, method.eventTimes());
    return node ->
        new Patch(
            new NodeFrame(node, apertures.largest()), zones, traces, method.reciprocity(), most);
  }

  private synchronized WorkingGather prepared(LatticeMethod method, Gather gather) {
    if (resampled == null || !resampled.suits(method)) {
      resampled = new WorkingTraces(method);
    }
    return resampled.of(gather, workers);
  }

  private interface Patches {
    Patch at(Position node);
  }

  /** A node's stack, and the output traces in its reach. */
  private record Served(NodeModel stack, List<NodeAverage> blends) {
    static List<Served> by(NodeStack stack, List<NodeAverage> all, LatticeMethod method) {
      Position node = stack.events().node().position();
      List<NodeAverage> near = new ArrayList<>(all);
      near.removeIf(blend -> blend.nearnessOf(node) <= 0);
      return near.isEmpty() || stack.finished().isDead()
          ? List.of()
          : List.of(new Served(NodeModel.read(stack, method), near));
    }
  }
}
