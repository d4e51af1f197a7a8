package oct.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import oct.Faults;
import oct.device.Devices;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.plan.Checkpoints;
import oct.plan.Estimator;
import oct.plan.Nodes;
import oct.plan.Nodes.Labelled;
import oct.plan.Provenance;
import oct.plan.Sizes;
import oct.plan.Stage;
import oct.plan.Tile;
import oct.plan.Workspace;
import oct.predictor.Guidance;
import oct.predictor.Guidance.Prior;
import oct.predictor.Guide;
import oct.predictor.Method;
import oct.predictor.NodeEvents;
import oct.predictor.Settings;
import oct.spool.Inspection;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.stored.Kind;
import oct.stored.ParameterFormat;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.VelocityField;
import oct.targets.LineNumbers;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import oct.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Finds the events at every node, and passes them on as a parameter dataset. */
public final class ParameterEstimation extends CollectingModule {
  @Override
  public void serialInit(ModuleContext context) {
    Framework input = context.input();
    Kind.requireSeismic(input);
    Recordings.requireCoordinates(input);
    geometry(context).template().ifPresent(Targets::close);
    new Guidance(context);
    context.declareOutput(
        ParameterFormat.provisional(Settings.provisional(context.parameters(), input)));
  }

  @Override
  Job begin(Means means) {
    return new Estimation(means);
  }

  private static OutputGeometry geometry(ModuleContext context) {
    return new OutputGeometry(context.parameters(), context.input().time(), context.input().unit());
  }

  private static final class Estimation implements Job {
    private static final String SETTINGS = "settings";

    /** Marks tiles without dead nodes. Those of format version 1 lack it. */
    private static final String LIVE_NODES = "live-nodes";

    private final ModuleContext context;
    private final Workspace workspace;
    private final Devices devices;
    private final Scratch scratch;
    private final Checkpoints checkpoints;
    private final Recordings data;
    private final Guidance guidance;
    private final MeanSemblance semblance = new MeanSemblance();
    private final LineNumbers numbers = new LineNumbers();
    private @Nullable Stage stage;

    Estimation(Means means) {
      context = means.context();
      workspace = means.workspace();
      devices = means.devices();
      scratch = means.scratch();
      guidance = new Guidance(context);
      checkpoints = workspace.checkpoints(Estimator.STAGE);
      data = workspace.input().recordings(scratch);
    }

    @Override
    public void collect(List<Frame> frames) {
      data.add(frames);
      numbers.add(frames);
      guidance.add(frames);
    }

    @Override
    public Outflow run() {
      context.report("Input traces", data.end());
      Inspection.of(data).forEach(fault -> context.report("Input fault", fault));
      try (Targets targets = geometry(context).over(data.spool(), bins())) {
        context.report("Output geometry", targets.summary());
        workspace.foresee(Sizes.ofOutput(targets.framework(), targets.leastCount()));
        Spool places = targets.spooled(scratch);
        Optional<VelocityField> field = workspace.input().guide(guidance::field);
        Prior prior = guidance.end(field);
        Map<String, String> basis = new TreeMap<>();
        basis.put("the input", Provenance.of(data.spool(), context.input()));
        basis.put("the output geometry", Provenance.of(places));
        basis.put(Devices.KIND, devices.kind());
        field.ifPresent(own -> basis.put("the guide", "velocities with checksum " + own.digest()));
        checkpoints.restOn(basis);
        Checkpoints tuned = checkpoints.keyed(basis);
        Settings settings =
            tuned.notes(SETTINGS).map(this::restore).orElseGet(() -> choose(places, prior));
        context.report("Settings", settings.summary());
        Method method = settings.method();
        Nodes nodes = new Nodes(method, places, wanted(method), scratch);
        if (!data.halos(method::searchReach).reachAny(nodes.tiling())) {
          throw OutputGeometry.misses(targets, data.spool(), "input traces");
        }
        tuned.keep(SETTINGS, settings.notes().properties());
        workspace.foresee(
            Sizes.ofOutput(targets.framework(), places.size())
                .and(Sizes.ofWork(data.spool(), method, nodes.shape().nodes())));
        return outflow(
            nodes,
            method,
            prior.guide(),
            new ParameterFormat(
                settings,
                nodes.shape(),
                new ParameterFormat.Output(
                    targets.notes(), targets.framework().binGrid(), targets.attachments(scratch)),
                data.spool().digest() + " " + nodes.digest() + " " + devices.kind()));
      }
    }

