package oct.ui;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oct.BadInputException;
import oct.flow.Flow;
import oct.flow.ModuleIds;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.flow.Step;
import oct.modules.companions.Section;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import oct.targets.Targets.Target;
import oct.view.FoldMap;
import oct.view.OpenDataset;
import oct.view.OpenDatasets;
import org.jspecify.annotations.Nullable;

/** What flows would make of their input, as far as its headers tell. */
final class OutputPlan implements AutoCloseable {
  private static final int SEGY_HEADER_BYTES = 240;
  private static final int MOST_POINTS = 4000;
  private static final int SAMPLED_FRAMES = 400;
  private static final int WIDEST_GATHER = 600;

  /**
   * @param grid the output's bins, if it has any
   * @param points otherwise, a sample of its midpoints
   */
  record Picture(
      String unit,
      FoldMap map,
      @Nullable BinGrid grid,
      List<Vector2> points,
      String geometry,
      Size input,
      Size output,
      long freeBytes) {}

  /** The bytes are those of SEG-Y. */
  record Size(long traces, int samples, double bytes) {
    Size(long traces, int samples) {
      this(traces, samples, (double) traces * (Float.BYTES * samples + SEGY_HEADER_BYTES));
    }
  }

  private final Scratch scratch = new Scratch();
  private final OpenDataset input;
  private final Targets targets;
  private final List<double[]> timeRanges;
  private final boolean isStacked;

  OutputPlan(List<Flow> flows, OpenDatasets datasets) {
    List<Step> steps = flows.stream().flatMap(flow -> flow.steps().stream()).toList();
    List<Step> gridded = steps.stream().filter(step -> Steps.has(step, Steps.LIKE)).toList();
    if (gridded.isEmpty()) {
      throw new BadInputException(
          "No module here makes an output grid. Add OCT Parameter Estimation or OCT Spread.");
    }
    Step reading =
        Steps.input(flows)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The map and the preview need a dataset to read. Start a flow with Input."));
    input = datasets.get(reading.parameters());
    timeRanges =
        steps.stream()
            .filter(step -> step.module().id().equals("time-range"))
            .flatMap(step -> step.parameters().numbers("times").stream())
            .toList();
    isStacked =
        steps.stream()
            .dropWhile(step -> !step.module().id().equals(ModuleIds.SPREAD))
            .anyMatch(step -> step.module().id().equals("cmp-stack"));
    Targets first = targetsOf(gridded.get(0));
    boolean changed = gridded.size() > 1 && !Steps.grid(gridded.get(1)).isEmpty();
    targets = changed ? changedBy(gridded.get(1), first) : first;
  }

  private Targets targetsOf(Step step) {
    Parameters grid = inGathers(step);
    if (step.parameters().path(Steps.PARAMETERS).filter(Files::exists).isEmpty()) {
      return input.targets(grid);
    }
    try (ParameterDataset stored = new ParameterDataset(step.parameters())) {
      Map<String, String> own = Steps.grid(step);
      if (Notes.in(stored.framework().properties()).text("sort").isPresent()
          && !own.containsKey(Steps.LIKE)
          && !own.containsKey("sps")) {
        own.put("sort", "bin");
        return stored.targets(new Parameters(own));
      }
      return stored.targets(grid);
    }
  }

  /** The map and the preview are the same in either order. */
  private static Parameters inGathers(Step step) {
    Map<String, String> grid = Steps.grid(step);
    grid.remove("sort");
    return new Parameters(grid);
  }

