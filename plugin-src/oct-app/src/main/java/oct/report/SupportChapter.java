package oct.report;

import java.util.ArrayList;
import java.util.List;
import oct.report.evidence.CellSums;
import oct.report.evidence.MapLayout.Measure;
import oct.report.evidence.Selection;
import oct.report.evidence.Support;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Panel;
import oct.report.figure.Raster;

/** How much recorded data stands behind each part of the output. */
record SupportChapter(Selection selection, Support support) {
  /** A measure with its name, and the label of its colours. */
  private record Shown(String title, String label, Measure measure) {}

  Chapter chapter() {
    boolean hasDistance = support.distance().byBin().means().values().anyMatch(value -> value > 0);
    List<Shown> shown = new ArrayList<>();
    shown.add(new Shown("Recorded traces used", "Traces", support.fold()));
    if (hasDistance) {
      shown.add(
          new Shown(
              "Distance from recorded data",
              "Distance (" + selection.unit() + ")",
              support.distance()));
    }
    if (support.deadTraces() > 0) {
      shown.add(new Shown("Dead traces", "Dead (%)", support.dead()));
    }
    List<Figure> figures = new ArrayList<>();
    if (selection.bins().isAreal()) {
      List<Panel> maps = shown.stream().map(this::map).toList();
      figures.add(new Figure("By bin", "Means over offset and azimuth.", 300, maps));
    }
    List<Panel> sections = shown.stream().map(this::section).toList();
    figures.add(new Figure("By offset along " + support.layout().line().name(), "", 300, sections));
    return Chapter.of(
        "The data behind the output",
        "Trust an output trace less where few recorded traces stand behind it"
            + (hasDistance
                ? ", or where the nearest is far away. That distance is the RMS of those between"
                    + " the two sources and between the two receivers. "
                : ". This output does not hold its distance from recorded data. ")
            + (support.deadTraces() > 0
                ? "A dead trace had no data in reach."
                : "No output trace is dead."),
        figures);
  }

  private Panel map(Shown shown) {
    return filled(support.layout().map(shown.title), shown, shown.measure.byBin());
  }

  private Panel section(Shown shown) {
    return filled(support.layout().section(shown.title), shown, shown.measure.byOffset());
  }

  private Panel filled(Panel panel, Shown shown, CellSums cells) {
    Raster means = cells.means();
    double most =
        shown.measure.equals(support.dead()) ? 100 : 1.15 * means.values().max().orElse(1);
    return panel.image(means, Colours.rising(shown.label, 0, most));
  }
}
