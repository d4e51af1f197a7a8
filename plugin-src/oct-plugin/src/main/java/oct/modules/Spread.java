package oct.modules;

import java.util.List;
import oct.engine.Engine;
import oct.engine.Method;
import oct.engine.NodeStack;
import oct.engine.Reconstruction;
import oct.flow.ModuleContext;
import oct.modules.settings.Settings;
import oct.modules.spool.Entry;
import oct.modules.spool.Halos;
import oct.modules.spool.Results;
import oct.modules.spool.Scratch;
import oct.modules.spool.Spool;
import oct.modules.spool.Tiling;
import oct.modules.stored.ParameterDataset;
import oct.modules.stored.Stacks;
import oct.modules.targets.Geometry;
import oct.modules.targets.OutputVolumes;
import oct.modules.targets.Targets;
import oct.survey.Frame;
import oct.survey.Framework;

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
  Job begin(ModuleContext context, Engine engine, Scratch scratch) {
    ParameterDataset parameters = new ParameterDataset(context.parameters());
    onClose(parameters::close);
    Targets targets = parameters.targets(context.parameters());
    onClose(targets::close);
    return new Spreading(context, engine, scratch, parameters, targets);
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
    private final Engine engine;
    private final Scratch scratch;
    private final Targets targets;
    private final Settings settings;
    private final Stacks stacks;
    private final Stage stage;

    Spreading(
        ModuleContext context,
        Engine engine,
        Scratch scratch,
        ParameterDataset parameters,
        Targets targets) {
      this.context = context;
      this.engine = engine;
      this.scratch = scratch;
      this.targets = targets;
      this.settings = settings(context, parameters);
      this.stacks = new Stacks(parameters, settings.method(), scratch);
      this.stage = new Stage(context, "Spreading");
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
      Method method = settings.method();
      Spool places = targets.spooled(scratch);
      Tiling tiling = new Tiling(places, method.spreadReach(0), TARGETS_IN_A_TILE);
      Halos<NodeStack> halos = stacks.halos();
      Results results = new Results(scratch, places.size(), method.time().count());
      stage.start(places.size());
      tiling.tiles().forEachOrdered(tile -> spread(tile, halos, results));
      if (stage.isAllDead()) {
        throw Geometry.misses(targets, stacks.spool(), "stacked nodes");
      }
      return new Outflow(
          framework(targets, settings),
          new OutputVolumes(
              targets, results, done -> context.progress("Writing", done, places.size())));
    }

    private void spread(List<Entry> tile, Halos<NodeStack> halos, Results results) {
      Reconstruction dead = new Reconstruction(new float[0], 0);
      List<Reconstruction> traces =
          halos.work(
              tile.stream().map(Entry::position).toList(),
              new Halos.Step<>(
                  position -> position,
                  (inReach, positions) -> engine.spread(settings.method(), inReach, positions),
                  position -> dead));
      for (int i = 0; i < tile.size(); i++) {
        results.put(tile.get(i).number(), traces.get(i));
      }
      stage.advance(tile.size(), traces.stream().filter(Reconstruction::isDead).count());
    }

    @Override
    public void report() {
      context.report("Output traces", stage.summary());
    }
  }
}
