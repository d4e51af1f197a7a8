package oct.report.evidence;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.flow.Notes;
import oct.method.paper.PaperMethod;
import oct.predictor.Gather;
import oct.predictor.Gather.Recorded;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeStack;
import oct.predictor.Settings;
import oct.spool.Halos;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
import oct.stored.StackFormat;
import oct.stored.Stacks;
import oct.survey.Frame;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * Reconstructs some recorded traces at their own positions. It stacks and spreads as the modules
 * do, but only the nodes that reach those traces.
 */
final class Rebuilder implements DatasetScan.Tap {
  private static final int TRACES = 72;

  /** How many of the output's traces are searched for one that a recorded trace lies near. */
  private static final int NEIGHBOURS = 2000;

  /** As a share of a node's reach. Farther out, the nodes would have to extrapolate. */
  private static final double NEAR = 0.5;

  private final ParameterDataset parameters;
  private final Settings settings;
  private final Method method;
  private final Scratch scratch;
  private final Recordings halo;
  private final Set<Position> places;
  private final Vector2 centre;
  private final boolean mirrors;
  private final Set<Long> nodes = new HashSet<>();
  private final Map<Position, float[]> recorded = new LinkedHashMap<>();
  private double haloRadius = -1;

  Rebuilder(Selection selection, ParameterDataset parameters, Settings settings, Scratch scratch) {
    this.parameters = parameters;
    this.settings = settings;
    this.scratch = scratch;
    method = settings.method();
    halo = new Recordings(scratch);
    centre = selection.bins().centre(selection.focus());
    mirrors = Notes.in(settings.notes().properties()).flag("reciprocity").orElse(false);
    Comparator<Position> nearer = Comparator.comparingDouble(p -> p.midpoint().distanceTo(centre));
    List<Position> output =
        selection.sample().livePositions().after().stream()
            .sorted(nearer)
            .limit(NEIGHBOURS)
            .toList();
    places =
        selection.sample().central().stream()
            .map(Spot::position)
            .sorted(nearer)
            // The paper's stacks spread no farther than the bins that they were made for.
            .filter(at -> !(method instanceof PaperMethod) || selection.bins().of(at).isPresent())
            .filter(at -> isNear(at, output))
            .limit(TRACES)
            .collect(Collectors.toSet());
  }

  private boolean isNear(Position recorded, List<Position> output) {
    Reach reach = method.spreadReach(recorded.halfOffset().length());

    return (mirrors ? Stream.of(recorded, recorded.mirrored()) : Stream.of(recorded))
        .anyMatch(at -> output.stream().anyMatch(o -> reach.squaredShare(at, o) <= NEAR * NEAR));
  }

  /** Takes note of a node that has events. All must be offered before any trace is. */
  void offer(Node node) {
    Position at = node.position();
    if (places.stream().anyMatch(p -> method.spreadReach(p.halfOffset().length()).joins(p, at))) {
      nodes.add(node.number());
      double reach = method.stackReach(at.halfOffset().length()).midpoint();
      haloRadius = Math.max(haloRadius, at.midpoint().distanceTo(centre) + reach);
    }
  }

  @Override
  public boolean wants(Position position) {
    return position.midpoint().distanceTo(centre) <= haloRadius;
  }

  @Override
  public void take(Position position, Trace trace) {
    halo.add(List.of(new Frame(0, List.of(trace))));
    if (places.contains(position)) {
      recorded.putIfAbsent(position, trace.samples());
    }
  }

  /** The traces that could be reconstructed. */
  List<RebuiltTrace> run(Engine engine) {
    if (recorded.isEmpty()) {
      return List.of();
    }
    Stacks stacks = new Stacks(parameters, method, scratch);
    Halos<Recorded> halos = halo.halos(method::stackReach);
    StoredNodes.forEachTile(parameters, nodes, tile -> stacks.add(stack(tile, halos, engine)));
    List<Position> positions = List.copyOf(recorded.keySet());
    List<Reconstruction> rebuilt =
        stacks
            .halos()
            .work(
                positions,
                new Halos.Step<>(
                    position -> position,
                    (inReach, targets) -> engine.spread(method, inReach, targets),
                    position -> dead()));
    List<float[]> samples = List.copyOf(recorded.values());
    return IntStream.range(0, positions.size())
        .filter(i -> !rebuilt.get(i).isDead())
        .mapToObj(i -> new RebuiltTrace(positions.get(i), samples.get(i), rebuilt.get(i).samples()))
        .toList();
  }

  private List<Frame> stack(List<Stored> tile, Halos<Recorded> halos, Engine engine) {
    List<NodeStack> sums =
        halos.work(
            tile.stream().map(Stored::events).toList(),
            new Halos.Step<>(
                events -> events.node().position(),
                (traces, events) -> engine.stack(method, new Gather(traces), events),
                events -> new NodeStack(events, dead(), List.of())));
    StackFormat format = new StackFormat(parameters, settings);
    return IntStream.range(0, tile.size())
        .mapToObj(i -> format.frame(sums.get(i), tile.get(i).header()))
        .toList();
  }

  private Reconstruction dead() {
    return new Reconstruction(new float[method.time().count()], 0);
  }
}
