package oct.report.evidence;

import static oct.survey.StandardHeaders.OCT_DIST;
import static oct.survey.StandardHeaders.TR_FOLD;

import oct.report.evidence.MapLayout.Measure;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;

/** How much recorded data stands behind the output, from the headers of all its traces. */
public final class Support {
  /** Where a SEG-Y output keeps OCT_DIST, in hundredths, unless a template had taken the word. */
  private static final HeaderField SEGY_DISTANCE =
      HeaderField.of("SEGY_237", HeaderField.Type.INTEGER, "");

  private final boolean isDistanceInSegyWord;
  private final MapLayout layout;
  private final Measure fold;
  private final Measure distance;
  private final Measure dead;
  private long deadTraces;

  Support(Selection selection, boolean isDistanceInSegyWord) {
    this.isDistanceInSegyWord = isDistanceInSegyWord;
    layout =
        new MapLayout(selection.bins(), selection.offsets(), selection.focus(), selection.unit());
    fold = layout.measure();
    distance = layout.measure();
    dead = layout.measure();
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
      layout.add(measure, position, value);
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

  public MapLayout layout() {
    return layout;
  }
}
