package oct.tuning;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixQrd;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Vector2;

/** The least-squares weights of some terms that make up the withheld traces. */
final class Regression {
  /**
   * Shots are dealt into so many folds, so that weights can be tested on shots they have not seen.
   */
  private static final int FOLDS = 8;

  /** For each fold, the products of the terms and, last, of the truth. */
  private final double[][][] products;

  private final int count;
  private final Map<Vector2, Integer> folds = new HashMap<>();

  Regression(int count) {
    this.count = count;
    products = new double[FOLDS][count + 1][count + 1];
  }

  void add(Witness witness, List<float[]> terms) {
    double[][] own =
        products[
            folds.computeIfAbsent(
                witness.at().source().asStation(), unused -> folds.size() % FOLDS)];
    for (int i = 0; i <= count; i++) {
      for (int j = 0; j <= i; j++) {
        own[i][j] +=
            witness.weight()
                * dot(
                    i < count ? terms.get(i) : witness.truth(),
                    j < count ? terms.get(j) : witness.truth());
        own[j][i] = own[i][j];
      }
    }
  }

  /**
   * The weights, each drawn towards a usual one by its damping, as a share of the truth's energy.
   */
  double[] weights(double[] usual, double[] dampings) {
    return without(-1, usual, dampings);
  }

  /** The error of the weights on each fold, when they were fitted without it. */
  double blindError(double[] usual, double[] dampings) {
    return IntStream.range(0, FOLDS)
        .mapToDouble(fold -> error(fold, without(fold, usual, dampings)))
        .sum();
  }

  double error(double[] weights) {
    return IntStream.range(0, FOLDS).mapToDouble(fold -> error(fold, weights)).sum();
  }

  private double error(int fold, double[] weights) {
    double sum = 0;
    for (int i = 0; i <= count; i++) {
      for (int j = 0; j <= count; j++) {
        sum += (i < count ? weights[i] : -1) * (j < count ? weights[j] : -1) * products[fold][i][j];
      }
    }
    return Math.max(sum, Double.MIN_NORMAL);
  }

  private double[] without(int left, double[] usual, double[] dampings) {
    double energy = 1e-30 + Stream.of(products).mapToDouble(fold -> fold[count][count]).sum();
    double[][] gram = new double[count][count];
    double[][] wanted = new double[count][1];
    for (int i = 0; i < count; i++) {
      gram[i][i] = dampings[i];
      wanted[i][0] = dampings[i] * usual[i];
      for (int fold = 0; fold < FOLDS; fold++) {
        double share = fold == left ? 0 : 1 / energy;
        wanted[i][0] += share * products[fold][i][count];
        for (int j = 0; j < count; j++) {
          gram[i][j] += share * products[fold][i][j];
        }
      }
    }
    return new DMatrixQrd(new DMatrix(gram)).solve(new DMatrix(wanted)).getPackedColumns();
  }

  private static double dot(float[] a, float[] b) {
    // Two chains, so that one addition need not wait for the last.
    double even = a.length % 2 == 1 ? a[a.length - 1] * b[a.length - 1] : 0;
    double odd = 0;
    for (int s = 1; s < a.length; s += 2) {
      even += a[s - 1] * b[s - 1];
      odd += a[s] * b[s];
    }
    return even + odd;
  }
}
