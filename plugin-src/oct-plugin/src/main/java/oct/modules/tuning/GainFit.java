package oct.modules.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.modules.tuning.Outcome.Witness;

/**
 * The gain of each frequency that would have predicted the withheld traces best. Their noise has no
 * part in the prediction, so this is the gain that makes the signal true.
 */
final class GainFit {
  private static final int KNOTS = 9;
  private static final double MOST = 1.2;

  private GainFit() {}

  /** At evenly spaced frequencies from zero to the band. A gain that is not clearly off 1 is 1. */
  static List<Double> of(Outcome outcome) {
    Spectrum spectrum = new Spectrum(outcome.method().time());
    // The traces of one shot share its faults, so they are one piece of evidence.
    Map<Long, double[][]> byUnit = new LinkedHashMap<>();
    for (Witness witness : outcome.witnesses().values()) {
      include(
          witness,
          spectrum,
          outcome.method().band(),
          byUnit.computeIfAbsent(witness.unit(), unused -> new double[KNOTS][2]));
    }
    List<double[][]> evidence = List.copyOf(byUnit.values());
    List<Double> gains = new ArrayList<>();
    for (int knot = 0; knot < KNOTS; knot++) {
      gains.add(Math.rint(100 * gain(evidence, knot)) / 100);
    }
    return gains;
  }

  /** Adds, at each knot, the product of truth and prediction, and the prediction's power. */
  private static void include(Witness witness, Spectrum spectrum, double band, double[][] sums) {
    float[] truth = spectrum.of(witness.truth());
    float[] prediction = spectrum.of(witness.prediction());
    for (int i = 0; i < spectrum.count(); i++) {
      double place = Math.min(1, spectrum.hertz(i) / band) * (KNOTS - 1);
      double shared = truth[2 * i] * prediction[2 * i] + truth[2 * i + 1] * prediction[2 * i + 1];
      double power =
          prediction[2 * i] * prediction[2 * i] + prediction[2 * i + 1] * prediction[2 * i + 1];
      for (int knot = (int) place; knot < Math.min(KNOTS, place + 1); knot++) {
        double weight = witness.weight() * (1 - Math.abs(place - knot));
        sums[knot][0] += weight * shared;
        sums[knot][1] += weight * power;
      }
    }
  }

  private static double gain(List<double[][]> evidence, int knot) {
    double shared = evidence.stream().mapToDouble(sums -> sums[knot][0]).sum();
    double power = evidence.stream().mapToDouble(sums -> sums[knot][1]).sum();
    if (evidence.size() < 3 || !(power > 0) || shared == power) {
      return 1;
    }
    double change = shared / power - 1;
    double variance =
        evidence.stream()
            .mapToDouble(
                sums -> Math.pow((sums[knot][0] - shared / power * sums[knot][1]) / power, 2))
            .sum();
    double sure = Math.max(0, 1 - 2 * variance / (change * change));
    return Math.max(0, Math.min(MOST, 1 + sure * change));
  }
}
