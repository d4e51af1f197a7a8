package oct.survey;

import java.nio.file.Path;
import java.util.Optional;
import oct.Faults;

/** A range of times in seconds, with both ends. */
public record TimeWindow(double first, double last) {
  /** Spares a sample that lies on an end from rounding. */
  private static final double SLACK = 1e-6;

  /** The part of an axis that lies in the window, unless that has fewer than two samples. */
  public Optional<TimeAxis> in(TimeAxis time) {
    double from = Math.max(0, Math.ceil(time.indexOf(first) - SLACK));
    double to = Math.min(time.count() - 1, Math.floor(time.indexOf(last) + SLACK));
    return to <= from
        ? Optional.empty()
        : Optional.of(
            new TimeAxis(
                (int) (to - from) + 1, time.interval(), Numbers.round(time.timeAt(from), 12)));
  }

  /** The same for a dataset, which is refused if it has no such part. */
  public TimeAxis cut(TimeAxis time, Path dataset) {
    return in(time)
        .orElseThrow(
            () ->
                Faults.in(
                    dataset,
                    "the window of %s ms holds fewer than two of its samples, which run from %s ms."
                        + " Give a window within that, in ms.",
                    Numbers.brief(" to ", 1000 * first, 1000 * last),
                    Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end())));
  }
}
