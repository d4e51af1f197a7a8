package oct.method.events;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Loops;
import oct.device.Session;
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
  static final Engine.Twins<EventSteps> TWINS =
      new Engine.Twins<>() {
        @Override
        public EventSteps inJava(Loops loops, Workers workers) {
          return new EventSteps(() -> new JavaEventKernels(loops), workers.threads(), workers);
        }

        @Override
        public EventSteps inOpenCl(Session session, Workers workers) {
          return new EventSteps(
              () -> new OpenClEventKernels(session.beside()),
              session.queuesFor(workers.threads()),
              workers);
        }
      };

  private final Workers workers;
  private final KernelPool pool;
  private @Nullable WorkingTraces resampled;

  /** Up to {@code atOnce} sets of kernels are made, and work side by side. */
  public EventSteps(Supplier<EventKernels> kernels, int atOnce, Workers workers) {
    this.workers = workers;
    this.pool = new KernelPool(kernels, atOnce, workers);
  }

  public List<NodeEvents> estimate(EventPredictor predictor, Gather gather, List<Node> nodes) {
    Patches patches =
        patches(predictor, gather, predictor.settings().searchApertures(), Estimation.MOST_TRACES);
    List<Position> places = nodes.stream().map(Node::position).toList();
    int[] donors = nodes.stream().map(Node::leader).mapToInt(places::indexOf).toArray();
    NodeEvents[] events = new NodeEvents[nodes.size()];
    for (boolean afresh : List.of(true, false)) {
      List<Integer> wave =
          IntStream.range(0, donors.length)
              .filter(i -> nodes.get(i).leader().equals(places.get(i)) == afresh)
              .boxed()
              .toList();
      List<NodeEvents> found =
          pool.work(
              wave,
              i -> {
                Position at = nodes.get(i).position();
                Patch patch =
                    patches.at(
                        new NodeFrame(
                            at, predictor.searchReach(), Float.NaN, predictor.waterSlowness()));
                return new Site(
                    nodes.get(i),
                    patch,
                    gather
                        .guide()
                        .corridor(at, predictor.eventTimes(), predictor.settings().velocity()),
                    afresh || patch.size() == 0
                        ? List.of()
                        : Seeds.from(events[donors[i]], patch.frame, predictor));
              },
              site -> (1 + SearchPlan.PHASES) * samples(predictor, site.patch().size()),
              (some, sites, kernels) ->
                  Estimation.of(predictor, sites, gather.guide() != Guide.NONE, kernels));
      IntStream.range(0, wave.size()).forEach(i -> events[wave.get(i)] = found.get(i));
    }
    List<NodeEvents> found = List.of(events);
    // A test of the tuning has one vintage, and nothing to add.
    boolean isMixed =
        gather.traces().stream()
            .anyMatch(trace -> trace.survey() != gather.traces().get(0).survey());
    for (int vintage = 1;
        isMixed
            && predictor.settings().vintages() > 1
            && vintage <= predictor.settings().vintages();
        vintage++) {
      found = withOwnEvents(predictor, gather.ofSurvey(vintage), nodes, found);
    }
    return found;
  }

  /** Adds what one vintage has beyond the events of them all, in which it is diluted. */
  private List<NodeEvents> withOwnEvents(
      EventPredictor predictor, Gather vintage, List<Node> nodes, List<NodeEvents> shared) {
    Patches patches =
        patches(predictor, vintage, predictor.settings().searchApertures(), Estimation.MOST_TRACES);
    return pool.work(
        IntStream.range(0, nodes.size()).boxed().toList(),
        i -> {
          Patch patch = patches.at(NodeFrame.of(shared.get(i), predictor.searchReach(), predictor));
          return new Site(
              nodes.get(i),
              patch,
              vintage
                  .guide()
                  .corridor(
                      nodes.get(i).position(),
                      predictor.eventTimes(),
                      predictor.settings().velocity()),
              List.of());
        },
        site -> (1 + SearchPlan.PHASES) * samples(predictor, site.patch().size()),
        (some, sites, kernels) ->
            Estimation.beyond(some.stream().map(shared::get).toList(), predictor, sites, kernels));
  }

  List<NodeStack<NodeModel>> stack(
      EventPredictor predictor, Gather gather, List<NodeEvents> events) {
    Patches patches =
        patches(predictor, gather, predictor.settings().stackApertures(), Stacking.MOST_TRACES);
    Resampler finish = new Resampler(predictor.workingTimes(), predictor.time());
    Spreading spreading = new Spreading(predictor);
    return pool.work(
        events,
        at -> patches.at(NodeFrame.of(at, predictor.stackReach(), predictor)),
        patch -> samples(predictor, patch.size()),
        (some, theirs, kernels) -> {
          List<NodeModel> models = Stacking.of(predictor, some, theirs, kernels);
          List<Request> atNodes =
              models.stream()
                  .map(
                      stack ->
                          new Request(
                              stack, List.of(stack.frame().node), List.of(stack.frame().depth)))
                  .toList();
          float[][] finished =
              finish.apply(
                  Prediction.of(predictor, atNodes, kernels).stream()
                      .map(one -> spreading.putBack(one[0]))
                      .toList());
          return IntStream.range(0, some.size())
              .mapToObj(i -> stackOf(some.get(i), finished[i], models.get(i)))
              .toList();
        });
  }

  List<Reconstruction> spread(
      EventPredictor predictor, List<NodeModel> models, List<Position> targets, float[] depths) {
    int samples = predictor.workingTimes().count();
    List<NodeAverage> averages =
        IntStream.range(0, targets.size())
            .mapToObj(i -> new NodeAverage(predictor, targets.get(i), depths[i], samples))
            .toList();
    List<Served> served =
        workers.map(models.size(), i -> Served.by(models.get(i), averages)).stream()
            .filter(node -> !node.averages.isEmpty())
            .toList();
    List<float[][]> predictions =
        pool.work(
            served,
            node ->
                new Request(
                    node.stack,
                    node.averages.stream().map(NodeAverage::position).toList(),
                    node.averages.stream().map(NodeAverage::depth).toList()),
            request -> samples(predictor, request.positions().size()),
            (some, requests, kernels) -> Prediction.of(predictor, requests, kernels));
    // In the order of the nodes, so that the sums do not depend on the threads.
    for (int node = 0; node < served.size(); node++) {
      for (int i = 0; i < served.get(node).averages.size(); i++) {
        served.get(node).averages.get(i).include(served.get(node).stack, predictions.get(node)[i]);
      }
    }
    Resampler finish = new Resampler(predictor.workingTimes(), predictor.time());
    Spreading spreading = new Spreading(predictor);
    return workers.mapRuns(
        averages,
        Resampler.ABREAST,
        run -> {
          float[][] traces =
              finish.apply(run.stream().map(NodeAverage::mean).map(spreading::putBack).toList());
          return IntStream.range(0, run.size())
              .mapToObj(i -> run.get(i).finish(traces[i]))
              .toList();
        });
  }

  private static NodeStack<NodeModel> stackOf(NodeEvents events, float[] trace, NodeModel model) {
    return model.fold() > 0 && !events.tracks().isEmpty()
        ? new NodeStack<>(new Reconstruction(trace, model.fold()), Optional.of(model))
        : new NodeStack<>(Reconstruction.dead(trace.length), Optional.empty());
  }

  private static long samples(EventPredictor predictor, int traces) {
    return (long) Batch.wholeBlocks(traces) * predictor.workingTimes().count();
  }

  private Patches patches(EventPredictor predictor, Gather gather, Apertures apertures, int most) {
    WorkingGather traces = prepared(predictor, gather);
    Zones zones = Zones.of(apertures, predictor.eventTimes());
    return node -> new Patch(node, zones, traces, predictor.settings().reciprocity(), most);
  }

  private synchronized WorkingGather prepared(EventPredictor predictor, Gather gather) {
    if (resampled == null || !resampled.suits(predictor)) {
      resampled = new WorkingTraces(predictor);
    }
    return resampled.of(gather, workers);
  }

  private interface Patches {
    Patch at(NodeFrame node);
  }

  /** A node's stack, and the output traces in its reach. */
  private record Served(NodeModel stack, List<NodeAverage> averages) {
    static Served by(NodeModel stack, List<NodeAverage> all) {
      return new Served(
          stack, all.stream().filter(target -> target.nearnessOf(stack.frame().node) > 0).toList());
    }
  }
}
