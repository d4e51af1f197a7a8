package oct.report.evidence;

import java.util.HashMap;
import java.util.Map;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.Bins.Line;
import oct.report.evidence.Bins.Span;
import oct.report.figure.Panel;
import oct.survey.Position;

/** Where a value of every trace is shown: on a map of all bins, and by offset along one line. */
public final class MapLayout {
  /** One measure, over the bins and over the offsets along the {@link #line}. */
  public record Measure(CellSums byBin, CellSums byOffset) {}

  private final Bins bins;
  private final OffsetClasses offsets;
  private final String unit;
  private final Line line;
  private final Map<Bin, Integer> places = new HashMap<>();

  MapLayout(Bins bins, OffsetClasses offsets, Bin onTheLine, String unit) {
    this.bins = bins;
    this.offsets = offsets;
    this.unit = unit;
    line = bins.linesThrough(onTheLine, 100_000).get(0);
    line.bins().forEach(bin -> places.put(bin, places.size()));
  }

  Measure measure() {
    return new Measure(
        new CellSums(bins.grid().crosslines(), bins.grid().inlines()),
        new CellSums(line.bins().size(), offsets.count()));
  }

  void add(Measure measure, Position position, double value) {
    Bin bin = bins.nearest(position.midpoint());
    measure.byBin.add(bin.crossline(), bin.inline(), value);
    int step = offsets.classOf(offsets.offsetOf(position));
    measure.byOffset.add(places.getOrDefault(bin, -1), step, value);
  }

  /** An empty panel for {@link Measure#byBin}. */
  public Panel map(String title) {
    return bins.map(
        title, new Span(0, bins.grid().crosslines()), new Span(0, bins.grid().inlines()));
  }

  /** An empty panel for {@link Measure#byOffset}. */
  public Panel section(String title) {
    return new Panel(title, line.axis(), offsets.axis(unit));
  }

  public Bins bins() {
    return bins;
  }

  public Line line() {
    return line;
  }

  public String unit() {
    return unit;
  }
}
