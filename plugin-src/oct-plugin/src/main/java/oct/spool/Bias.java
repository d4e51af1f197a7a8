package oct.spool;

import java.util.Arrays;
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
    double[] live =
        IntStream.range(0, samples.length)
            .mapToDouble(s -> samples[s])
            .filter(v -> v != 0)
            .toArray();
    int length = live.length / PARTS;
    double mean = Arrays.stream(live).average().orElse(0);
    double variance = Arrays.stream(live).map(v -> (v - mean) * (v - mean)).average().orElse(0);
    double least = Math.sqrt(variance) * Math.max(HARMLESS, 1 / Math.sqrt(length));
    return IntStream.range(0, PARTS)
        .allMatch(
            part ->
                Math.signum(mean)
                        * Arrays.stream(live, part * length, (part + 1) * length)
                            .average()
                            .orElse(0)
                    > least);
  }
}
