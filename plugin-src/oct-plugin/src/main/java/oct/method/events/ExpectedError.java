package oct.method.events;

import oct.survey.Coherence;
import oct.survey.Reconstruction;

/**
 * The error to expect of one output trace, from three signs: how far its nodes disagree, the noise
 * that their stacks let through, and their {@link Leverage} there. The way that these combine is
 * not derived. It was fitted to modelled surveys, and TrustTest holds it to others.
 */
final class ExpectedError {
  /** In square radians. A phase that is less sure than this is no phase at all. */
  private static final double LOST = 4;

  private double weights;
  private double squaredWeights;
  private double energies;
  private double noises;
  private double leveredNoises;
  private double variances;

  void include(double weight, double energy, NodeModel node, double phaseVariance) {
    double noise = (double) node.noise() * node.noise();
    weights += weight;
    squaredWeights += weight * weight;
    energies += weight * energy;
    noises += weight * noise;
    leveredNoises += weight * noise * phaseVariance * node.fold();
    variances += weight * Math.min(LOST, phaseVariance);
  }

  /**
   * The error's energy over that of the nodes' mean. Silence is as far off as its signal is strong.
   *
   * @param gap the distance to the nearest recording, in midpoint apertures
   */
  float of(float[] mean, double gap) {
    double energy = weights * Coherence.energy(mean);
    if (noises == 0) {
      return Reconstruction.UNKNOWN;
    }
    if (energy == 0) {
      return 1;
    }
    double scatter = Math.max(0, energies / energy - 1);
    double noise = noises / energy;
    double variance = variances / weights;
    // A lone node has none to disagree with, so the other signs stand in.
    double loneness = Math.pow(squaredWeights / (weights * weights), 2);
    double amid =
        29
            * Math.pow(noise, 0.95)
            * Math.pow(leveredNoises / energy, 0.26)
            * Math.pow(scatter + loneness * noise, 0.33);
    double beyond =
        3.2
            * Math.pow(scatter + 0.08 * loneness * variance, 1.1)
            * Math.pow(variance * (gap + 0.1), 0.2);
    // The gate keeps noise alone from making a trace worse than silence.
    return (float) (amid / (1 + amid) + beyond);
  }
}
