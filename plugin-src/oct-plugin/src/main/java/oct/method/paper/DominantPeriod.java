package oct.method.paper;

import java.util.List;
import oct.spool.Recordings;

/**
 * The period of the data's wavelet: four times the lag at which the autocorrelation first crosses
 * zero. White noise adds only to lag zero, and so leaves it alone.
 */
final class DominantPeriod {
  private static final int TRACES = 256;
  private static final int LONGEST_LAG = 64;

  private DominantPeriod() {}

  /** In samples, from a canonical sample of the traces, which all count alike. */
  static double of(Recordings recordings) {
    List<double[]> traces =
        recordings.spool().sample(TRACES).stream()
            .map(entry -> balanced(recordings.read(entry).samples()))
            .toList();
    double before = correlation(traces, 0);
    for (int lag = 1; lag <= LONGEST_LAG && before > 0; lag++) {
      double now = correlation(traces, lag);
      if (now <= 0) {
        return 4 * (lag - now / (now - before));
      }
      before = now;
    }
    return before > 0 ? 4 * LONGEST_LAG : 4;
  }

  private static double[] balanced(float[] samples) {
    double mean = 0;
    for (float sample : samples) {
      mean += (double) sample / samples.length;
    }
    double energy = 0;
    for (float sample : samples) {
      energy += (sample - mean) * (sample - mean);
    }
    double[] trace = new double[samples.length];
    for (int i = 0; i < trace.length && energy > 0; i++) {
      trace[i] = (samples[i] - mean) / Math.sqrt(energy);
    }
    return trace;
  }

  private static double correlation(List<double[]> traces, int lag) {
    double sum = 0;
    for (double[] trace : traces) {
      for (int i = lag; i < trace.length; i++) {
        sum += trace[i] * trace[i - lag];
      }
    }
    return sum;
  }
}
