package oct.surface;

/**
 * How a recorded trace differs from its prediction.
 *
 * @param phase how far it lags, in radians
 * @param frequency the prediction's, in radians a sample
 * @param gain the natural logarithm of its amplitude over the prediction's
 * @param explained the share of its energy that the prediction has, once it is delayed and gained
 */
public record Mismatch(double phase, double frequency, double gain, double explained) {
  private static final Mismatch UNKNOWN = new Mismatch(0, 1, 0, 0);

  /** Over the samples at which the recorded trace is not muted. Both should be balanced in time. */
  public static Mismatch of(float[] recorded, float[] predicted) {
    double energy = 0;
    double power = 0;
    double slopePower = 0;
    double withPrediction = 0;
    double withSlope = 0;
    for (int s = 2; s < recorded.length - 2; s++) {
      if (recorded[s - 2] != 0 && recorded[s + 2] != 0) {
        double value = predicted[s];
        double slope =
            (8.0 * (predicted[s + 1] - predicted[s - 1]) - predicted[s + 2] + predicted[s - 2])
                / 12;
        energy += (double) recorded[s] * recorded[s];
        power += value * value;
        slopePower += slope * slope;
        withPrediction += recorded[s] * value;
        withSlope += recorded[s] * slope;
      }
    }
    if (!(energy > 0 && power > 0 && slopePower > 0 && withPrediction > 0)) {
      return UNKNOWN;
    }
    double inPhase = withPrediction / Math.sqrt(power);
    double lagging = -withSlope / Math.sqrt(slopePower);
    double amplitude = Math.hypot(inPhase, lagging);
    return new Mismatch(
        Math.atan2(lagging, inPhase),
        Math.sqrt(slopePower / power),
        Math.log(amplitude / Math.sqrt(power)),
        Math.min(1, amplitude * amplitude / energy));
  }
}
