package oct.method.events;

import static oct.method.events.Windows.LENGTH;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a window's sums into wavelets whose amplitude is a polynomial across the aperture. The
 * polynomials are made orthonormal over the weighted traces, and each is let through as far as its
 * power stands above that which the noise would give it.
 */
final class Amplitudes {
  /** Up to the second order in four coordinates, which are in apertures. */
  static final int MONOMIALS = 15;

  /** With fewer traces for each term, the fit would take up over a fifth of the noise. */
  private static final int TRACES_A_TERM = 5;

  /** A term that varies less than this over the traces is not determined by them. */
  private static final double LEAST_VARIANCE = 1e-4;

  /** Damps the terms that are barely determined, which would run wild beyond the traces. */
  private static final double RIDGE = 1e-3;

  private static final float[] TAPER = Taps.taper(LENGTH, LENGTH);

  /**
   * A polynomial of unit norm.
   *
   * @param exposure the share of one trace's noise power that it takes up
   */
  private record Term(double[] coefficients, double exposure) {}

  private final List<Term> terms = new ArrayList<>();
  private final double total;

  /**
   * The polynomials over some traces.
   *
   * @param monomials {@link Batch#TERMS} floats for each trace
   * @param twins for each, the place of its mirror image, or {@link Patch#ALONE}
   */
  Amplitudes(float[] monomials, float[] weights, int[] twins) {
    double[][] gram = new double[MONOMIALS][MONOMIALS];
    double[][] squared = new double[MONOMIALS][MONOMIALS];
    int count = 0;
    double sum = 0;
    for (int trace = 0; trace < weights.length; trace++) {
      double weight = weights[trace];
      int twin = twins[trace];
      if (weight > 0) {
        sum += weight;
        include(monomials, trace * Batch.TERMS, weight, gram, squared);
        if (twin != Patch.ALONE && twin < trace && weights[twin] > 0) {
          correlate(
              monomials, trace * Batch.TERMS, twin * Batch.TERMS, weight * weights[twin], squared);
        } else {
          count++;
        }
      }
    }
    total = sum;
    for (int k = 0; k < MONOMIALS && terms.size() < Math.max(1, count / TRACES_A_TERM); k++) {
      orthogonalize(k, gram, squared);
    }
  }

  /** A bit for each monomial that its polynomials use. */
  int used() {
    int bits = 0;
    for (Term term : terms) {
      bits |= 1 << (term.coefficients.length - 1);
    }
    return bits;
  }

  /** The polynomials, as {@link FittedWindows} lays them out for a device. */
  FloatBuffer basis() {
    float[] basis = new float[FittedWindows.BASIS];
    for (int t = 0; t < terms.size(); t++) {
      for (int k = 0; k < terms.get(t).coefficients.length; k++) {
        basis[t * Batch.TERMS + k] = (float) terms.get(t).coefficients[k];
      }
      basis[t * Batch.TERMS + FittedWindows.EXPOSURE] = (float) terms.get(t).exposure;
    }
    basis[FittedWindows.TERM_COUNT] = terms.size();
    basis[FittedWindows.TOTAL_WEIGHT] = (float) total;
    return FloatBuffer.wrap(basis);
  }

  /** Sets a window's gate and wavelets from its sums. */
  void fit(float[] sums, int at, double threshold, Layer layer, int window) {
    double[][] wavelets = new double[terms.size()][LENGTH];
    double[] powers = new double[terms.size()];
    double left = 0;
    double freedom = total;
    for (int s = 0; s < LENGTH; s++) {
      left += TAPER[s] * sums[at + Windows.SQUARES + s];
    }
    for (int t = 0; t < powers.length; t++) {
      double[] coefficients = terms.get(t).coefficients;
      for (int k = 0; k < coefficients.length; k++) {
        for (int s = 0; s < LENGTH && coefficients[k] != 0; s++) {
          wavelets[t][s] += coefficients[k] * sums[at + k * LENGTH + s];
        }
      }
      for (int s = 0; s < LENGTH; s++) {
        powers[t] += TAPER[s] * wavelets[t][s] * wavelets[t][s];
      }
      left -= powers[t];
      freedom -= terms.get(t).exposure;
    }
    // One trace's noise power is what the terms leave, over the weight that they have not used up.
    // The floor keeps a fit of very few traces from dividing by nearly nothing.
    double noise = Math.max(left, 0) / Math.max(freedom, 0.05 * total) + Float.MIN_NORMAL;
    for (int t = 0; t < powers.length; t++) {
      powers[t] /= noise * terms.get(t).exposure;
    }
    layer.peaks[window] = peakOf(sums, at);
    double[] gains = Gate.gains(powers, threshold);
    layer.gates[window] = gains.length > 0 ? (float) gains[0] : 0;
    if (layer.gates[window] > 0) {
      layer.wavelets[window] = inMonomials(wavelets, gains);
      double taken =
          IntStream.range(0, gains.length).mapToDouble(t -> gains[t] * terms.get(t).exposure).sum();
      layer.noises[window] = (float) (noise * taken / total);
    }
  }

