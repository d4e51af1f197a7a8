package oct.modules;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import oct.device.Devices;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.plan.Checkpoints;
import oct.plan.Provenance;
import oct.plan.Sizes;
import oct.plan.Spreader;
import oct.plan.Stage;
import oct.plan.Tile;
import oct.plan.Workspace;
import oct.predictor.Method;
import oct.predictor.Settings;
import oct.spool.OutputTraces;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.spool.Tiling;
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

/** Carries the stacks along their operators to the output traces, and passes those on in order. */
public final class Spread extends CollectingModule {
  private static final int TARGETS_IN_A_TILE = 1024;

  @Override
  public void serialInit(ModuleContext context) {
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      Settings settings = settings(context, parameters);
      try (Targets targets = parameters.targets(context.parameters())) {
        context.declareOutput(framework(targets, settings));
      }
    }
  }

  @Override
  Job begin(Means means) {
    Parameters given = means.context().parameters();
    ParameterDataset parameters = new ParameterDataset(given);
    onClose(parameters::close);
    Targets targets = parameters.targets(given);
    onClose(targets::close);
    return new Spreading(means, parameters, targets);
  }

  private static Settings settings(ModuleContext context, ParameterDataset parameters) {
    return Stacks.settingsOf(context.input(), parameters).forSpread(context.parameters());
  }

  private static Framework framework(Targets targets, Settings settings) {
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

  private static final class Spreading implements Job {
    private final ModuleContext context;
    private final Workspace workspace;
    private final Devices devices;
    private final Scratch scratch;
    private final Checkpoints checkpoints;
    private final Targets targets;
    private final Settings settings;
    private final Stacks stacks;
    private @Nullable Stage stage;

    Spreading(Means means, ParameterDataset parameters, Targets targets) {
      this.targets = targets;
      context = means.context();
      workspace = means.workspace();
      devices = means.devices();
      scratch = means.scratch();
      checkpoints = workspace.checkpoints(Spreader.STAGE);
      settings = settings(context, parameters);
      stacks = new Stacks(parameters, settings.method(), scratch);
      workspace.foresee(Sizes.ofOutput(targets.framework(), targets.leastCount()));
    }

    @Override
    public void collect(List<Frame> frames) {
      stacks.add(frames);
    }

    @Override
    public Outflow run() {
      stacks.requireComplete();
      context.report("Output geometry", targets.summary());
      context.report("Settings", settings.summary());
      Spool places = targets.spooled(scratch);
      Map<String, String> basis =
          new TreeMap<>(
              Map.of(
                  "the stack",
                  Provenance.of(stacks.spool()),
                  "the parameter dataset",
                  Kind.identityOf(context.input()),
                  "the output geometry",
                  Provenance.of(places),
                  Devices.KIND,
                  devices.kind()));
      checkpoints.restOn(basis);
      workspace.foresee(
          Sizes.ofOutput(targets.framework(), places.size())
              .and(Sizes.ofWork(stacks.spool(), settings.method(), 0)));
      OutputTraces results = spread(places, checkpoints.keyed(basis, settings.summary()));
      return new Outflow(
          framework(targets, settings),
          new OutputVolumes(
              targets, results, done -> context.progress("Writing", done, places.size())));
    }

    private OutputTraces spread(Spool places, Checkpoints tiles) {
      Method method = settings.method();
      OutputTraces results = results(places.size(), method.time().count());
      Stage own = workspace.stage(context, "Spreading", places.size(), tiles);
      stage = own;
      devices
          .share(
              Tile.numbered(new Tiling(places, method.spreadReach(0), TARGETS_IN_A_TILE).tiles()),
              engine -> new Spreader(engine, method, stacks, results, tiles)::spread)
          .forEachRemaining(
              traces ->
                  own.advance(
                      traces.size(), traces.stream().filter(Reconstruction::isDead).count()));
      if (own.isAllDead()) {
        checkpoints.discard();
        throw OutputGeometry.misses(targets, stacks.spool(), "stacked nodes");
      }
      return results;
    }

    private OutputTraces results(long count, int samples) {
      Optional<Path> kept = checkpoints.file("traces");
      if (kept.isEmpty()) {
        scratch.requireRoom((double) count * OutputTraces.bytes(samples), count + " output traces");
      }
      return new OutputTraces(kept.map(scratch::kept).orElseGet(scratch::file), count, samples);
    }

    @Override
    public void report() {
      Objects.requireNonNull(stage).report("Output traces");
    }
  }
}
