package oct.qc;

import java.nio.file.Path;
import oct.Faults;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/** The times that are compared, in seconds, with both ends. */
public record TimeWindow(double first, double last) {
  /** Spares a sample that lies on an end from rounding. */
  private static final double SLACK = 1e-6;

  /** The part of a dataset's times that lies in the window. */
  TimeAxis cut(TimeAxis time, Path dataset) {
    double from = Math.max(0, Math.ceil(time.indexOf(first) - SLACK));
    double to = Math.min(time.count() - 1, Math.floor(time.indexOf(last) + SLACK));
    if (to <= from) {
      throw Faults.in(
          dataset,
          "the window of %s ms holds fewer than two of its samples, which run from %s ms."
              + " Give a window within that, in ms.",
          Numbers.brief(" to ", 1000 * first, 1000 * last),
          Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end()));
    }
    return new TimeAxis((int) (to - from) + 1, time.interval(), time.timeAt(from));
  }
}
