package oct.plan;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Volume;
import oct.plan.Tiles.Place;
import oct.predictor.Guidance;
import oct.predictor.Guidance.Prior;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.stored.Kind;
import oct.stored.ParameterFormat;
import oct.surface.HeaderStatics;
import oct.surface.Surface;
import oct.surface.Topography;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.VelocityField;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import oct.tuning.BlindTuning.Choice;
import org.jspecify.annotations.Nullable;

/** Chooses the settings from the whole input, lays out the nodes, and finds their events. */
public final class EstimationJob implements ModuleJob {
  static final String NODES = "nodes";

  /**
   * Marks tiles that were cut after their blocks, without dead nodes. Format version 1 lacks it.
   */
  private static final String LIVE_NODES = "live-nodes";

  /** Marks tiles for a grid with round values and the survey's CDP numbers. Older ones lack it. */
  private static final String ROUND_GRID = "round-grid";

  private final Resources own;
  private final ModuleContext context;
  private final Checkpoints checkpoints;
  private final Recordings data;
  private final Guidance guidance;
  private final Loop loop;
  private final MeanSemblance semblance = new MeanSemblance();
  private final ShopHeaders headers;
  private final List<Frame> ready = new ArrayList<>();

  private @Nullable Reconnaissance reconnaissance;
  private @Nullable Intake intake;
  private @Nullable Choosing choosing;
  private @Nullable Choice choice;
  private @Nullable ParameterFormat format;

  public EstimationJob(Resources own) {
    this.own = own;
    context = own.context();
    guidance = new Guidance(context);
    checkpoints = own.workspace().checkpoints(Plan.ESTIMATION);
    data = own.workspace().input().recordings(own.scratch());
    reconnaissance = new Reconnaissance(own);
    headers = new ShopHeaders(own);
    loop =
        own.loop()
            .reduction(Plan.DRAFT, () -> choosing().draft())
            .reduction(Plan.SURFACE, () -> choosing().solve())
            .reduction(Plan.SETTINGS, () -> choice = choosing().finish())
            .pass(Plan.ESTIMATION, this::layOut, this::passOn);
    for (Plan.Step pass : List.of(Plan.SOUNDING, Plan.SECOND_SOUNDING)) {
      Checkpoints tiles = own.workspace().checkpoints(pass);
      loop.pass(
          pass,
          () -> choosing().open(pass, tiles),
          (tile, soundings) -> choosing().take(soundings));
    }
  }

  @Override
  public void collect(List<Frame> frames) {
    data.add(HeaderStatics.toFit(frames, context.parameters(), context.input().time()));
    Objects.requireNonNull(reconnaissance).add(frames);
    headers.add(frames);
    guidance.add(frames);
  }

  @Override
  public boolean fill(Volume output) {
    ready.clear();
    while (ready.isEmpty()) {
      if (!loop.advance()) {
        return false;
      }
    }
    output.fill(Objects.requireNonNull(format).framework(), List.copyOf(ready));
    return true;
  }

  private Choosing choosing() {
    if (choosing == null) {
      intake = endInput();
      choosing = new Choosing(own, intake);
    }
    return choosing;
  }

  private Intake endInput() {
    own.end(data);
    Reconnaissance seen = Objects.requireNonNull(reconnaissance);
    // Where the stations move, its censuses take over 100 MB, which the tiles will need.
    reconnaissance = null;
    Framework input = context.input();
    SharedInput shared = own.workspace().input();
    Topography ground = seen.ground();
    seen.compareSurveys(data);
    boolean rounds = !checkpoints.hasTiles() || checkpoints.notes(ROUND_GRID).isPresent();
    if (rounds) {
      checkpoints.keep(ROUND_GRID, Map.of());
    }
    Targets targets =
        new OutputGeometry(context.parameters(), input.time(), input.unit())
            .over(seen.acquisition(data, rounds));
    own.scratch().onClose(targets::close);
    context.report("Output geometry", targets.summary());
    own.workspace().foresee(Sizes.ofOutput(targets.framework(), targets.leastCount()));
    Spool places = targets.spooled(own.scratch());
    Optional<VelocityField> field = shared.guide(guidance::field);
    Prior prior = guidance.end(field);
    Provenance provenance =
        new Provenance(checkpoints, own.devices())
            .withInput(data.spool(), input)
            .with("the output geometry", places);
    field.ifPresent(
        guide -> provenance.with("the guide", "velocities with checksum " + guide.digest()));
    return new Intake(
        data,
        targets,
        places,
        prior,
        seen.blankSurface(),
        ground,
        seen.mutes(),
        headers.end(),
        provenance.device(),
        checkpoints.keyed(provenance.record()));
  }

