package oct.report.evidence;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.flow.Notes;
import oct.plan.Flattened;
import oct.plan.TileWork;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
import oct.stored.StackFormat;
import oct.stored.StackRows;
import oct.stored.Stacks;
import oct.surface.HeaderStatics;
import oct.survey.Frame;
import oct.survey.Mutes;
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
  private final Predictor<?> predictor;
  private final Scratch scratch;
  private final Recordings halo;
  private final Set<Position> places;
  private final Map<Position, Position> neighbours = new HashMap<>();
  private final Vector2 centre;
  private final boolean mirrors;
  private final Set<Long> nodes = new HashSet<>();
  private final Map<Position, float[]> recorded = new LinkedHashMap<>();
  private double haloRadius = -1;

  Rebuilder(Selection selection, ParameterDataset parameters, Settings settings, Scratch scratch) {
    this.parameters = parameters;
    this.settings = settings;
    this.scratch = scratch;
    predictor = settings.predictor();
    halo = new Recordings(scratch);
    centre = selection.bins().centre(selection.focus());
    mirrors = Notes.in(settings.notes().properties()).flag("reciprocity").orElse(false);
    Comparator<Position> nearer = Comparator.comparingDouble(p -> p.midpoint().distanceTo(centre));
    List<Position> output =
        selection.sample().livePositions().after().stream()
            .sorted(nearer)
            .limit(NEIGHBOURS)
            .toList();
    List<Position> chosen =
        selection.sample().central().stream()
            .map(Spot::position)
            .sorted(nearer)
            // Stacks at the output traces spread no farther than their bins.
            .filter(at -> predictor.isCoarse() || selection.bins().of(at).isPresent())
            .filter(at -> isNear(at, output))
            .limit(TRACES)
            .toList();
    chosen.forEach(at -> neighbours.put(at, selection.sample().neighbourOf(at)));
    places =
        Stream.concat(chosen.stream(), neighbours.values().stream()).collect(Collectors.toSet());
  }

  private boolean isNear(Position recorded, List<Position> output) {
    Reach reach = predictor.spreadReach();

    return (mirrors ? Stream.of(recorded, recorded.mirrored()) : Stream.of(recorded))
        .anyMatch(at -> output.stream().anyMatch(o -> reach.squaredShare(at, o) <= NEAR * NEAR));
  }

  /** Takes note of a node that has events. All must be offered before any trace is. */
  void offer(Position at, long number) {
    if (places.stream().anyMatch(p -> predictor.spreadReach().joins(p, at))) {
      nodes.add(number);
      double reach = predictor.stackReach().midpoint();
      haloRadius = Math.max(haloRadius, at.midpoint().distanceTo(centre) + reach);
    }
  }

  @Override
  public boolean wants(Position position) {
    return position.midpoint().distanceTo(centre) <= haloRadius;
  }

  @Override
  public void take(Position position, Trace atSurface) {
    Trace trace =
        HeaderStatics.arePending(parameters.notes())
            ? HeaderStatics.applied(atSurface, predictor.time())
            : atSurface;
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
    Stacks stacks = new Stacks(parameters, new Spool(scratch));
    StackFormat format = new StackFormat(parameters, settings);
    Function<List<NodeEvents>, List<StackRows>> stacker =
        TileWork.stacking(
            predictor, new Flattened(halo, parameters.surface(), predictor.time()), engine);
    StoredNodes.forEachTile(
        parameters,
        nodes,
        tile -> {
          List<StackRows> sums = stacker.apply(tile.stream().map(Stored::events).toList());
          stacks.add(
              IntStream.range(0, tile.size())
                  .mapToObj(i -> format.frame(tile.get(i), sums.get(i)))
                  .toList());
        });
    List<Position> positions = List.copyOf(recorded.keySet());
    List<Reconstruction> rebuilt = TileWork.spreading(predictor, stacks, engine).apply(positions);
    Map<Position, RebuiltTrace> made = new LinkedHashMap<>();
    for (int i = 0; i < positions.size(); i++) {
      Position at = positions.get(i);
      float[] own = Objects.requireNonNull(recorded.get(at));
      if (!rebuilt.get(i).isDead()) {
        float[] again =
            parameters.surface().asRecorded(at, rebuilt.get(i).samples(), predictor.time());
        made.put(at, new RebuiltTrace(at, own, Mutes.of(own).applyTo(again), Optional.empty()));
      }
    }
    return made.values().stream()
        .filter(one -> neighbours.containsKey(one.position()))
        .map(
            one ->
                new RebuiltTrace(
                    one.position(),
                    one.recorded(),
                    one.rebuilt(),
                    Optional.ofNullable(made.get(neighbours.get(one.position())))
                        .filter(other -> !other.position().equals(one.position()))))
        .toList();
  }
}
