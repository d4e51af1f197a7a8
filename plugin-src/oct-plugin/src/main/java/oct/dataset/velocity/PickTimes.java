package oct.dataset.velocity;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import oct.Faults;
import oct.dataset.text.Notation;

/**
 * Tells from all of a file's picks which way its times run, and whether their unit can be right.
 */
final class PickTimes {
  /** In seconds. No farther than this, a single pick may lie above the datum with none below. */
  private static final double JUST_ABOVE = 0.1;

  private final VelocityLayout layout;
  private boolean anyNegative;

  PickTimes(VelocityLayout layout) {
    this.layout = layout;
  }

  /** Takes note of a time in the first pass. */
  void preview(String cell) {
    double time = Notation.roughly(cell);
    anyNegative |= time < 0 && !NullValues.isNull(time);
  }

  /** Among other negative times, -999 and -9999 are times too. */
  boolean isNull(double time) {
    return NullValues.isNull(time) && !(anyNegative && (time == -999 || time == -9999));
  }

  /** The times that have that sign, without it. */
  private static DoubleSummaryStatistics side(Collection<List<Pick>> functions, int sign) {
    return functions.stream()
        .flatMap(List::stream)
        .mapToDouble(pick -> sign * pick.seconds())
        .filter(time -> time > 0)
        .summaryStatistics();
  }

  /** -1 if the times run negative downwards, which most of the picks then show, and otherwise 1. */
  int sign(Collection<List<Pick>> functions) {
    DoubleSummaryStatistics positive = side(functions, 1);
    DoubleSummaryStatistics negative = side(functions, -1);
    double milliseconds = 1000 * negative.getMax();
    if (negative.getCount() == 0
        || (negative.getMin() == negative.getMax()
            && negative.getMax() <= JUST_ABOVE
            && Math.abs(milliseconds - Math.rint(milliseconds)) < 1e-6)) {
      return 1;
    }
    int sign = negative.getMax() > positive.getMax() ? -1 : 1;
    long below = (sign < 0 ? negative : positive).getCount();
    long above = (sign < 0 ? positive : negative).getCount();
    for (List<Pick> picks : functions) {
      Pick highest =
          Collections.min(picks, Comparator.comparingDouble(pick -> sign * pick.seconds()));
      boolean allAbove =
          picks.size() > 1 && picks.stream().allMatch(pick -> sign * pick.seconds() <= 0);
      if (sign * highest.seconds() < 0 && (allAbove || (sign < 0 && above > below))) {
        throw layout.fault(
            highest.line(),
            "some times run negative downwards, and others positive. Give all of them one sign.");
      }
    }
    return sign;
  }

  /** A wrong unit is wrong by a thousand, which no choice of picks explains. */
  void checkUnit(
      Collection<List<Pick>> functions, int sign, double unitInSeconds, double recordEnd) {
    double latest = side(functions, sign).getMax();
    if (unitInSeconds < 1 && latest > 0 && latest < Math.min(0.03, recordEnd / 20)) {
      throw Faults.in(
          layout.file,
          "its latest pick is at %s ms, but the data run to %s ms. The times look like seconds: if"
              + " they are, write time(s) in its heading or in a comment at its top.",
          Faults.plain(1000 * latest),
          Faults.plain(1000 * recordEnd));
    }
    if (unitInSeconds == 1 && latest > Math.max(30, 20 * recordEnd)) {
      throw Faults.in(
          layout.file,
          "its latest pick is at %s s. The times look like ms: if they are, head the column"
              + " time(ms).",
          Faults.plain(latest));
    }
  }
}
