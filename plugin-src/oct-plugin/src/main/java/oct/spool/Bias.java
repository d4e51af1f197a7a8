package oct.spool;

import java.util.stream.IntStream;

/** Tells a trace that has a DC bias. The method would take that for an event at every time. */
final class Bias {
  private static final int PARTS = 4;

  /** Of the trace's deviation. A smaller bias lies 20 dB under the data. */
  private static final double HARMLESS = 0.1;

  private Bias() {}

  /**
   * Whether every quarter of the live samples lies to the same side of zero, by more than a
   * standard error. A wavelet that the record's end cuts moves only one quarter, and white noise
   * passes once in 800 traces.
   */
  static boolean isIn(float[] samples) {
    float[] live = new float[samples.length];
    int count = 0;
    for (float sample : samples) {
      live[count] = sample;
      count += sample != 0 ? 1 : 0;
    }
    int length = count / PARTS;
    double mean = mean(live, 0, count);
    double variance = 0;
    for (int s = 0; s < count; s++) {
      variance += (live[s] - mean) * (live[s] - mean) / count;
    }
    double least = Math.sqrt(variance) * Math.max(HARMLESS, 1 / Math.sqrt(length));
    return IntStream.range(0, PARTS)
        .allMatch(part -> Math.signum(mean) * mean(live, part * length, length) > least);
  }

  private static double mean(float[] samples, int first, int count) {
    double sum = 0;
    for (int s = first; s < first + count; s++) {
      sum += samples[s];
    }
    return sum / Math.max(1, count);
  }
}
