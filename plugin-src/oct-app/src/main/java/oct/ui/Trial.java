package oct.ui;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import oct.flow.Chain;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.FlowRunner;
import oct.flow.ModuleSpec;
import oct.flow.OpenModules;
import oct.flow.Setting;
import oct.flow.Step;
import oct.flow.Volume;
import oct.job.HeardWarnings;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.survey.Aperture;
import oct.survey.Frame;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.Targets.Target;
import oct.view.OpenDataset;
import oct.view.OpenDatasets;
import oct.view.TracePanel;
import org.jspecify.annotations.Nullable;

/**
 * Previews flows in this process, and leaves the folder as it is.
 *
 * <p>A preview runs the real modules on the input near one bin, with the template of a {@link
 * PreviewGather} in place of the grid.
 */
final class Trial implements FlowListener {
  /** Enough for the apertures that the default method tunes itself to. */
  private static final int USUAL_INPUT = 12_000;

  /** The input of a preview is held in memory. */
  private static final int MOST_INPUT_SAMPLES = 60_000_000;

  /**
   * @param recorded how many traces the bin has; each place of the gather shows one at most
   * @param after the bin as the flow would write it
   * @param summary what the modules reported
   * @param regular the bin as it leaves OCT Spread
   * @param modulesAfter the names of those that make the one of the other
   * @param score in dB, on so many {@link WithheldTraces}
   * @param scoredOn the same for two previews that withheld the same
   */
  record Preview(
      Vector2 midpoint,
      int recorded,
      TracePanel before,
      TracePanel after,
      TracePanel difference,
      Map<String, String> summary,
      TracePanel regular,
      List<String> modulesAfter,
      @Nullable Double score,
      int scored,
      String scoredOn,
      List<String> warnings) {}

  private final OpenDatasets datasets;
  private final Descriptor descriptor;
  private final Map<String, String> summary = new LinkedHashMap<>();
  private final PageWords words;
  private volatile CommandProcess.Stage stage = new CommandProcess.Stage("Reading", 0, 1);
  private volatile boolean cancelled;

  Trial(OpenDatasets datasets, Descriptor descriptor, PageWords words) {
    this.words = words;
    this.datasets = datasets;
    this.descriptor = descriptor;
  }

  Preview preview(List<Flow> flows, Optional<Vector2> point) {
    try (HeardWarnings heard = new HeardWarnings();
        OutputPlan plan = new OutputPlan(flows, datasets);
        Scratch scratch = new Scratch()) {
      List<Target> targets = plan.gatherAt(point);
      Vector2 centre = targets.get(0).position().midpoint();
      Path folder = scratch.folder();
      Path template = folder.resolve("gather.js");
      Path result = folder.resolve("result.js");
      double least = 3 * plan.bins().alongInline().length();
      double radius = Math.max(least, reach(flows));
      Flow head = PreviewFlows.upToTheStack(flows, output(result));
      OpenDataset input = datasets.get(head.steps().get(0).parameters());
      WithheldTraces withheld =
          WithheldTraces.among(
              near(input, centre, least), targets.stream().map(Target::position).toList());

      Predicate<Position> bin = OpenDataset.bin(centre, plan.bins());
      BinCatch caught = new BinCatch(bin.or(withheld::isScored));
      runnerOn(data -> near(data, centre, radius), Optional.of(caught)).run(head);
      List<Trace> scored = caught.traces(withheld::isScored);
      PreviewGather gather =
          new PreviewGather(
              targets.stream().map(Target::header).toList(),
              caught.framework(),
              caught.traces(bin),
              scored,
              plan.output());
      gather.writeTemplate(template);

      FlowRunner blind =
          runnerOn(
              data ->
                  near(data, centre, radius).stream()
                      .filter(entry -> !withheld.holds(entry.position()))
                      .toList(),
              Optional.empty());
      PreviewFlows own =
          PreviewFlows.of(
              flows,
              template,
              output(result),
              () -> {
                Path seen = folder.resolve("seen.js");
                blind.run(
                    new Flow("preview", List.of(head.steps().get(0), output(seen).overwriting())));
                return seen;
              });
      for (Flow flow : own.untilSpread()) {
        boolean fromScratch =
            flow.steps().get(0).reads().stream().anyMatch(file -> file.startsWith(folder));
        (fromScratch ? new FlowRunner(this) : blind).run(flow);
      }
      PreviewGather.Made made = gather.read(result);
      TracePanel after = through(own.after(), made.regular()).panel();
      List<String> warnings =
          Stream.of(
                  input.reader().warnings().stream(),
                  heard.list().stream(),
                  own.later().stream()
                      .map(
                          name ->
                              name + " comes after the regularization, and is not in the preview."))
              .flatMap(some -> some)
              .map(words::of)
              .distinct()
              .toList();
      return new Preview(
          centre,
          caught.traces(bin).size(),
          gather.before().panel(),
          after,
          made.difference().panel(),
          summary,
          made.regular().panel(),
          own.after().stream().map(step -> step.module().label()).toList(),
          made.decibels().stream().boxed().findAny().orElse(null),
          scored.size(),
          Long.toHexString(withheld.scored().stream().mapToLong(at -> Hash.of(0, at)).sum()),
          warnings);
    }
  }

