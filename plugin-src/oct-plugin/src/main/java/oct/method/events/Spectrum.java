package oct.method.events;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.List;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/** The band that the energy of traces of one length lies in. */
final class Spectrum {
  /** The share of the energy that may lie above the band. */
  private static final double LOST = 2e-4;

  /** A Ricker wavelet's band, over its peak frequency. */
  static final double RICKER = 2.45;

  private final FftReal fft;
  private final int length;
  private final TimeAxis time;

  Spectrum(TimeAxis time) {
    this.time = time;
    length = FftReal.nfftSmall(Math.max(16, time.count()));
    fft = new FftReal(length);
  }

  private int count() {
    return length / 2 + 1;
  }

  private double hertz(int index) {
    return index / (length * time.interval());
  }

  /** The real and the imaginary part at each frequency. */
  private float[] of(float[] samples) {
    float[] values = Arrays.copyOf(samples, length + 2);
    fft.realToComplex(-1, values, values);
    return values;
  }

  /** The highest frequency at which the traces, which count alike, stand above any white noise. */
  double band(List<float[]> traces) {
    double[] power = smoothed(meanPower(traces));
    double white = 1.15 * Arrays.stream(power, power.length / 2, power.length).min().orElseThrow();
    double total = 0;
    int peak = 0;
    for (int i = 0; i < power.length; i++) {
      power[i] = Math.max(0, power[i] - white);
      total += power[i];
      peak = power[i] > power[peak] ? i : peak;
    }
    int top = power.length - 1;
    for (double above = power[top]; top > 1 && above < LOST * total; above += power[top]) {
      top--;
    }
    double band = Math.max(hertz(top), RICKER * hertz(peak));
    // Even a short record needs a few windows.
    double least = 16 / (time.count() * time.interval());
    return Numbers.round(Math.min(Math.max(band, least), 0.44 / time.interval()), 3);
  }

  private double[] meanPower(List<float[]> traces) {
    double[] power = new double[count()];
    for (float[] trace : traces) {
      float[] values = of(evened(trace));
      for (int i = 0; i < power.length; i++) {
        power[i] += values[2 * i] * values[2 * i] + values[2 * i + 1] * values[2 * i + 1];
      }
    }
    return power;
  }

  /**
   * Scaled to unit energy, and with its ends tapered, which would otherwise ring at all
   * frequencies.
   */
  private static float[] evened(float[] trace) {
    double energy = Double.MIN_NORMAL;
    for (float sample : trace) {
      energy += (double) sample * sample;
    }
    float[] evened = new float[trace.length];
    for (int s = 0; s < trace.length; s++) {
      double inside = Math.min(1, 20.0 * Math.min(s + 1, trace.length - s) / trace.length);
      evened[s] =
          (float) (trace[s] / Math.sqrt(energy) * Math.pow(Math.sin(Math.PI / 2 * inside), 2));
    }
    return evened;
  }

  private static double[] smoothed(double[] power) {
    int half = Math.max(1, power.length / 80);
    double[] smooth = new double[power.length];
    Arrays.setAll(
        smooth,
        i ->
            Arrays.stream(power, Math.max(0, i - half), Math.min(power.length, i + half + 1))
                .average()
                .orElseThrow());
    return smooth;
  }
}
