package oct.targets;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import oct.surface.HeaderStatics;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.Span;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * How a trace of one offset is muted, and what its total static is. Times are in ms.
 *
 * @param top the first live time
 * @param taper from there to the full amplitude
 * @param bottom the last live time
 * @param total the total static, where it is not the sum of the two stations'
 * @param summed 1 where it is that sum, and otherwise 0
 */
record MuteKnot(
    double offset, double top, double taper, double bottom, double total, double summed) {
  /** A header whose taper would be longer does not describe these samples. */
  private static final double LONGEST_TAPER = 500;

  /**
   * The zeros tell a mute, and the header its taper. Where the trace is silent anyway, only the
   * header can tell.
   */
  static MuteKnot of(Trace trace, double offset, TimeAxis time) {
    Header header = trace.header();
    float[] samples = trace.samples();
    Span live = Mutes.of(samples).recorded();
    double start = 1000 * time.start();
    double onset = 1000 * time.timeAt(live.first());
    double stated = header.get(StandardHeaders.TFULL_S);
    double top =
        Mutes.fadesAt(samples, live.first())
            ? (stated > Math.max(0, start) && stated <= onset ? stated : start)
            : onset;
    double taper = top > start && stated > top && stated - top < LONGEST_TAPER ? stated - top : 0;
    double bottom =
        1000 * (Mutes.fadesAt(samples, live.end() - 1) ? time.end() : time.timeAt(live.end() - 1));
    double total = header.get(StandardHeaders.TOT_STAT);
    boolean isSum = total != 0 && Math.abs(total - HeaderStatics.of(header)) <= 1;
    return new MuteKnot(
        offset, top, taper, bottom, isSum || !(Math.abs(total) < 1e5) ? 0 : total, isSum ? 1 : 0);
  }

  /**
   * What most of some traces have. The bottom is the latest, so that a short record does not cut a
   * long one.
   */
  static MuteKnot usual(List<MuteKnot> knots) {
    return new MuteKnot(
        median(knots, MuteKnot::offset),
        median(knots, MuteKnot::top),
        median(knots, MuteKnot::taper),
        knots.stream().mapToDouble(MuteKnot::bottom).max().orElseThrow(),
        median(knots, MuteKnot::total),
        median(knots, MuteKnot::summed));
  }

  private static double median(List<MuteKnot> knots, ToDoubleFunction<MuteKnot> part) {
    return knots.stream().mapToDouble(part).sorted().toArray()[(knots.size() - 1) / 2];
  }

  boolean changesNothing(TimeAxis time) {
    return top <= 1000 * time.start() && bottom >= 1000 * time.end() && total == 0 && summed == 0;
  }

  double[] numbers() {
    return new double[] {offset, top, taper, bottom, total, summed};
  }

  static MuteKnot from(IntToDoubleFunction number) {
    return new MuteKnot(
        number.applyAsDouble(0),
        number.applyAsDouble(1),
        number.applyAsDouble(2),
        number.applyAsDouble(3),
        number.applyAsDouble(4),
        number.applyAsDouble(5));
  }
}
