package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Workers;
import oct.method.events.Estimation.Site;
import oct.predictor.Gather;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Part;
import oct.survey.Apertures;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import org.jspecify.annotations.Nullable;

/** The three steps of the default method on a tile, for any engine's kernels. */
final class EventSteps {
  static final Engine.Twins<EventSteps> TWINS =
      new Engine.Twins<>() {
        @Override
        public EventSteps inJava(Loops loops, Workers workers) {
          return new EventSteps(
              new CpuSchedule(() -> new JavaEventKernels(loops), workers.threads(), workers),
              workers);
        }

        @Override
        public EventSteps inOpenCl(Session session, Workers workers) {
          return new EventSteps(
              session.isWide()
                  ? new GpuSchedule(session, workers)
                  : new CpuSchedule(
                      () -> new VectorEventKernels(session.beside()),
                      session.queuesFor(workers.threads()),
                      workers),
              workers);
        }
      };

  /**
   * A node, with the traces that it sees and the place of its donor among all that are searched.
   */
  private record Sought(Node node, Gather gather, Patches patches, int donor) {}

  private final Workers workers;
  private final Schedule schedule;
  private @Nullable WorkingTraces resampled;

  EventSteps(Schedule schedule, Workers workers) {
    this.workers = workers;
    this.schedule = schedule;
  }

  /** The events of all the parts' nodes, which have one guide. */
  List<NodeEvents> estimate(EventPredictor predictor, List<Part<Node>> parts) {
    boolean guided = parts.stream().anyMatch(part -> part.traces().guide() != Guide.NONE);
    List<List<NodeEvents>> shared =
        Part.split(
            search(
                predictor,
                parts,
                (sites, kernels) -> Estimation.of(predictor, sites, guided, kernels)),
            parts);
    return IntStream.range(0, parts.size())
        .mapToObj(i -> withVintages(predictor, parts.get(i), shared.get(i)))
        .flatMap(List::stream)
        .toList();
  }

  /** Searches the nodes that start from nothing, and then those that take their events. */
  List<NodeEvents> search(
      EventPredictor predictor,
      List<Part<Node>> parts,
      BiFunction<List<Site>, EventKernels, List<NodeEvents>> search) {
    List<Sought> nodes = new ArrayList<>();
    for (Part<Node> part : parts) {
      Patches patches = searchPatches(predictor, part.traces());
      List<Position> places = part.nodes().stream().map(Node::position).toList();
      int first = nodes.size();
      part.nodes()
          .forEach(
              node ->
                  nodes.add(
                      new Sought(
                          node, part.traces(), patches, first + places.indexOf(node.leader()))));
    }
    NodeEvents[] events = new NodeEvents[nodes.size()];
    for (boolean afresh : List.of(true, false)) {
      List<Integer> wave =
          IntStream.range(0, events.length)
              .filter(
                  i -> nodes.get(i).node.leader().equals(nodes.get(i).node.position()) == afresh)
              .boxed()
              .toList();
      List<NodeEvents> found =
          schedule.work(
              wave,
              i -> {
                Sought own = nodes.get(i);
                Patch patch =
                    own.patches.at(
                        new NodeFrame(
                            own.node.position(),
                            predictor.searchReach(),
                            Float.NaN,
                            predictor.waterSlowness()));
                return siteOf(
                    predictor,
                    own.node,
                    own.gather,
                    patch,
                    afresh || patch.size() == 0
                        ? List.of()
                        : Seeds.from(events[own.donor], patch.frame, predictor));
              },
              site -> sizeOf(predictor, site),
              (some, sites, kernels) -> search.apply(sites, kernels));
      IntStream.range(0, wave.size()).forEach(i -> events[wave.get(i)] = found.get(i));
    }
    return List.of(events);
  }