  /** A runner whose Input passes on only some traces, and whose Output may be another module. */
  private FlowRunner runnerOn(
      Function<OpenDataset, List<Entry>> choice, Optional<FlowModule> output) {
    return new FlowRunner(
        this,
        (spec, module) ->
            spec.id().equals(INPUT)
                ? new Excerpt(datasets, choice)
                : output.filter(any -> spec.id().equals(OUTPUT)).orElse(module));
  }

  /** What some steps make of a gather. */
  private PreviewGather.Traces through(List<Step> steps, PreviewGather.Traces gather) {
    try (OpenModules modules = new OpenModules(ModuleSpec::newInstance)) {
      Chain chain =
          new Chain(steps, Optional.of(gather.framework()), Optional.empty(), this, modules);
      chain.start();
      Volume volume = new Volume();
      // A module may change the traces that it gets.
      volume.fill(
          gather.framework(),
          List.of(
              new Frame(
                  0,
                  gather.traces().stream()
                      .map(
                          trace ->
                              new Trace(
                                  trace.header().extendedTo(trace.header().layout()),
                                  trace.samples().clone()))
                      .toList())));
      List<Volume> made = new ArrayList<>(chain.process(volume).stream().toList());
      Stream.generate(chain::next)
          .takeWhile(Optional::isPresent)
          .forEachOrdered(next -> next.ifPresent(made::add));
      chain.finish();
      return new PreviewGather.Traces(
          made.isEmpty() ? chain.output() : made.get(0).framework(),
          made.stream()
              .flatMap(one -> one.frames().stream())
              .flatMap(frame -> frame.traces().stream())
              .toList());
    }
  }

  CommandProcess.Stage stage() {
    return stage;
  }

  @Override
  public void progress(String name, long done, long total) {
    stage = new CommandProcess.Stage(name, done, total);
    if (cancelled) {
      throw new CancellationException("the preview was stopped");
    }
  }

  /** Another thread may call this. An interrupt would close the files of the open datasets. */
  void cancel() {
    cancelled = true;
  }

  @Override
  public void report(String label, String value) {
    summary.putIfAbsent(label, value);
  }

  @Override
  public void revise(String label, String value) {
    summary.put(label, value);
  }

  private Step output(Path file) {
    return descriptor
        .module(OUTPUT)
        .orElseThrow()
        .configure("", Map.of(Steps.FILE, new Setting(file.toString(), "")));
  }

  /** A node reaches about one aperture to the output, and another to its input. */
  private static double reach(List<Flow> flows) {
    return 2
        * flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .flatMap(
                step ->
                    Stream.of("midpoint-aperture", "stack-midpoint-aperture", "spread-aperture")
                        .flatMap(name -> step.parameters().aperture(name).stream()))
            .mapToDouble(Aperture::largest)
            .max()
            .orElse(0);
  }

  private static List<Entry> near(OpenDataset data, Vector2 centre, double least) {
    long wanted = Math.min(USUAL_INPUT, data.index().size());
    List<Entry> found = data.near(centre, least);
    for (double radius = least; found.size() < wanted; radius *= 1.3) {
      found = data.near(centre, radius);
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(e -> e.position().midpoint().distanceTo(centre)))
        .limit(MOST_INPUT_SAMPLES / data.framework().time().count())
        .toList();
  }
}
