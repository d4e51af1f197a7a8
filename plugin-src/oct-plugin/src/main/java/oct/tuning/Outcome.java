package oct.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.predictor.NodeEvents;

/**
 * How well one predictor predicted the withheld traces.
 *
 * @param witnesses the withheld traces, by their addresses in the spool
 */
record Outcome(Map<Long, Witness> witnesses, List<NodeEvents> events) {
  /** A withheld trace and its prediction, both balanced, and how much it counts. */
  record Witness(
      double offset,
      double weight,
      double fold,
      float[] truth,
      float[] prediction,
      double energy,
      double error) {
    static Witness of(
        double offset, double weight, double fold, float[] truth, float[] prediction) {
      double energy = 0;
      double error = 0;
      for (int s = 0; s < truth.length; s++) {
        energy += truth[s] * truth[s];
        error += (truth[s] - prediction[s]) * (truth[s] - prediction[s]);
      }
      return new Witness(offset, weight, fold, truth, prediction, energy, error);
    }
  }

  /** The withheld traces' energy over the error's, in dB. */
  double decibels() {
    double energy = Double.MIN_NORMAL;
    double error = Double.MIN_NORMAL;
    for (Witness witness : witnesses.values()) {
      energy += witness.weight * witness.energy;
      error += witness.weight * witness.error;
    }
    return decibels(energy, error);
  }

  static double decibels(double energy, double error) {
    return 10 * Math.log10(energy / Math.max(error, 1e-12 * energy));
  }

  /** By how many standard errors this beats another, on the traces that both predicted. */
  double leadOver(Outcome other) {
    List<double[]> gains = new ArrayList<>();
    witnesses.forEach(
        (address, own) -> {
          Witness theirs = other.witnesses.get(address);
          if (theirs != null) {
            gains.add(new double[] {Math.min(own.weight, theirs.weight), theirs.error - own.error});
          }
        });
    return significance(gains);
  }

  /** By how many standard errors this beats predicting nothing. */
  double leadOverSilence() {
    return significance(
        witnesses.values().stream().map(w -> new double[] {w.weight, w.energy - w.error}).toList());
  }

  /** The greatest fold of any prediction. */
  double fold() {
    return witnesses.values().stream().mapToDouble(Witness::fold).max().orElse(0);
  }

  /**
   * The weighted mean of some values over its standard error. Each pair is a weight and a value.
   */
  private static double significance(List<double[]> values) {
    double weights = values.stream().mapToDouble(pair -> pair[0]).sum();
    double sum = values.stream().mapToDouble(pair -> pair[0] * pair[1]).sum();
    double variance =
        values.stream().mapToDouble(pair -> Math.pow(pair[0] * (pair[1] - sum / weights), 2)).sum();
    return values.size() > 2 && variance > 0 ? sum / Math.sqrt(variance) : 0;
  }
}
