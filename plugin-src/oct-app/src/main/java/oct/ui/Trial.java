package oct.ui;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.FlowRunner;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Setting;
import oct.flow.Step;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.survey.Aperture;
import oct.survey.Header;
import oct.survey.Vector2;
import oct.targets.Targets.Target;

/**
 * Tries flows in this process, and leaves the folder as it is.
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
   * @param summary what the modules reported
   */
  record Preview(
      Vector2 midpoint,
      int recorded,
      TracePanel before,
      TracePanel after,
      TracePanel difference,
      Map<String, String> summary) {}

  private final OpenDatasets datasets;
  private final Descriptor descriptor;
  private final Map<String, String> summary = new LinkedHashMap<>();
  private volatile boolean cancelled;

  Trial(OpenDatasets datasets, Descriptor descriptor) {
    this.datasets = datasets;
    this.descriptor = descriptor;
  }

  /** What {@code oct run --check} does, except that an output may exist. */
  void check(List<Flow> flows) {
    List<Flow> replacing =
        flows.stream()
            .map(
                flow ->
                    new Flow(flow.name(), flow.steps().stream().map(Step::overwriting).toList()))
            .toList();
    new FlowRunner(
            this,
            (spec, module) ->
                spec.id().equals(INPUT) ? new Excerpt(datasets, all -> List.of()) : module)
        .check(replacing);
  }

  Preview preview(List<Flow> flows, Optional<Vector2> point) {
    try (OutputPlan plan = new OutputPlan(flows, datasets);
        Scratch scratch = new Scratch()) {
      List<Header> slots = plan.gatherAt(point).stream().map(Target::header).toList();
      Vector2 centre = slots.get(0).position().orElseThrow().midpoint();
      Path folder = scratch.folder();
      Path template = folder.resolve("gather.js");
      Path result = folder.resolve("result.js");
      double radius = Math.max(3 * plan.bins().alongInline().length(), reach(flows));
      BiFunction<ModuleSpec, FlowModule, FlowModule> nearby =
          (spec, module) ->
              spec.id().equals(INPUT)
                  ? new Excerpt(datasets, data -> near(data, centre, radius))
                  : module;

      BinCatch recorded = new BinCatch(OpenDataset.bin(centre, plan.bins()));
      new FlowRunner(
              this,
              (spec, module) -> spec.id().equals(OUTPUT) ? recorded : nearby.apply(spec, module))
          .run(upToTheStack(flows, result));
      PreviewGather gather = new PreviewGather(slots, recorded, plan.output());
      gather.writeTemplate(template);
      for (Flow flow : redirected(flows, folder, template, result)) {
        boolean fromScratch =
            flow.steps().get(0).reads().stream().anyMatch(file -> file.startsWith(folder));
        (fromScratch ? new FlowRunner(this) : new FlowRunner(this, nearby)).run(flow);
      }
      return gather.preview(result, summary);
    }
  }

  @Override
  public void progress(String stage, long done, long total) {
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

  /**
   * The steps that bring the data to OCT Stack, so that a gain or a mute there is in all three
   * panels. Where those need what another flow has yet to write, the first Input must do.
   */
  private Flow upToTheStack(List<Flow> flows, Path end) {
    List<Path> written =
        flows.stream()
            .flatMap(flow -> flow.steps().stream())
            .flatMap(step -> step.writes().stream())
            .toList();
    List<Step> head = List.of(Steps.input(flows).orElseThrow());
    for (Flow flow : flows) {
      List<Step> steps =
          flow.steps().stream().takeWhile(step -> !step.module().id().equals(STACK)).toList();
      if (steps.size() < flow.steps().size()) {
        if (steps.stream().flatMap(step -> step.reads().stream()).noneMatch(written::contains)) {
          head = steps.stream().filter(step -> step.writes().isEmpty()).toList();
        }
        break;
      }
    }
    return new Flow("preview", Stream.concat(head.stream(), Stream.of(output(end))).toList());
  }

  private Step output(Path file) {
    return descriptor
        .module(OUTPUT)
        .orElseThrow()
        .configure("", Map.of(Steps.FILE, new Setting(file.toString(), "")));
  }

  /** The flows as far as the spreading, with the template for a grid and scratch for outputs. */
  private List<Flow> redirected(List<Flow> flows, Path folder, Path template, Path result) {
    Map<String, String> moved = new HashMap<>();
    List<Flow> changed = new ArrayList<>();
    for (Flow flow : flows) {
      List<Step> steps = new ArrayList<>();
      for (Step step : flow.steps()) {
        Map<String, String> values = step.values();
        for (ParameterSpec spec : step.module().parameters()) {
          if (Form.Kind.of(spec) == Form.Kind.OUTPUT) {
            step.parameters()
                .path(spec.id())
                .ifPresent(
                    output ->
                        moved.put(
                            output.toString(),
                            folder.resolve(moved.size() + "-" + output.getFileName()).toString()));
          }
        }
        values.replaceAll((name, value) -> moved.getOrDefault(value, value));
        if (Steps.has(step, Steps.LIKE)) {
          values.keySet().removeAll(Steps.grid(step).keySet());
          values.put(Steps.LIKE, template.toString());
        }
        steps.add(new Step(step.module(), new Parameters(values)));
        if (step.module().id().equals(SPREAD)) {
          steps.add(output(result));
          changed.add(new Flow(flow.name(), steps));
          return changed;
        }
      }
      changed.add(new Flow(flow.name(), steps));
    }
    throw new BadInputException(
        "These flows make no gathers. Add one with OCT Stack and OCT Spread, or enable those.");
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
