package oct.view;

import edu.mines.jtk.dsp.ButterworthFilter;
import edu.mines.jtk.dsp.SincInterpolator;
import java.util.List;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.modules.companions.Levels;
import oct.survey.Mutes;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * What is done to traces for the display alone. A sample that is not a number stays so.
 *
 * @param agc the window in ms, or 0 for none
 * @param lowCut in Hz, or 0 for none
 * @param highCut likewise
 */
public record Processing(double agc, double lowCut, double highCut) {
  public static final Processing NONE = new Processing(0, 0, 0);
  private static final int POLES = 4;
  private static final SincInterpolator SINC = new SincInterpolator();

  /** Refuses what makes no sense on that time axis. */
  void check(TimeAxis time) {
    double nyquist = 0.5 / time.interval();
    if (!(lowCut >= 0 && lowCut < nyquist && highCut >= 0 && (highCut == 0 || highCut > lowCut))) {
      throw new BadInputException(
          "Band-pass: give the lower frequency first, and under "
              + Numbers.brief("", nyquist)
              + " Hz.");
    }
    if (agc != 0 && !(agc >= 4000 * time.interval())) {
      throw new BadInputException("AGC: give the window in ms, and four samples or more.");
    }
  }

  List<Trace> apply(List<Trace> traces, TimeAxis time) {
    check(time);
    return equals(NONE)
        ? traces
        : traces.parallelStream()
            .map(trace -> new Trace(trace.header(), apply(trace.samples(), trace.samples(), time)))
            .toList();
  }

  /** Each trace of A less that of B at the same times, with the gain that A's gets. */
  List<Trace> difference(List<Trace> a, TimeAxis time, List<Trace> b, TimeAxis theirs) {
    return IntStream.range(0, a.size())
        .parallel()
        .mapToObj(
            i -> {
              Trace own = a.get(i);
              if (!TracePanel.isLive(own) || !TracePanel.isLive(b.get(i))) {
                return TracePanel.gap(own.header());
              }
              float[] left = new float[time.count()];
              float[] other = b.get(i).samples();
              for (int s = 0; s < left.length; s++) {
                double index = theirs.indexOf(time.timeAt(s));
                int whole = (int) Math.round(index);
                if (whole >= 0 && whole < other.length) {
                  left[s] =
                      own.samples()[s]
                          - (Math.abs(index - whole) < 1e-3
                              ? other[whole]
                              : SINC.interpolate(other.length, 1, 0, other, index));
                }
              }
              return new Trace(own.header(), apply(left, own.samples(), time));
            })
        .toList();
  }

  private float[] apply(float[] samples, float[] levelled, TimeAxis time) {
    if (samples.length == 0) {
      return samples;
    }
    float[] shown = filtered(samples, time);
    if (agc > 0) {
      int knots = 1 + (int) Math.max(1, Math.ceil(2000 * (time.end() - time.start()) / agc));
      Levels.measure(samples == levelled ? shown : filtered(levelled, time), knots)
          .scale(shown, true);
    }
    for (int s = 0; s < shown.length; s++) {
      shown[s] = Float.isFinite(samples[s]) ? shown[s] : Float.NaN;
    }
    return shown;
  }

  /** With zero phase, and with its mutes kept. */
  private float[] filtered(float[] samples, TimeAxis time) {
    float[] values = finite(samples);
    if (lowCut > 0) {
      new ButterworthFilter(lowCut * time.interval(), POLES, ButterworthFilter.Type.HIGH_PASS)
          .applyForwardReverse(values, values);
    }
    if (highCut > 0 && highCut * time.interval() < 0.5) {
      new ButterworthFilter(highCut * time.interval(), POLES, ButterworthFilter.Type.LOW_PASS)
          .applyForwardReverse(values, values);
    }
    return Mutes.of(samples).applyTo(values);
  }

  /** A copy with zeros for NaN and infinity. */
  static float[] finite(float[] samples) {
    float[] values = new float[samples.length];
    for (int s = 0; s < values.length; s++) {
      values[s] = Float.isFinite(samples[s]) ? samples[s] : 0;
    }
    return values;
  }
}
