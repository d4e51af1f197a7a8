package oct.qc.report;

import static oct.survey.StandardHeaders.OCT_DIST;
import static oct.survey.StandardHeaders.TR_FOLD;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oct.qc.figure.Colours;
import oct.qc.figure.Figure;
import oct.qc.figure.Panel;
import oct.qc.figure.Raster;
import oct.qc.report.Bins.Bin;
import oct.qc.report.Bins.Line;
import oct.qc.report.Bins.Span;
import oct.survey.BinGrid;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;

/** Where there was too little data, from the headers of all the output's traces. */
final class SupportChapter {
  /** Where a SEG-Y output keeps OCT_DIST, in hundredths, unless a template had taken the word. */
  private static final HeaderField SEGY_DISTANCE =
      HeaderField.of("SEGY_237", HeaderField.Type.INTEGER, "");

  /** One measure, over the bins and over the offsets along a line. */
  private record Measure(String title, String label, Cells map, Cells section) {}

  private final Plan plan;
  private final boolean isDistanceInSegyWord;
  private final Line line;
  private final Map<Bin, Integer> places = new HashMap<>();
  private final Measure fold;
  private final Measure distance;
  private final Measure dead;
  private long deadTraces;

  SupportChapter(Plan plan, boolean isDistanceInSegyWord) {
    this.plan = plan;
    this.isDistanceInSegyWord = isDistanceInSegyWord;
    line = plan.bins.linesThrough(plan.focus, 100_000).get(0);
    line.bins().forEach(bin -> places.put(bin, places.size()));
    fold = measure("Recorded traces used", "Traces");
    distance = measure("Distance from recorded data", "Distance (" + plan.unit() + ")");
    dead = measure("Dead traces", "Dead (%)");
  }

  private Measure measure(String title, String label) {
    return new Measure(
        title,
        label,
        new Cells(plan.bins.grid().crosslines(), plan.bins.grid().inlines()),
        new Cells(line.bins().size(), plan.offsets.count()));
  }

  void add(Position position, Header header) {
    add(dead, position, header.isLive() ? 0 : 100);
    if (!header.isLive()) {
      deadTraces++;
      return;
    }
    add(fold, position, header.get(TR_FOLD, -1));
    add(
        distance,
        position,
        header.get(OCT_DIST, isDistanceInSegyWord ? header.get(SEGY_DISTANCE, -1) / 100 : -1));
  }

  private void add(Measure measure, Position position, double value) {
    if (value >= 0) {
      Bin bin = plan.bins.nearest(position.midpoint());
      measure.map.add(bin.crossline(), bin.inline(), value);
      int step = plan.offsets.classOf(plan.offsets.offsetOf(position));
      measure.section.add(places.getOrDefault(bin, -1), step, value);
    }
  }

  long deadTraces() {
    return deadTraces;
  }

  Chapter chapter() {
    boolean hasDistance = distance.map.means().values().anyMatch(value -> value > 0);
    List<Measure> shown = new ArrayList<>(List.of(fold));
    if (hasDistance) {
      shown.add(distance);
    }
    if (deadTraces > 0) {
      shown.add(dead);
    }
    List<Figure> figures = new ArrayList<>();
    if (plan.bins.isAreal()) {
      List<Panel> maps = shown.stream().map(this::map).toList();
      figures.add(new Figure("By bin", "Means over offset and azimuth.", 300, maps));
    }
    List<Panel> sections = shown.stream().map(this::section).toList();
    figures.add(new Figure("By offset along " + line.name(), "", 300, sections));
    return Chapter.of(
        "Too little data",
        "Trust an output trace less where few recorded traces stand behind it"
            + (hasDistance
                ? ", or where the nearest is far away. That distance is the RMS of those between"
                    + " the two sources and between the two receivers. "
                : ". This output does not hold its distance from recorded data. ")
            + (deadTraces > 0 ? "A dead trace had no data in reach." : "No output trace is dead."),
        figures);
  }

  private Panel map(Measure measure) {
    BinGrid grid = plan.bins.grid();
    Panel empty =
        plan.bins.map(measure.title, new Span(0, grid.crosslines()), new Span(0, grid.inlines()));
    return filled(empty, measure, measure.map);
  }

  private Panel section(Measure measure) {
    Panel empty = new Panel(measure.title, line.axis(), plan.offsets.axis(plan.framework.unit()));
    return filled(empty, measure, measure.section);
  }

  private Panel filled(Panel panel, Measure measure, Cells cells) {
    Raster means = cells.means();
    double most = measure.equals(dead) ? 100 : 1.15 * means.values().max().orElse(1);
    return panel.image(means, Colours.rising(measure.label, 0, most));
  }
}