  private EstimationPass layOut() {
    Intake known = Objects.requireNonNull(intake);
    Settings settings = Objects.requireNonNull(choice).settings();
    Surface surface = choice.surface();
    Predictor<?> predictor = settings.predictor();
    Targets targets = known.targets();
    boolean isVersionOne = checkpoints.hasTiles() && checkpoints.notes(LIVE_NODES).isEmpty();
    Reach reach = predictor.searchReach();
    Spool nodes =
        nodes(predictor, known.places(), at -> isVersionOne || data.spool().hasAnyNear(at, reach));
    if (nodes.size() == 0) {
      throw OutputGeometry.misses(targets, data.spool(), "input traces");
    }
    Handover handover = own.workspace().handoverOf(Plan.ESTIMATION);
    Tiles tiles = new Tiles(handover.spool(NODES, own.scratch()));
    if (isVersionOne) {
      tiles.ofNodesInVersionOne(nodes, predictor);
    } else {
      checkpoints.keep(LIVE_NODES, Map.of());
      tiles.ofNodes(nodes, predictor);
    }
    own.workspace()
        .foresee(
            Sizes.ofOutput(targets.framework(), known.places().size())
                .and(Sizes.ofWork(data.spool(), predictor, tiles.shape().nodes())));
    Notes notes = targets.notes();
    context
        .parameters()
        .text(HeaderStatics.NAME)
        .ifPresent(state -> notes.put(HeaderStatics.NAME, state));
    format =
        new ParameterFormat(
            settings,
            tiles.shape(),
            known
                .headers()
                .apply(
                    new ParameterFormat.Output(
                        notes, targets.framework().binGrid(), targets.attachments(own.scratch())))
                .with(surface, own.scratch())
                .with(new Notes().put(Audit.INPUT, Long.toString(data.spool().digest())), Map.of())
                .with(known.ground(), known.mutes(), context.input(), own.scratch()),
            data.spool().digest()
                + " "
                + nodes.digest()
                + " "
                + known.device()
                + (predictor.tracks().hasDepths() ? " " + known.ground().text().hashCode() : ""));
    handover.make(
        tiles.count(),
        Choosing.with(
            surface, SharedPasses.notesOn(settings, Kind.identityOf(format.framework()))));
    return new EstimationPass(
        predictor,
        known.prior().guide(),
        new Flattened(data, surface, predictor.time()),
        tiles,
        checkpoints.keyed(Kind.identityOf(format.framework())));
  }

  /** The wanted nodes. One that is a target keeps that target's labels. */
  private Spool nodes(Predictor<?> predictor, Spool targets, Predicate<Position> isWanted) {
    Spool nodes = new Spool(own.scratch());
    if (predictor.isCoarse()) {
      predictor
          .nodes(visitor -> targets.forEach(target -> visitor.accept(target.position())))
          .stream()
          .filter(isWanted)
          .forEach(node -> nodes.add(node, nodes.size(), ByteBuffer.allocate(0)));
    } else {
      targets.forEach(
          target -> {
            if (isWanted.test(target.position())) {
              nodes.add(target.position(), target.number(), targets.read(target));
            }
          });
    }
    return nodes;
  }

  private void passOn(Tile<Place> tile, List<NodeEvents> events) {
    ParameterFormat dataset = Objects.requireNonNull(format);
    for (int i = 0; i < events.size(); i++) {
      semblance.include(events.get(i));
      ready.add(
          dataset.frame(
              tile.number() * dataset.framework().framesPerVolume() + i,
              events.get(i),
              tile.members().get(i).labels()));
    }
  }

  @Override
  public void report() {
    loop.progress().report("Nodes");
    context.report("Mean semblance", semblance.summary());
  }
}