  /** Adds what each vintage has beyond the events of them all, in which it is diluted. */
  private List<NodeEvents> withVintages(
      EventPredictor predictor, Part<Node> part, List<NodeEvents> shared) {
    int vintages = predictor.settings().vintages();
    // A test of the tuning has one vintage, and nothing to add.
    if (vintages == 1
        || part.traces().traces().stream().map(Recorded::survey).distinct().count() < 2) {
      return shared;
    }
    List<NodeEvents> found = shared;
    for (int survey = 1; survey <= vintages; survey++) {
      Gather vintage = part.traces().ofSurvey(survey);
      Patches patches = searchPatches(predictor, vintage);
      List<NodeEvents> known = found;
      found =
          schedule.work(
              IntStream.range(0, known.size()).boxed().toList(),
              i ->
                  siteOf(
                      predictor,
                      part.nodes().get(i),
                      vintage,
                      patches.at(NodeFrame.of(known.get(i), predictor.searchReach(), predictor)),
                      List.of()),
              site -> sizeOf(predictor, site),
              (some, sites, kernels) ->
                  Estimation.beyond(
                      some.stream().map(known::get).toList(), predictor, sites, kernels));
    }
    return found;
  }

  /** The stacks of all the parts' nodes. */
  List<NodeStack<NodeModel>> stack(EventPredictor predictor, List<Part<NodeEvents>> parts) {
    List<Map.Entry<NodeEvents, Patches>> nodes = new ArrayList<>();
    for (Part<NodeEvents> part : parts) {
      Patches patches =
          patches(
              predictor,
              part.traces(),
              predictor.settings().stackApertures(),
              Stacking.MOST_TRACES);
      part.nodes().forEach(events -> nodes.add(Map.entry(events, patches)));
    }
    if (nodes.isEmpty()) {
      return List.of();
    }
    List<NodeModel> models =
        schedule.work(
            nodes,
            node ->
                node.getValue().at(NodeFrame.of(node.getKey(), predictor.stackReach(), predictor)),
            patch -> new Schedule.Size(predictor, patch.size(), 1),
            (some, theirs, kernels) ->
                Stacking.of(
                    predictor, some.stream().map(Map.Entry::getKey).toList(), theirs, kernels));
    Predictions.Blended atNodes = schedule.blend(Predictions.atNodes(predictor, models));
    float[][] traces =
        new Resampler(predictor.workingTimes(), predictor.time())
            .apply(
                IntStream.range(0, models.size())
                    .mapToObj(atNodes.sums())
                    .map(new Spreading(predictor)::putBack)
                    .toList());
    return IntStream.range(0, models.size())
        .mapToObj(i -> stackOf(nodes.get(i).getKey(), traces[i], models.get(i)))
        .toList();
  }

  List<Reconstruction> spread(
      EventPredictor predictor, List<NodeModel> models, List<Position> targets, float[] depths) {
    return NodeBlend.of(predictor, models, targets, depths, schedule, workers);
  }

  private static Site siteOf(
      EventPredictor predictor, Node node, Gather gather, Patch patch, List<Layer> seeds) {
    return new Site(
        node,
        patch,
        gather
            .guide()
            .corridor(node.position(), predictor.eventTimes(), predictor.settings().velocity()),
        seeds);
  }

  private static Schedule.Size sizeOf(EventPredictor predictor, Site site) {
    return new Schedule.Size(predictor, site.patch().size(), 1 + SearchPlan.PHASES);
  }

  private static NodeStack<NodeModel> stackOf(NodeEvents events, float[] trace, NodeModel model) {
    return model.fold() > 0 && !events.tracks().isEmpty()
        ? new NodeStack<>(new Reconstruction(trace, model.fold()), Optional.of(model))
        : new NodeStack<>(Reconstruction.dead(trace.length), Optional.empty());
  }

  private Patches searchPatches(EventPredictor predictor, Gather gather) {
    return patches(
        predictor, gather, predictor.settings().searchApertures(), Estimation.MOST_TRACES);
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
}
