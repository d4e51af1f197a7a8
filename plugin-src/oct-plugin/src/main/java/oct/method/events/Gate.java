package oct.method.events;

/**
 * How much of a stacked wavelet is signal. Powers have no unit: 1 is what noise alone would give.
 *
 * <p>At a threshold T of 1 the gain is Wiener's, 1 - 1/P, which makes the least error. But a search
 * picks the best of many events, and so finds a P of several in pure noise. A higher T shuts that
 * out. The gain 1 - T/P would then weaken true events too, so it becomes 1 - (T/P)^k, with k rising
 * to 2. An event with ten times the threshold's power then loses 1 % of its amplitude, and not 10
 * %. The constants are not derived; they only shape that change.
 */
final class Gate {
  // k rises by a half for each doubling of T, from 1 at T = 1.5 to 2 at T = 6.
  private static final double STEEPNESS_AT_ONE = 0.7;
  private static final double STEEPNESS_A_DOUBLING = 0.5;
  private static final double STEEPEST = 2;

  // The search does not inflate the terms that vary across the aperture, so their threshold stays
  // near Wiener's: 0.75 at T = 1, 1.2 at T = 3 and 2.5 at T = 15.
  private static final double TERM_THRESHOLD = 0.75;
  private static final double TERM_EXPONENT = 0.45;

  private Gate() {}

  /** The gain of each term, given their powers. The mean comes first, and shuts the others too. */
  static double[] gains(double[] powers, double threshold) {
    double steepness = steepness(threshold);
    double termThreshold = termThreshold(threshold);
    double[] gains = new double[powers.length];
    for (int t = 0; t < gains.length; t++) {
      gains[t] =
          t == 0
              ? Math.max(0, 1 - Math.pow(threshold / powers[0], steepness))
              : Math.max(0, 1 - termThreshold / powers[t]) * gains[0];
    }
    return gains;
  }

  /** The k of the mean's gain. */
  static double steepness(double threshold) {
    return Math.min(
        STEEPEST,
        Math.max(1, STEEPNESS_AT_ONE + STEEPNESS_A_DOUBLING * Math.log(threshold) / Math.log(2)));
  }

  /** That of the terms which vary across the aperture. */
  static double termThreshold(double threshold) {
    return TERM_THRESHOLD * Math.pow(threshold, TERM_EXPONENT);
  }
}