    /** A node with no trace in reach is left out, except among tiles that were made with it. */
    private Predicate<Position> wanted(Method method) {
      if (checkpoints.hasTiles() && checkpoints.notes(LIVE_NODES).isEmpty()) {
        return node -> true;
      }
      checkpoints.keep(LIVE_NODES, Map.of());
      return node -> data.spool().hasAnyNear(node, method.searchReach(node.halfOffset().length()));
    }

    private Optional<BinGrid> bins() {
      return workspace.input().bins(() -> context.input().binGrid().or(numbers::grid));
    }

    private Settings choose(Spool places, Prior prior) {
      return Settings.isPaper(context.parameters())
          ? Settings.paper(context.parameters(), context.input(), data, prior)
          : Tuning.choose(context, devices.first(), data, prior, places);
    }

    private Settings restore(Map<String, String> properties) {
      Parameters notes = Notes.in(properties);
      if (notes.text(Settings.BLIND_SCORE).isPresent()) {
        context.report(
            "Blind test",
            Faults.text(
                "%s dB on %s traces",
                notes.text(Settings.BLIND_SCORE).orElseThrow(),
                notes.text(Settings.BLIND_TRACES).orElseThrow()));
      }
      Framework in = context.input();
      return Settings.storedIn(
          new Framework(
              in.time(), in.axes(), in.headers(), in.unit(), in.binGrid(), properties, Map.of()));
    }

    private Outflow outflow(Nodes nodes, Method method, Guide guide, ParameterFormat format) {
      if (workspace.part() == Workspace.Part.PREPARATION) {
        workspace.input().seal(data);
        context.report(
            "Nodes", Faults.text("%,d in %,d tiles", nodes.shape().nodes(), nodes.shape().tiles()));
        return new Outflow(
            format.framework(), nodes.tiles().map(tile -> blank(tile, format)).iterator());
      }
      Checkpoints tiles = Estimator.tilesOf(checkpoints, format.framework());
      stage = workspace.stage(context, "Estimating", nodes.shape().nodes(), tiles);
      return Outflow.of(
          format.framework(),
          devices.share(
              Tile.numbered(nodes.tiles()),
              engine -> {
                Estimator estimator = new Estimator(engine, method, guide, data, tiles);
                return tile -> Map.entry(tile, estimator.estimate(tile.map(Labelled::node)));
              }),
          done -> frames(done.getKey().members(), done.getValue(), format));
    }

    private static List<Frame> blank(List<Labelled> tile, ParameterFormat format) {
      return tile.stream()
          .map(at -> format.frame(new NodeEvents(at.node(), List.of()), at.labels()))
          .toList();
    }

    private List<Frame> frames(
        List<Labelled> tile, List<NodeEvents> events, ParameterFormat format) {
      List<Frame> frames = new ArrayList<>();
      for (int i = 0; i < tile.size(); i++) {
        semblance.include(events.get(i));
        frames.add(format.frame(events.get(i), tile.get(i).labels()));
      }
      Objects.requireNonNull(stage)
          .advance(tile.size(), events.stream().filter(at -> at.tracks().isEmpty()).count());
      return frames;
    }

    @Override
    public void report() {
      if (stage != null) {
        stage.report("Nodes");
        context.report("Mean semblance", semblance.summary());
      }
    }
  }
}