  /**
   * From a window's middle to the strongest peak of its plain stack, of those that its taper lets
   * through.
   */
  private static float peakOf(float[] sums, int at) {
    int best = 0;
    for (int s = 1; s < LENGTH - 1; s++) {
      float here = Math.abs(sums[at + s]);
      if (here >= Math.abs(sums[at + s - 1])
          && here >= Math.abs(sums[at + s + 1])
          && (best == 0 || here > Math.abs(sums[at + best]))) {
        best = s;
      }
    }
    if (best == 0) {
      return 0;
    }
    float bend = sums[at + best - 1] - 2 * sums[at + best] + sums[at + best + 1];
    return best
        - (LENGTH - 1) / 2f
        + (bend == 0 ? 0 : (sums[at + best - 1] - sums[at + best + 1]) / (2 * bend));
  }

  private float[] inMonomials(double[][] wavelets, double[] gains) {
    float[] result = new float[MONOMIALS * LENGTH];
    for (int t = 0; t < gains.length; t++) {
      double[] coefficients = terms.get(t).coefficients;
      for (int k = 0; k < coefficients.length && gains[t] > 0; k++) {
        double factor = gains[t] * coefficients[k];
        for (int s = 0; s < LENGTH && factor != 0; s++) {
          result[k * LENGTH + s] += (float) (factor * TAPER[s] * wavelets[t][s]);
        }
      }
    }
    return result;
  }

  /**
   * Adds a trace to the sums of w m mᵀ, which give the norms, and of w² m mᵀ, which give the noise.
   */
  private static void include(
      float[] monomials, int at, double weight, double[][] gram, double[][] squared) {
    for (int k = 0; k < MONOMIALS; k++) {
      double weighted = weight * monomials[at + k];
      for (int l = 0; l <= k; l++) {
        double product = weighted * monomials[at + l];
        gram[k][l] += product;
        squared[k][l] += weight * product;
      }
    }
  }

  // A trace and its mirror image have the same noise, which adds up in amplitude and not in power.
  private static void correlate(
      float[] monomials, int one, int other, double weight, double[][] squared) {
    for (int k = 0; k < MONOMIALS; k++) {
      double ofOne = weight * monomials[one + k];
      double ofOther = weight * monomials[other + k];
      for (int l = 0; l <= k; l++) {
        squared[k][l] += ofOne * monomials[other + l] + ofOther * monomials[one + l];
      }
    }
  }

  /** A step of Gram-Schmidt. The lower orders come first, so a term adds only what they lack. */
  private void orthogonalize(int monomial, double[][] gram, double[][] squared) {
    double[] term = new double[monomial + 1];
    term[monomial] = 1;
    for (Term earlier : terms) {
      double[] other = earlier.coefficients;
      double overlap = product(term, gram, other) / product(other, gram, other);
      for (int k = 0; k < other.length; k++) {
        term[k] -= overlap * other[k];
      }
    }
    double norm2 = product(term, gram, term);
    if (norm2 > LEAST_VARIANCE * total) {
      double factor = 1 / Math.sqrt(norm2 + (monomial > 0 ? RIDGE * total : 0));
      for (int k = 0; k < term.length; k++) {
        term[k] *= factor;
      }
      terms.add(new Term(term, product(term, squared, term)));
    }
  }

  /** aᵀMb, of a symmetric matrix that is given by its lower triangle. */
  private static double product(double[] a, double[][] matrix, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      for (int l = 0; l < b.length; l++) {
        sum += a[k] * matrix[Math.max(k, l)][Math.min(k, l)] * b[l];
      }
    }
    return sum;
  }
}
