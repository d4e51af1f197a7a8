package oct.report.evidence;

import static oct.survey.StandardHeaders.OCT_DIST;
import static oct.survey.StandardHeaders.TR_FOLD;

import java.util.HashMap;
import java.util.Map;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.Bins.Line;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;

/** How much recorded data stands behind the output, from the headers of all its traces. */
public final class Support {
  /** Where a SEG-Y output keeps OCT_DIST, in hundredths, unless a template had taken the word. */
  private static final HeaderField SEGY_DISTANCE =
      HeaderField.of("SEGY_237", HeaderField.Type.INTEGER, "");

  /** One measure, over the bins and over the offsets along the {@link #line}. */
  public record Measure(CellSums byBin, CellSums byOffset) {}

  private final Selection selection;
  private final boolean isDistanceInSegyWord;
  private final Line line;
  private final Map<Bin, Integer> places = new HashMap<>();
  private final Measure fold;
  private final Measure distance;
  private final Measure dead;
  private long deadTraces;

  Support(Selection selection, boolean isDistanceInSegyWord) {
    this.selection = selection;
    this.isDistanceInSegyWord = isDistanceInSegyWord;
    line = selection.bins().linesThrough(selection.focus(), 100_000).get(0);
    line.bins().forEach(bin -> places.put(bin, places.size()));
    fold = measure();
    distance = measure();
    dead = measure();
  }

  private Measure measure() {
    return new Measure(
        new CellSums(selection.bins().grid().crosslines(), selection.bins().grid().inlines()),
        new CellSums(line.bins().size(), selection.offsets().count()));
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
      Bin bin = selection.bins().nearest(position.midpoint());
      measure.byBin.add(bin.crossline(), bin.inline(), value);
      int step = selection.offsets().classOf(selection.offsets().offsetOf(position));
      measure.byOffset.add(places.getOrDefault(bin, -1), step, value);
    }
  }

  public long deadTraces() {
    return deadTraces;
  }

  public Measure fold() {
    return fold;
  }

  public Measure distance() {
    return distance;
  }

  /** In per cent of the traces. */
  public Measure dead() {
    return dead;
  }

  public Line line() {
    return line;
  }
}
