package oct.report.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import oct.qc.Quantiles;
import oct.survey.Coherence;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/**
 * The one gain of all the displays, which is measured on recorded traces: a power of time, and a
 * ceiling that keeps a few loud traces from ruling a stack.
 */
public final class DisplayGain {
  private static final double STEEPEST = 2.5;

  /** In median RMS amplitudes. */
  private static final double CEILING = 2;

  private final double power;
  private final float[] curve;
  private final double mostEnergy;

  DisplayGain(List<float[]> recorded, TimeAxis time) {
    double best = 0;
    // The gain rises until the last quarter of a typical trace is about as strong as the second.
    while (best < STEEPEST && decays(recorded, curve(best + 0.5, time))) {
      best += 0.5;
    }
    power = best;
    curve = curve(power, time);
    double median =
        new Quantiles(recorded.stream().mapToDouble(trace -> Coherence.energy(times(trace, curve))))
            .at(0.5);
    mostEnergy = median > 0 ? CEILING * CEILING * median : Double.POSITIVE_INFINITY;
  }

  // It is 1 in the middle of the record, so that amplitudes stay near the data's own.
  private static float[] curve(double power, TimeAxis time) {
    double middle = Math.max(time.interval(), (time.start() + time.end()) / 2);
    float[] curve = new float[time.count()];
    for (int i = 0; i < curve.length; i++) {
      curve[i] = (float) Math.pow(Math.max(0, time.timeAt(i)) / middle, power);
    }
    return curve;
  }

  // Strong early events over a steady background are no decay, so both measures must show it.
  private static boolean decays(List<float[]> recorded, float[] curve) {
    List<float[]> traces = recorded.stream().map(trace -> times(trace, curve)).toList();
    return decays(traces, Coherence::energy) && decays(traces, DisplayGain::background);
  }

  private static boolean decays(List<float[]> traces, ToDoubleFunction<float[]> strength) {
    ToDoubleFunction<float[]> lateOverEarly =
        trace -> {
          int quarter = trace.length / 4;
          return strength.applyAsDouble(Arrays.copyOfRange(trace, 3 * quarter, 4 * quarter))
              / strength.applyAsDouble(Arrays.copyOfRange(trace, quarter, 2 * quarter));
        };
    double ratio =
        new Quantiles(traces.stream().mapToDouble(lateOverEarly).filter(Double::isFinite)).at(0.5);
    // Records that are silent at one end say nothing of decay.
    return ratio > 1e-6 && ratio < 1;
  }

  private static double background(float[] samples) {
    return new Quantiles(IntStream.range(0, samples.length).mapToDouble(i -> Math.abs(samples[i])))
        .at(0.5);
  }

  public float[] apply(float[] trace) {
    return apply(trace, trace);
  }

  /** A trace with the gain that another gets. */
  public float[] apply(float[] trace, float[] other) {
    float[] gained = times(trace, curve);
    double energy = Coherence.energy(trace == other ? gained : times(other, curve));
    if (energy > mostEnergy) {
      float factor = (float) Math.sqrt(mostEnergy / energy);
      for (int i = 0; i < gained.length; i++) {
        gained[i] *= factor;
      }
    }
    return gained;
  }

  public String words() {
    return (power > 0 ? "Time to the power " + Numbers.brief("", power) : "None with time")
        + ". A trace with more than twice the median RMS of the recorded ones is scaled down to"
        + " that.";
  }

  private static float[] times(float[] trace, float[] curve) {
    float[] product = new float[trace.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = trace[i] * curve[i];
    }
    return product;
  }
}
