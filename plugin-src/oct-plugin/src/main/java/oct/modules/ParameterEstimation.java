package oct.modules;

import java.util.ArrayList;
import java.util.List;
import oct.engine.Engine;
import oct.engine.Gather;
import oct.engine.Gather.Recorded;
import oct.engine.Method;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.flow.ModuleContext;
import oct.modules.Nodes.Labelled;
import oct.modules.settings.Settings;
import oct.modules.spool.Halos;
import oct.modules.spool.Recordings;
import oct.modules.spool.Scratch;
import oct.modules.spool.Spool;
import oct.modules.stored.Kind;
import oct.modules.stored.ParameterFormat;
import oct.modules.targets.Geometry;
import oct.modules.targets.Targets;
import oct.modules.tuning.Tuning;
import oct.survey.Frame;
import oct.survey.Framework;

/** Finds the events at every node, and passes them on as a parameter dataset. */
public final class ParameterEstimation extends CollectingModule {
  @Override
  public void serialInit(ModuleContext context) {
    Framework input = context.input();
    Kind.requireSeismic(input);
    Recordings.requireCoordinates(input);
    geometry(context).template().ifPresent(Targets::close);
    context.declareOutput(
        ParameterFormat.provisional(Settings.provisional(context.parameters(), input)));
  }

  @Override
  Job begin(ModuleContext context, Engine engine, Scratch scratch) {
    return new Estimation(context, engine, scratch);
  }

  private static Geometry geometry(ModuleContext context) {
    return new Geometry(context.parameters(), context.input().time(), context.input().unit());
  }

  private static final class Estimation implements Job {
    private final ModuleContext context;
    private final Engine engine;
    private final Scratch scratch;
    private final Recordings data;
    private final Stage stage;
    private final MeanSemblance semblance = new MeanSemblance();

    Estimation(ModuleContext context, Engine engine, Scratch scratch) {
      this.context = context;
      this.engine = engine;
      this.scratch = scratch;
      this.data = new Recordings(scratch);
      this.stage = new Stage(context, "Estimating");
    }

    @Override
    public void collect(List<Frame> frames) {
      data.add(frames);
    }

    @Override
    public Outflow run() {
      context.report("Input traces", data.end());
      try (Targets targets = geometry(context).over(data.spool(), context.input())) {
        context.report("Output geometry", targets.summary());
        Spool places = targets.spooled(scratch);
        Settings settings =
            Settings.isPaper(context.parameters())
                ? Settings.paper(context.parameters(), context.input(), data)
                : Tuning.choose(context, engine, data, places);
        context.report("Settings", settings.summary());
        Method method = settings.method();
        Nodes nodes = new Nodes(method, places, scratch);
        Halos<Recorded> halos = data.halos(method::searchReach);
        if (!halos.reachAny(nodes.tiling())) {
          throw Geometry.misses(targets, data.spool(), "input traces");
        }
        ParameterFormat format =
            new ParameterFormat(
                settings,
                nodes.shape(),
                new ParameterFormat.Output(
                    targets.notes(), targets.framework().binGrid(), targets.attachments(scratch)),
                data.spool().digest() + " " + nodes.digest() + " " + device());
        stage.start(nodes.shape().nodes());
        return new Outflow(
            format.framework(),
            nodes.tiles().map(tile -> estimate(tile, method, halos, format)).iterator());
      }
    }

    // Results depend on the engine and its device, but not on how many threads it was given.
    private String device() {
      return engine.description().replaceAll("\\d+ (thread|compute unit)s?", "");
    }

    private List<Frame> estimate(
        List<Labelled> tile, Method method, Halos<Recorded> halos, ParameterFormat format) {
      List<NodeEvents> events =
          halos.work(
              tile.stream().map(Labelled::node).toList(),
              new Halos.Step<>(
                  Node::position,
                  (traces, nodes) -> engine.estimate(method, new Gather(traces), nodes),
                  node -> new NodeEvents(node, List.of())));
      List<Frame> frames = new ArrayList<>();
      for (int i = 0; i < tile.size(); i++) {
        semblance.include(events.get(i));
        frames.add(format.frame(events.get(i), tile.get(i).labels()));
      }
      stage.advance(tile.size(), events.stream().filter(at -> at.tracks().isEmpty()).count());
      return frames;
    }

    @Override
    public void report() {
      context.report("Nodes", stage.summary());
      context.report("Mean semblance", semblance.summary());
    }
  }
}