  /** What Spread makes of its own grid, and of the targets that Estimation will have stored. */
  private Targets changedBy(Step spread, Targets estimated) {
    try (estimated) {
      Framework own = estimated.framework();
      Framework stored =
          new Framework(
              own.time(),
              own.axes(),
              own.headers(),
              own.unit(),
              own.binGrid(),
              estimated.notes().properties(),
              estimated.attachments(scratch));
      return new OutputGeometry(inGathers(spread), own.time(), own.unit()).orStoredIn(stored);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  /** A grid is stored as notes, and a template as an attachment. */
  private boolean isTemplate() {
    return Notes.in(targets.notes().properties()).text("grid-origin").isEmpty();
  }

  /** That of the output, with the notes on its grid. */
  Framework output() {
    Framework bare = targets.framework();
    Map<String, String> properties = new HashMap<>(bare.properties());
    properties.putAll(targets.notes().properties());
    return new Framework(
        bare.time(),
        bare.axes(),
        bare.headers(),
        bare.unit(),
        bare.binGrid(),
        properties,
        Map.of());
  }

  /** The output's bins. A template has none, and gets the data's own. */
  BinGrid bins() {
    return grid().orElseGet(() -> isTemplate() ? input.bins() : OpenDataset.squaresAbout(targets));
  }

  Picture picture(long freeBytes) {
    return new Picture(
        output().unit().symbol(),
        FoldMap.of(input.index(), bins(), input.bins()),
        grid().orElse(null),
        grid().isPresent() ? List.of() : someMidpoints(),
        targets.summary(),
        new Size(input.index().size(), input.framework().time().count()),
        new Size(traceCount(), sampleCount()),
        freeBytes);
  }

  /** The output traces of the bin nearest to a point, or of a bin in the middle. */
  List<Target> gatherAt(Optional<Vector2> point) {
    List<Target> gather = new ArrayList<>();
    if (grid().isPresent()) {
      BinGrid bins = grid().get();
      Vector2 at =
          point
              .map(bins::indicesOf)
              .orElse(new Vector2((bins.crosslines() - 1) / 2.0, (bins.inlines() - 1) / 2.0));
      long bin = within(at.y(), bins.inlines()) * bins.crosslines();
      bin += within(at.x(), bins.crosslines());
      long frames = output().frameCount() / bins.crosslines() / bins.inlines();
      for (long frame = bin * frames; frame < (bin + 1) * frames; frame++) {
        gather.addAll(targets.frame(frame));
      }
    } else {
      List<Vector2> some = someMidpoints();
      Vector2 wanted =
          point.orElse(some.stream().reduce(Vector2.ZERO, Vector2::plus).times(1.0 / some.size()));
      Vector2 centre =
          some.stream().min(Comparator.comparingDouble(wanted::distanceTo)).orElseThrow();
      double radius = isTemplate() ? bins().alongInline().length() / 2 : Vector2.SAME_STATION;
      targets.forEach(
          (target, number) -> {
            if (target.position().midpoint().distanceTo(centre) <= radius) {
              gather.add(target);
            }
          });
    }
    return gather.stream().limit(WIDEST_GATHER).toList();
  }

  private Optional<BinGrid> grid() {
    return isTemplate() ? Optional.empty() : Binning.of(output()).map(this::partMade);
  }

  /** A job may make only some lines of its grid, and its last two axes say which. */
  private BinGrid partMade(Binning whole) {
    List<Axis> axes = output().axes();
    Axis crosslines = axes.get(axes.size() - 2);
    Axis inlines = axes.get(axes.size() - 1);
    return whole
        .part(
            ((int) crosslines.logicalOrigin() - whole.bins().firstCrossline())
                / whole.crosslineStep(),
            ((int) inlines.logicalOrigin() - whole.bins().firstInline()) / whole.inlineStep(),
            (int) crosslines.length(),
            (int) inlines.length())
        .bins();
  }

  private int sampleCount() {
    TimeAxis time = output().time();
    double first = 0;
    double last = time.count() - 1;
    for (double[] milliseconds : timeRanges) {
      first = Math.max(first, Math.ceil(time.indexOf(milliseconds[0] / 1000) - 1e-6));
      last = Math.min(last, Math.floor(time.indexOf(milliseconds[1] / 1000) + 1e-6));
    }
    return (int) Math.max(0, last - first + 1);
  }

  private long traceCount() {
    if (!isTemplate()) {
      List<Axis> axes = output().axes();
      long inABin =
          axes.subList(0, axes.size() - 2).stream()
              .mapToLong(Axis::length)
              .reduce(1, Math::multiplyExact);
      return targets.leastCount() / (isStacked ? inABin : 1);
    }
    Section bins = new Section(output(), Vector2.SAME_STATION);
    long[] count = {0};
    targets.forEach(
        (target, number) -> {
          count[0]++;
          if (isStacked) {
            bins.add(target.header());
          }
        });
    return isStacked ? bins.size() : count[0];
  }

  private List<Vector2> someMidpoints() {
    Set<Vector2> midpoints = new LinkedHashSet<>();
    long frames = output().frameCount();
    for (long frame = 0; frame < frames; frame += 1 + frames / SAMPLED_FRAMES) {
      targets.frame(frame).forEach(target -> midpoints.add(target.position().midpoint()));
    }
    List<Vector2> all = List.copyOf(midpoints);
    List<Vector2> some = new ArrayList<>();
    for (int i = 0; i < all.size(); i += 1 + all.size() / MOST_POINTS) {
      some.add(all.get(i));
    }
    return some;
  }

  private static long within(double index, int count) {
    return Math.max(0, Math.min(Math.round(index), count - 1));
  }

  @Override
  public void close() {
    targets.close();
    scratch.close();
  }
}
