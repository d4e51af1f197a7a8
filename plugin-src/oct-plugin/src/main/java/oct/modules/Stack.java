package oct.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import oct.BadInputException;
import oct.engine.Engine;
import oct.engine.Gather;
import oct.engine.Gather.Recorded;
import oct.engine.Method;
import oct.engine.NodeStack;
import oct.engine.Reconstruction;
import oct.flow.ModuleContext;
import oct.modules.settings.Settings;
import oct.modules.spool.Halos;
import oct.modules.spool.Recordings;
import oct.modules.spool.Scratch;
import oct.modules.stored.Kind;
import oct.modules.stored.ParameterDataset;
import oct.modules.stored.ParameterDataset.Stored;
import oct.modules.stored.StackFormat;
import oct.survey.Frame;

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
  Job begin(ModuleContext context, Engine engine, Scratch scratch) {
    ParameterDataset parameters = new ParameterDataset(context.parameters());
    onClose(parameters::close);
    return new Stacking(context, engine, parameters, new Recordings(scratch));
  }

  private static final class Stacking implements Job {
    private final ModuleContext context;
    private final Engine engine;
    private final ParameterDataset parameters;
    private final Recordings data;
    private final Settings settings;
    private final StackFormat format;
    private final Stage stage;

    Stacking(ModuleContext context, Engine engine, ParameterDataset parameters, Recordings data) {
      this.context = context;
      this.engine = engine;
      this.parameters = parameters;
      this.data = data;
      this.settings = parameters.settings().forStack(context.parameters());
      this.format = new StackFormat(parameters, settings);
      this.stage = new Stage(context, "Stacking");
    }

    @Override
    public void collect(List<Frame> frames) {
      data.add(frames);
    }

    @Override
    public Outflow run() {
      context.report("Input traces", data.end());
      context.report("Settings", settings.summary());
      Halos<Recorded> halos = data.halos(settings.method()::stackReach);
      stage.start(parameters.nodes());
      return new Outflow(
          format.framework(),
          LongStream.range(0, parameters.tiles()).mapToObj(tile -> stack(tile, halos)).iterator());
    }

    private List<Frame> stack(long number, Halos<Recorded> halos) {
      Method method = settings.method();
      List<Stored> tile = parameters.tile(number);
      List<NodeStack> stacks =
          halos.work(
              tile.stream().map(Stored::events).toList(),
              new Halos.Step<>(
                  events -> events.node().position(),
                  (traces, events) -> engine.stack(method, new Gather(traces), events),
                  events -> new NodeStack(events, dead(method), List.of())));
      List<Frame> frames = new ArrayList<>();
      for (int i = 0; i < tile.size(); i++) {
        frames.add(format.frame(stacks.get(i), tile.get(i).header()));
      }
      stage.advance(tile.size(), stacks.stream().filter(at -> at.finished().isDead()).count());
      if (number == parameters.tiles() - 1 && stage.isAllDead()) {
        throw new BadInputException(
            "No node of "
                + parameters.name()
                + " has input traces within its apertures. Check that the parameters belong to"
                + " this survey, or use larger apertures.");
      }
      return frames;
    }

    private static Reconstruction dead(Method method) {
      return new Reconstruction(new float[method.time().count()], 0);
    }

    @Override
    public void report() {
      context.report("Nodes", stage.summary());
    }
  }
}
