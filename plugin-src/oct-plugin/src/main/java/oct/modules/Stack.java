package oct.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import oct.BadInputException;
import oct.device.Devices;
import oct.flow.ModuleContext;
import oct.plan.Checkpoints;
import oct.plan.Provenance;
import oct.plan.Sizes;
import oct.plan.Stacker;
import oct.plan.Stage;
import oct.plan.Tile;
import oct.plan.Workspace;
import oct.predictor.NodeStack;
import oct.predictor.Settings;
import oct.spool.Inspection;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
import oct.stored.StackFormat;
import oct.survey.Frame;
import org.jspecify.annotations.Nullable;

/** Sums the input along the events of a parameter dataset, and passes on a stack dataset. */
public final class Stack extends CollectingModule {
  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    Recordings.requireCoordinates(context.input());
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      parameters.requireFit(context.input());
      Settings settings = parameters.settings().forStack(context.parameters());
      context.declareOutput(new StackFormat(parameters, settings).framework());
    }
  }

  @Override
  Job begin(Means means) {
    ParameterDataset parameters = new ParameterDataset(means.context().parameters());
    onClose(parameters::close);
    return new Stacking(means, parameters);
  }

  private static final class Stacking implements Job {
    private final ModuleContext context;
    private final Workspace workspace;
    private final Devices devices;
    private final Checkpoints checkpoints;
    private final ParameterDataset parameters;
    private final Recordings data;
    private final Settings settings;
    private final StackFormat format;
    private @Nullable Stage stage;

    Stacking(Means means, ParameterDataset parameters) {
      this.parameters = parameters;
      context = means.context();
      workspace = means.workspace();
      devices = means.devices();
      checkpoints = workspace.checkpoints(Stacker.STAGE);
      data = workspace.input().recordings(means.scratch());
      settings = parameters.settings().forStack(context.parameters());
      format = new StackFormat(parameters, settings);
    }

    @Override
    public void collect(List<Frame> frames) {
      data.add(frames);
    }

    @Override
    public Outflow run() {
      context.report("Input traces", data.end());
      Inspection.of(data).forEach(fault -> context.report("Input fault", fault));
      context.report("Settings", settings.summary());
      checkpoints.restOn(
          Map.of(
              "the input",
              Provenance.of(data.spool(), context.input()),
              "the parameter dataset",
              Kind.identityOf(parameters.framework()),
              Devices.KIND,
              devices.kind()));
      workspace.foresee(Sizes.ofWork(data.spool(), settings.method(), parameters.nodes()));
      Checkpoints tiles = Stacker.tilesOf(checkpoints, parameters, data, devices);
      stage = workspace.stage(context, "Stacking", parameters.nodes(), tiles);
      return Outflow.of(
          format.framework(),
          devices.share(
              Tile.numbered(LongStream.range(0, parameters.tiles()).mapToObj(parameters::tile)),
              engine -> {
                Stacker stacker = new Stacker(engine, settings.method(), data, tiles);
                return tile -> Map.entry(tile, stacker.stack(tile.map(Stored::events)));
              }),
          done -> frames(done.getKey().members(), done.getValue()));
    }

    private List<Frame> frames(List<Stored> tile, List<NodeStack> stacks) {
      List<Frame> frames = new ArrayList<>();
      for (int i = 0; i < tile.size(); i++) {
        frames.add(format.frame(stacks.get(i), tile.get(i).header()));
      }
      stage().advance(tile.size(), stacks.stream().filter(at -> at.finished().isDead()).count());
      if (stage().isAllDead()) {
        checkpoints.discard();
        throw new BadInputException(
            "No node of "
                + parameters.name()
                + " has input traces within its apertures. Check that the parameters belong to"
                + " this survey, or use larger apertures.");
      }
      return frames;
    }

    private Stage stage() {
      return Objects.requireNonNull(stage);
    }

    @Override
    public void report() {
      stage().report("Nodes");
    }
  }
}
