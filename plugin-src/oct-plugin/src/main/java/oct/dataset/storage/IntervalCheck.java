package oct.dataset.storage;

import java.util.DoubleSummaryStatistics;
import oct.Faults;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;

/** Finds an interval that was typed in milliseconds, where SEG-Y and SU hold microseconds. */
public final class IntervalCheck {
  /** In microseconds. Only laboratory models are sampled more finely than profilers are. */
  private static final double FINEST_IN_THE_FIELD = 10;

  /** Nobody means more milliseconds than this. */
  private static final double COARSEST_TYPED = 64;

  /** Faster than the waves in any rock near the surface. */
  private static final double METRES_A_SECOND = 6000;

  private static final double FEET_A_SECOND = 20_000;

  /** Of the logarithms, in which a wild trace counts for little. */
  private final DoubleSummaryStatistics offsets = new DoubleSummaryStatistics();

  /** Notes a live trace. */
  public void add(Position position) {
    if (position.offset() > 0
        && position.source().length() > 0
        && position.receiver().length() > 0) {
      offsets.accept(Math.log(position.offset()));
    }
  }

  /** Whether the record ends before any wave can have crossed the usual offset. */
  public boolean isImpossible(TimeAxis time, LengthUnit unit) {
    double speed = unit == LengthUnit.FEET ? FEET_A_SECOND : METRES_A_SECOND;
    // A model has no delay to speak of.
    double delay = isFinerThanInTheField(time) ? 0 : Math.max(0, time.start());
    return hasOffsets()
        && micros(time) <= COARSEST_TYPED
        && Math.exp(offsets.getAverage()) > speed * (delay + time.count() * time.interval());
  }

  public boolean hasOffsets() {
    return offsets.getCount() > 0;
  }

  public static boolean isFinerThanInTheField(TimeAxis time) {
    return micros(time) < FINEST_IN_THE_FIELD;
  }

  /** The cause and the way out. */
  public static String advice(TimeAxis time) {
    return Faults.text(
        "the sample interval is %s microseconds, so a trace lasts only %s ms. If it was typed in ms, pass --sample-interval %1$s.",
        Faults.plain(micros(time)), Faults.plain(1000 * time.count() * time.interval()));
  }

  private static double micros(TimeAxis time) {
    return Math.rint(1e9 * time.interval()) / 1e3;
  }
}
