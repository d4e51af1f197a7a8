package oct.engine.lattice;

import java.util.List;
import oct.engine.LatticeMethod;

/** A zero-phase filter on the working time axis, from gains at evenly spaced frequencies. */
public final class FrequencyGains {
  private static final int HALF_LENGTH = 24;
  private static final int FREQUENCIES = 256;

  private final float[] taps;

  /** The gains run from zero to the band, are linear between, and constant beyond. */
  public FrequencyGains(List<Double> gains) {
    boolean flat = gains.stream().distinct().count() == 1;
    taps = new float[flat ? 1 : HALF_LENGTH + 1];
    for (int lag = 0; lag < taps.length; lag++) {
      double sum = 0;
      for (int i = 0; i < FREQUENCIES; i++) {
        double cycles = 0.5 * (i + 0.5) / FREQUENCIES;
        sum += gainAt(gains, cycles) * Math.cos(2 * Math.PI * cycles * lag);
      }
      taps[lag] = (float) (sum / FREQUENCIES);
    }
  }

  /** The gain at a frequency, in cycles a working sample. */
  public static double gainAt(List<Double> gains, double cycles) {
    double place = Math.min(1, cycles / LatticeMethod.BAND_IN_CYCLES) * (gains.size() - 1);
    int below = (int) place;
    int above = Math.min(below + 1, gains.size() - 1);
    return gains.get(below) + (place - below) * (gains.get(above) - gains.get(below));
  }

  public float[] apply(float[] trace) {
    float[] filtered = new float[trace.length];
    float[] padded = new float[trace.length + 2 * taps.length];
    float[] shifted = new float[trace.length];
    System.arraycopy(trace, 0, padded, taps.length, trace.length);
    for (int lag = 1 - taps.length; lag < taps.length; lag++) {
      // The JIT vectorizes only loops whose arrays share their index.
      System.arraycopy(padded, taps.length + lag, shifted, 0, trace.length);
      Resampler.add(taps[Math.abs(lag)], shifted, filtered);
    }
    return filtered;
  }
}
