package oct.method.events;

/**
 * How much of a stacked wavelet is signal. At a threshold of 1 this is Wiener's gain. A search
 * finds some coherence in any noise, so where events are sparse the threshold is higher, and the
 * gate then opens more steeply, to leave the amplitudes of the events true.
 */
final class Gate {
  private Gate() {}

  /**
   * The gain of each term, the mean first.
   *
   * @param powers of each term, over that which noise alone would give it
   */
  static double[] gains(double[] powers, double threshold) {
    double steepness = Math.min(2, Math.max(1, 0.7 + 0.5 * Math.log(threshold) / Math.log(2)));
    // The search does not inflate the other terms.
    double termThreshold = 0.75 * Math.pow(threshold, 0.45);
    double[] gains = new double[powers.length];
    for (int t = 0; t < gains.length; t++) {
      gains[t] =
          t == 0
              ? Math.max(0, 1 - Math.pow(threshold / powers[0], steepness))
              : Math.max(0, 1 - termThreshold / powers[t]) * gains[0];
    }
    return gains;
  }
}
