package oct.plan;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import oct.Faults;
import oct.device.Devices;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.plan.Tiles.Place;
import oct.predictor.Guidance;
import oct.predictor.Guide;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Scratch;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.Stacks;
import oct.survey.LengthUnit;

/**
 * A round of passes that was handed over, as a cluster's task sees it. The task leaves the same
 * checkpoints as the modules would, and those then take them up.
 */
public final class SharedPasses {
  private static final String KEY = "key";
  private static final String UNIT = "unit";

  private final Workspace workspace;
  private final Plan round;
  private final Handover handover;
  private final Map<Plan.Step, Checkpoints> checkpoints;

  public SharedPasses(Workspace workspace, Plan round) {
    this.workspace = workspace;
    this.round = round;
    handover = workspace.handedOver(round.first());
    checkpoints =
        round.steps().stream().collect(Collectors.toMap(step -> step, workspace::checkpoints));
  }

  /** What every handover holds: the settings, and what else keys the tiles. */
  static Map<String, String> notesOn(Settings settings, String key) {
    Map<String, String> notes = new HashMap<>(settings.notes().properties());
    notes.put(UNIT, settings.unit().name());
    notes.put(KEY, key);
    return notes;
  }

  public boolean isReady() {
    return workspace.input().isComplete() && handover.isMade();
  }

  public long tiles() {
    return handover.tiles();
  }

  /** The numbers of the tiles that some pass has not finished. */
  public long[] missing() {
    return LongStream.range(0, tiles())
        .filter(tile -> !checkpoints.values().stream().allMatch(pass -> pass.hasTile(tile)))
        .toArray();
  }

  /** Finishes those tiles, given the parameters of the Estimation module. */
  public void work(long[] numbers, Parameters given, FlowListener listener) {
    try (Scratch scratch = workspace.scratch();
        Devices devices = workspace.devices(given)) {
      listener.report("Engine", devices.description());
      Provenance provenance = new Provenance(of(round.first()), devices);
      provenance.requireAsRecorded();
      Predictor<?> predictor =
          Settings.storedIn(handover.notes(), LengthUnit.valueOf(handover.note(UNIT))).predictor();
      Loop loop = workspace.loop(round, all -> numbers, devices, listener);
      if (round.first().equals(Plan.SPREAD)) {
        loop.pass(Plan.SPREAD, () -> spread(predictor, provenance, scratch), (tile, traces) -> {});
      } else if (!round.first().equals(Plan.ESTIMATION)) {
        loop.pass(
            round.first(),
            () -> sounding(estimation(predictor, given, scratch)),
            (tile, soundings) -> {});
      } else {
        EstimationPass estimation = estimation(predictor, given, scratch);
        loop.pass(Plan.ESTIMATION, () -> estimation, (tile, events) -> {})
            .pass(Plan.STACK, () -> stack(estimation, provenance), (tile, stacks) -> {});
      }
      loop.finish();
      listener.report("Tiles", Faults.text("%,d", numbers.length));
    }
  }

  private EstimationPass estimation(Predictor<?> predictor, Parameters given, Scratch scratch) {
    Guide guide =
        workspace
            .input()
            .guide(Optional::empty)
            .map(field -> Guidance.around(field, given))
            .orElse(Guide.NONE);
    return new EstimationPass(
        predictor,
        guide,
        new Flattened(
            workspace.input().recordings(scratch),
            Choosing.surfaceIn(handover.notes()),
            predictor.time()),
        new Tiles(handover.open(EstimationJob.NODES, scratch)),
        of(round.first()).keyed(handover.note(KEY)));
  }

  /** The soundings need just what the search does. */
  private static SoundingPass sounding(EstimationPass like) {
    return new SoundingPass(
        like.predictor(), like.guide(), like.data(), like.nodes(), like.checkpoints());
  }

  /** There is no parameter dataset yet, so the events come from the tiles of the pass before. */
  private StackPass<NodeEvents> stack(EstimationPass estimation, Provenance provenance) {
    LongFunction<List<NodeEvents>> events =
        tile ->
            estimation
                .kept(new Tile<Place>(tile, estimation.members(tile)))
                .orElseThrow(
                    () ->
                        Faults.in(
                            estimation.checkpoints().workFolder(),
                            "the events of tile %d have gone. Check the disk, and submit again.",
                            tile));
    return new StackPass<>(
        estimation.predictor(),
        estimation.data(),
        estimation.tiles(),
        events,
        node -> node,
        StackJob.tilesOf(of(Plan.STACK), handover.note(KEY), estimation.data().data(), provenance));
  }

  private SpreadPass spread(Predictor<?> predictor, Provenance provenance, Scratch scratch) {
    ParameterDataset parameters =
        new ParameterDataset(Path.of(handover.note(SpreadJob.PARAMETERS)));
    scratch.onClose(parameters::close);
    provenance
        .with("the parameter dataset", Kind.identityOf(parameters.framework()))
        .requireAsRecorded();
    return new SpreadPass(
        predictor,
        new Stacks(parameters, handover.open(SpreadJob.STACKS, scratch)),
        new Tiles(handover.open(SpreadJob.TARGETS, scratch)),
        Optional.of(parameters.ground())
            .filter(any -> predictor.tracks().hasDepths())
            .map(ground -> new TargetDepths(handover.open(TargetDepths.NAME, scratch), ground)),
        Optional.empty(),
        of(Plan.SPREAD).keyed(handover.note(KEY)));
  }

  private Checkpoints of(Plan.Step pass) {
    return Objects.requireNonNull(checkpoints.get(pass));
  }
}
