package oct.dataset.segy;

import static oct.Faults.plain;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import oct.Faults;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.Limits;
import oct.survey.TimeAxis;

/** Settles one time axis from the counts, intervals and delays of all the headers. */
final class TimeCheck {
  private final Path file;
  private final SegyLayout layout;
  private final RawHeaders raw;
  private final Tally otherCounts = new Tally();
  private final Tally otherIntervals = new Tally();

  /** In milliseconds. The word and its scalar allow only so many. */
  private final TreeSet<Double> delays = new TreeSet<>();

  private double lastDelay = Double.NaN;
  private int otherCount;
  private int lastCount;
  private int firstCount;
  private int interval;
  private int otherInterval;
  private boolean intervalIsLive;
  private Optional<Double> depthStep = Optional.empty();

  TimeCheck(Path file, SegyLayout layout, RawHeaders raw) {
    this.file = file;
    this.layout = layout;
    this.raw = raw;
  }

  void add(ByteBuffer header, long trace, boolean live) {
    lastCount = header.getChar(Bytes.SAMPLES);
    firstCount = trace == 0 ? lastCount : firstCount;
    otherCounts.note(lastCount != 0 && lastCount != layout.countWord(), trace);
    otherCount = otherCounts.any() && otherCounts.first() == trace ? lastCount : otherCount;
    int micros = header.getChar(Bytes.INTERVAL);
    if (micros != 0 && !intervalIsLive && (live || interval == 0)) {
      interval = micros;
      intervalIsLive = live;
    }
    otherIntervals.note(live && micros != 0 && micros != interval, trace);
    otherInterval =
        otherIntervals.any() && otherIntervals.first() == trace ? micros : otherInterval;
    double delay = raw.delay(header);
    if (live && delay != lastDelay) {
      delays.add(delay);
      lastDelay = delay;
    }
    if (live && depthStep.isEmpty()) {
      depthStep = DomainCheck.depthStep(layout, header);
    }
  }

  /** Refuses a file whose traces begin with one length and go on with another. */
  void checkOneLength() {
    boolean backInStep = layout.leftOver() == 0 && lastCount == layout.countWord();
    if (otherCounts.any() && firstCount == layout.countWord() && !backInStep) {
      throw Faults.in(
          file,
          "trace %d, at byte %d, claims %d samples where those before it have %d. The traces differ"
              + " in length or the file is damaged: export it again with one length.",
          otherCounts.first() + 1,
          layout.positionOf(otherCounts.first()),
          otherCount,
          layout.samples());
    }
  }

  TimeAxis axis(Optional<FileHeader> header, ReadOptions options, List<String> warnings) {
    int claimed = header.map(FileHeader::samples).orElse(0);
    boolean wrapped = layout.samples() != layout.countWord() && claimed != layout.samples();
    boolean wrongHeader =
        claimed != 0 && claimed != layout.samples() && claimed != layout.countWord();
    if (wrapped) {
      warnings.add(
          Faults.text(
              "the sample count has wrapped round in its 16 bits, to %d. %d samples fit the file and are used.",
              layout.countWord(), layout.samples()));
    } else if (wrongHeader || otherCounts.any()) {
      warnings.add(
          Faults.text(
              "%s %d samples, but %d fit the file and are used.",
              wrongHeader ? "the binary header claims" : "trace headers claim",
              wrongHeader ? claimed : otherCount,
              layout.samples()));
    }
    double stated = header.map(FileHeader::interval).orElse(0.0);
    options
        .overrulingInterval(stated / 1e6)
        .or(() -> options.overrulingInterval(interval / 1e6))
        .or(() -> options.overrulingInterval(otherInterval / 1e6))
        .ifPresent(warnings::add);
    return spanning(
        options.sampleInterval().orElseGet(() -> seconds(stated, wrongHeader, warnings)), warnings);
  }

  private double seconds(double stated, boolean wrongHeader, List<String> warnings) {
    if (otherIntervals.any()) {
      throw Faults.in(
          file,
          "the sample interval changes from %s ms (%s). Resample the traces to one interval, or"
              + " pass --sample-interval if the headers are wrong.",
          plain(interval / 1e3),
          otherIntervals);
    }
    boolean statedInMs = 1000 * stated == interval;
    double micros = stated == 0 || statedInMs || (wrongHeader && interval != 0) ? interval : stated;
    if (micros == 0) {
      throw Faults.in(
          file,
          "no header gives the sample interval%s --sample-interval, in ms.",
          depthStep
              .map(
                  step ->
                      ", and d1 is "
                          + plain(step)
                          + " as in data in depth. Give data in time or, if these are, pass")
              .orElse(". Pass"));
    }
    // Programs in depth copy their step to the interval, times a thousand.
    depthStep
        .filter(step -> Math.abs(1000 * step - micros) < 1)
        .ifPresent(
            step ->
                warnings.add(
                    "it is read as data in time, but d1 is "
                        + plain(step)
                        + " as in data in depth. If it is in time, confirm that with --sample-interval."));
    if (stated != 0 && interval != 0 && Math.abs(stated - interval) >= 1) {
      warnings.add(
          Faults.text(
              "the sample interval is %s ms in the binary header and %s ms in the trace headers."
                  + " %s ms is used; --sample-interval overrides it.",
              plain(stated / 1e3), plain(interval / 1e3), plain(micros / 1e3)));
    }
    return micros / 1e6;
  }

  /** An axis long enough for every trace to keep its own delay. */
  private TimeAxis spanning(double seconds, List<String> warnings) {
    double first = delays.isEmpty() ? 0 : delays.first();
    double shift = 0;
    for (double delay : delays) {
      shift = (delay - first) / 1e3 / seconds;
      if (Math.abs(shift - Math.rint(shift)) > 0.01) {
        throw Faults.in(
            file,
            "traces start at %s ms and at %s ms, which is not a whole number of samples later."
                + " Shift them to one start time first.",
            plain(first),
            plain(delay));
      }
    }
    double samples = layout.samples() + Math.rint(shift);
    Limits.check(file, "samples in a trace", samples, 1, Limits.SAMPLES);
    if (delays.size() > 1) {
      warnings.add(
          Faults.text(
              "traces start at times from %s to %s ms. They are padded with zeros to one axis.",
              plain(first), plain(delays.last())));
    }
    return new TimeAxis((int) samples, seconds, first / 1e3);
  }
}
