package oct.plan;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.spool.OutputTraces;
import oct.spool.Spool;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.Stacks;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Reconstruction;
import oct.targets.OutputGeometry;
import oct.targets.OutputVolumes;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the stacks of all nodes, predicts the targets from them, and passes those on in order.
 */
public final class SpreadJob implements ModuleJob {
  static final String STACKS = "stacks";
  static final String TARGETS = "targets";
  static final String PARAMETERS = "parameters";

  private final Resources own;
  private final ModuleContext context;
  private final ParameterDataset parameters;
  private final Targets targets;
  private final Checkpoints checkpoints;
  private final Handover handover;
  private final Settings settings;
  private final Framework framework;
  private final Stacks stacks;
  private final Trust trust;
  private final Loop loop;
  private @Nullable OutputTraces traces;
  private Iterator<List<Frame>> volumes = Collections.emptyIterator();

  public SpreadJob(Resources own) {
    this.own = own;
    context = own.context();
    parameters = new ParameterDataset(context.parameters());
    own.scratch().onClose(parameters::close);
    targets = parameters.targets(context.parameters());
    own.scratch().onClose(targets::close);
    checkpoints = own.workspace().checkpoints(Plan.SPREAD);
    handover = own.workspace().handoverOf(Plan.SPREAD);
    settings = settings(context, parameters);
    framework = framework(targets, settings);
    trust = new Trust(settings);
    stacks = new Stacks(parameters, handover.spool(STACKS, own.scratch()));
    own.workspace().foresee(Sizes.ofOutput(targets.framework(), targets.leastCount()));
    loop =
        own.loop()
            .reduction(Plan.GATHERING, stacks::requireComplete)
            .pass(Plan.SPREAD, this::open, (tile, kept) -> {})
            .reduction(Plan.OUTPUT, this::readBack);
  }

  /** Those that the input was stacked with, and what the module's parameters override. */
  public static Settings settings(ModuleContext context, ParameterDataset parameters) {
    return Stacks.settingsOf(context.input(), parameters).forSpread(context.parameters());
  }

  /** That of the output. */
  public static Framework framework(Targets targets, Settings settings) {
    Framework bare = targets.framework();
    return new Framework(
        bare.time(),
        bare.axes(),
        bare.headers(),
        bare.unit(),
        bare.binGrid(),
        settings.notes().putAll(targets.notes()).properties(),
        bare.attachments());
  }

  @Override
  public void collect(List<Frame> frames) {
    stacks.add(frames);
  }

  @Override
  public boolean fill(Volume output) {
    loop.finish();
    if (!volumes.hasNext()) {
      return false;
    }
    output.fill(framework, volumes.next());
    return true;
  }

  private SpreadPass open() {
    context.report("Output geometry", targets.summary());
    context.report("Settings", settings.summary());
    Predictor<?> predictor = settings.predictor();
    Spool places = targets.spooled(own.scratch());
    Map<String, String> provenance =
        new Provenance(checkpoints, own.devices())
            .with("the stack", stacks.spool())
            .with("the parameter dataset", Kind.identityOf(context.input()))
            .with("the output geometry", places)
            .record();
    own.workspace()
        .foresee(
            Sizes.ofOutput(targets.framework(), places.size())
                .and(Sizes.ofWork(stacks.spool(), predictor, 0)));
    Tiles tiles =
        new Tiles(handover.spool(TARGETS, own.scratch()))
            .ofTargets(places, predictor.spreadReach());
    String key = provenance + ", " + settings.key();
    Map<String, String> notes = SharedPasses.notesOn(settings, key);
    notes.put(PARAMETERS, parameters.name());
    handover.make(tiles.count(), notes);
    traces = outputTraces(places.size(), predictor.time().count());
    return new SpreadPass(predictor, stacks, tiles, Optional.of(traces), checkpoints.keyed(key));
  }

  private OutputTraces outputTraces(long count, int samples) {
    Optional<Path> kept = checkpoints.file("traces");
    if (kept.isEmpty()) {
      own.scratch()
          .requireRoom((double) count * OutputTraces.bytes(samples), count + " output traces");
    }
    return new OutputTraces(
        kept.map(own.scratch()::kept).orElseGet(own.scratch()::file), count, samples);
  }

  private void readBack() {
    if (loop.progress().isAllDead()) {
      checkpoints.discard();
      throw OutputGeometry.misses(targets, stacks.spool(), "stacked nodes");
    }
    OutputTraces all = Objects.requireNonNull(traces);
    volumes =
        new OutputVolumes(
            targets, all, this::finish, done -> context.progress("Writing", done, all.size()));
  }

  private Reconstruction finish(Targets.Target target, Reconstruction computed) {
    Reconstruction trace = trust.judge(computed);
    return trace.isDead()
        ? trace
        : trace.with(
            parameters
                .surface()
                .putBack(target.position(), target.header(), trace.samples(), framework.time()));
  }

  @Override
  public void report() {
    loop.progress().report("Output traces");
    trust.report(context);
  }
}
