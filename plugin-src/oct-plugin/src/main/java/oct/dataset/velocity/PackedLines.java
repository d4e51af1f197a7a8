package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import oct.survey.Extent;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;

/**
 * The second meaning of the single number on a HANDVEL or VFUNC card. It may be a CDP, or an inline
 * and a crossline packed into one. Unless a comment says which, each trace's header has a vote, and
 * {@link Placement} refuses the file if they disagree.
 */
final class PackedLines {
  static final int BASE = 10_000;
  static final String BY_CDP = "Numbered by CDP";
  static final String BY_LINES = "Numbered by inline * 10000 + crossline";

  private final VelocityField field;
  private final Extent cdps = new Extent();
  private final Extent lines = new Extent();

  private PackedLines(Picks byCdp) {
    field = new VelocityField(unpacked(byCdp).functions());
    byCdp.functions().keySet().forEach(cdps::include);
    field.places().forEach(lines::include);
  }

  /** Picks that were read as being by CDP, with what else their numbers may mean for these data. */
  static Picks explaining(Picks byCdp, Caption caption, Framework data) {
    if (caption.says(BY_LINES)) {
      return unpacked(byCdp);
    }
    if (caption.says(BY_CDP) || !looksPacked(byCdp.functions().keySet())) {
      return byCdp;
    }
    Header blank = new Header(data.headers());
    if (Key.CDP_NUMBER.of(blank).isEmpty()) {
      return unpacked(byCdp);
    }
    return Key.LINES.of(blank).isEmpty() ? byCdp : byCdp.or(new PackedLines(byCdp));
  }

  /** The last four digits of a large survey's CDPs scatter. Crosslines keep together, or repeat. */
  private static boolean looksPacked(Set<Vector2> numbers) {
    double[] crosslines =
        numbers.stream().mapToDouble(number -> number.x() % BASE).distinct().sorted().toArray();
    return numbers.size() > 1
        && numbers.stream().allMatch(number -> number.x() >= BASE)
        && (crosslines[crosslines.length - 1] - crosslines[0] < BASE / 2.0
            || 2 * crosslines.length <= numbers.size());
  }

  private static Picks unpacked(Picks byCdp) {
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    byCdp
        .functions()
        .forEach(
            (number, function) ->
                functions.put(
                    new Vector2(number.x() % BASE, Math.floor(number.x() / BASE)), function));
    return new Picks(Key.LINES, functions, byCdp.kind());
  }

  /** The functions by crossline and inline. */
  VelocityField field() {
    return field;
  }

  /** Whether a trace lies at least as near the functions by its line numbers as by its CDP. */
  boolean suits(Header header) {
    return lead(header) >= 0;
  }

  /** Whether the two meanings fit a trace equally, and yet put it in different places. */
  boolean isDoubtful(Header header) {
    return lead(header) == 0;
  }

  private double lead(Header header) {
    if (header.get(ILINE_NO) == 0 && header.get(XLINE_NO) == 0) {
      return -1;
    }
    if (header.get(CDP) == 0
        || header.get(CDP) == BASE * header.get(ILINE_NO) + header.get(XLINE_NO)) {
      return 1;
    }
    return gap(header.get(CDP), cdps.low().x(), cdps.high().x())
        - gap(header.get(XLINE_NO), lines.low().x(), lines.high().x())
        - BASE * gap(header.get(ILINE_NO), lines.low().y(), lines.high().y());
  }

  private static double gap(double value, double low, double high) {
    return Math.max(0, Math.max(low - value, value - high));
  }
}
