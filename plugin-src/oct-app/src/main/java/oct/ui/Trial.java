package oct.ui;

import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.DatasetReader;
import oct.dataset.DatasetWriter;
import oct.dataset.Datasets;
import oct.dataset.ReadOptions;
import oct.dataset.WriteOptions;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Step;
import oct.modules.spool.Entry;
import oct.modules.spool.Scratch;
import oct.modules.targets.Targets.Target;
import oct.survey.Aperture;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * Tries flows in this process, and leaves the folder as it is.
 *
 * <p>A preview runs the real modules on the input near one bin, with a template in place of the
 * grid. The template holds the bin's output traces and also the places of its recorded ones, since
 * a difference between traces at two different offsets would show nothing but moveout.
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
                flow -> new Flow(flow.name(), flow.steps().stream().map(Trial::replacing).toList()))
            .toList();
    new FlowRunner(
            this,
            (spec, module) ->
                spec.id().equals(Steps.INPUT) ? new Excerpt(datasets, all -> List.of()) : module)
        .check(replacing);
  }

  Preview preview(List<Flow> flows, Optional<Vector2> point) {
    try (OutputPlan plan = new OutputPlan(flows, datasets);
        Scratch scratch = new Scratch()) {
      List<Header> slots = plan.gatherAt(point).stream().map(Target::header).toList();
      Vector2 centre = slots.get(0).position().orElseThrow().midpoint();
      List<Trace> recorded = plan.input().inBin(centre, plan.bins());
      List<Trace> before = Slots.fill(slots, recorded);
      List<Header> places =
          Stream.concat(slots.stream(), before.stream().filter(TracePanel::isLive).map(Trace::header))
              .toList();

      Path folder = scratch.folder();
      Path template = folder.resolve("gather.js");
      Path result = folder.resolve("result.js");
      writeTemplate(template, places, plan.output());
      double radius = Math.max(3 * plan.bins().alongInline().length(), reach(flows));
      for (Flow flow : redirected(flows, folder, template, result)) {
        boolean fromScratch = flow.steps().get(0).reads().stream().anyMatch(file -> file.startsWith(folder));
        new FlowRunner(
                this,
                (spec, module) ->
                    spec.id().equals(Steps.INPUT) && !fromScratch
                        ? new Excerpt(datasets, data -> near(data, centre, radius))
                        : module)
            .run(flow);
      }
      try (DatasetReader made = Datasets.openQuietly(result, ReadOptions.DEFAULT)) {
        List<Trace> traces = made.read(0).traces();
        HeaderLayout layout = plan.output().headers().with(List.of(StandardHeaders.TRC_TYPE));
        List<Trace> after = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
          Trace trace = traces.get(i);
          Header slot = slots.get(i).extendedTo(layout);
          slot.set(StandardHeaders.TRC_TYPE, trace.header().get(StandardHeaders.TRC_TYPE));
          after.add(new Trace(slot, trace.samples()));
        }
        Framework input = plan.input().framework();
        TimeAxis time = made.framework().time();
        int skipped = (int) Math.round(input.time().indexOf(time.start()));
        List<Trace> rest = traces.subList(slots.size(), traces.size());
        return new Preview(
            centre,
            recorded.size(),
            TracePanel.of(input, before),
            TracePanel.of(on(time, plan.output()), after),
            TracePanel.of(on(time, input), difference(before, rest, skipped)),
            summary);
      }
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

  private static Step replacing(Step step) {
    Map<String, String> values = Steps.values(step);
    values.replace("overwrite", "true");
    return Steps.with(step, values);
  }

  /** The flows as far as the spreading, with the template for a grid and scratch for outputs. */
  private List<Flow> redirected(List<Flow> flows, Path folder, Path template, Path result) {
    Map<String, String> moved = new HashMap<>();
    List<Flow> changed = new ArrayList<>();
    for (Flow flow : flows) {
      List<Step> steps = new ArrayList<>();
      for (Step step : flow.steps()) {
        Map<String, String> values = Steps.values(step);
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
        steps.add(Steps.with(step, values));
        if (step.module().id().equals("oct-spread")) {
          steps.add(
              descriptor
                  .module("output")
                  .orElseThrow()
                  .configure("", Map.of(Steps.FILE, new Setting(result.toString(), ""))));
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

  private static void writeTemplate(Path file, List<Header> places, Framework output) {
    HeaderLayout layout =
        new HeaderLayout(StandardHeaders.REQUIRED).with(List.of(SOU_XD, SOU_YD, REC_XD, REC_YD));
    List<Trace> traces = new ArrayList<>();
    for (Header place : places) {
      Position position = place.position().orElseThrow();
      Header header = new Header(layout);
      header.set(StandardHeaders.TRC_TYPE, StandardHeaders.LIVE);
      header.set(SOU_XD, position.source().x());
      header.set(SOU_YD, position.source().y());
      header.set(REC_XD, position.receiver().x());
      header.set(REC_YD, position.receiver().y());
      traces.add(new Trace(header, new float[output.time().count()]));
    }
    List<Axis> axes = List.of(Axis.counting("SEQNO", traces.size()), Axis.counting("FRAME", 1));
    Framework framework = Framework.of(output.time(), axes, layout, output.unit());
    try (DatasetWriter writer = Datasets.create(file, framework, WriteOptions.DEFAULT)) {
      writer.write(new Frame(0, traces));
      writer.commit();
    }
  }

  /** Each recorded trace minus its reconstruction, which may start some samples later. */
  private static List<Trace> difference(List<Trace> before, List<Trace> made, int skipped) {
    List<Trace> difference = new ArrayList<>();
    int next = 0;
    for (Trace recorded : before) {
      Trace model = TracePanel.isLive(recorded) ? made.get(next++) : recorded;
      float[] rest = new float[TracePanel.isLive(model) ? model.samples().length : 0];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = recorded.samples()[skipped + i] - model.samples()[i];
      }
      difference.add(new Trace(recorded.header(), rest));
    }
    return difference;
  }

  private static Framework on(TimeAxis time, Framework framework) {
    return Framework.of(time, framework.axes(), framework.headers(), framework.unit());
  }
}
