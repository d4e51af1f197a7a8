package oct.surface;

import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import oct.spool.ScratchFile;

/**
 * One node's part of the normal equations for the stations' terms. The node's fit has taken up
 * whatever varies as a polynomial across its aperture, so the equations ask nothing of that part.
 * Without this, each round would find only a little of a lone shot's delay.
 */
final class NodeEquations {
  /** The right-hand sides: for delays, for gains, and for random noise of unit variance. */
  static final int SIDES = 3;

  static final int NOISE = 2;

  /** Of what a monomial was. With less left, it is one of those before it. */
  private static final double INDEPENDENT = 1e-4;

  /** The surface's numbers of the stations here. */
  private final int[] sites;

  /** For each trace, the places of its source and its receiver among those. */
  private final int[] ends;

  private final float[] weights;

  /** For each polynomial and then each right-hand side, its weighted sum at each station. */
  private final float[] sums;

  private NodeEquations(int[] sites, int[] ends, float[] weights, float[] sums) {
    this.sites = sites;
    this.ends = ends;
    this.weights = weights;
    this.sums = sums;
  }

  /** What the soundings amount to, apart from any terms. */
  static final class Totals {
    /** The weighted squares of the delays and of the gains that the polynomials leave. */
    final double[] squares = new double[SIDES];

    double freedom;
    long traces;
  }

  /** Of those traces of the soundings. It adds to the totals, which also key its random numbers. */
  static NodeEquations of(Soundings soundings, int[] traces, Totals totals) {
    Map<Integer, Integer> places = new LinkedHashMap<>();
    int[] ends = new int[2 * traces.length];
    float[] weights = new float[traces.length];
    double[][] sides = new double[SIDES][traces.length];
    double[] roots = new double[traces.length];
    SplittableRandom random = new SplittableRandom(totals.traces);
    for (int i = 0; i < traces.length; i++) {
      for (int end : new int[] {Soundings.SOURCE, Soundings.RECEIVER}) {
        ends[2 * i + end] =
            places.computeIfAbsent((int) soundings.get(traces[i], end), unused -> places.size());
      }
      weights[i] = soundings.get(traces[i], Soundings.WEIGHT);
      roots[i] = Math.sqrt(weights[i]);
      sides[0][i] = roots[i] * soundings.get(traces[i], Soundings.DELAY);
      sides[1][i] = roots[i] * soundings.get(traces[i], Soundings.GAIN);
      sides[NOISE][i] = random.nextBoolean() ? 1 : -1;
    }
    List<double[]> polynomials = polynomials(soundings, traces, roots);
    for (int side = 0; side < SIDES; side++) {
      totals.squares[side] += removeFrom(sides[side], polynomials);
    }
    totals.freedom += traces.length - polynomials.size();
    totals.traces += traces.length;
    List<double[]> all = Stream.concat(polynomials.stream(), Stream.of(sides)).toList();
    float[] sums = new float[all.size() * places.size()];
    for (int k = 0; k < all.size(); k++) {
      for (int end = 0; end < ends.length; end++) {
        sums[k * places.size() + ends[end]] += (float) (roots[end / 2] * all.get(k)[end / 2]);
      }
    }
    return new NodeEquations(
        places.keySet().stream().mapToInt(Integer::intValue).toArray(), ends, weights, sums);
  }

  /** Those up to the second order, weighted, and orthonormal over the traces. */
  private static List<double[]> polynomials(Soundings soundings, int[] traces, double[] roots) {
    List<double[]> found = new ArrayList<>();
    for (int first = -1; first < 4; first++) {
      for (int second = first; second < 4; second++) {
        double[] values = roots.clone();
        for (int i = 0; i < traces.length; i++) {
          values[i] *=
              (first < 0 ? 1 : soundings.get(traces[i], Soundings.PLACE + first))
                  * (second < 0 ? 1 : soundings.get(traces[i], Soundings.PLACE + second));
        }
        double left = removeFrom(values, found);
        if (left > INDEPENDENT * dot(roots, roots)) {
          found.add(ArrayMath.div(values, Math.sqrt(left)));
        }
      }
    }
    return found;
  }

  /** Takes the polynomials out of the values, and gives the sum of the squares that are left. */
  private static double removeFrom(double[] values, List<double[]> polynomials) {
    for (double[] polynomial : polynomials) {
      double overlap = dot(values, polynomial);
      for (int i = 0; i < values.length; i++) {
        values[i] -= overlap * polynomial[i];
      }
    }
    return dot(values, values);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds one right-hand side to that of all the stations. */
  void addSide(int side, double[] to) {
    int at = sums.length - (SIDES - side) * sites.length;
    for (int j = 0; j < sites.length; j++) {
      to[sites[j]] += sums[at + j];
    }
  }

  /** Adds each station's weight, which is about the diagonal of the equations. */
  void addWeights(double[] to) {
    for (int end = 0; end < ends.length; end++) {
      to[sites[ends[end]]] += weights[end / 2];
    }
  }

  /** Adds the left-hand side that some terms of all the stations give. */
  void addProduct(double[] terms, double[] to) {
    double[] own = new double[sites.length];
    double[] product = new double[sites.length];
    Arrays.setAll(own, j -> terms[sites[j]]);
    for (int i = 0; i < weights.length; i++) {
      double both = weights[i] * (own[ends[2 * i]] + own[ends[2 * i + 1]]);
      product[ends[2 * i]] += both;
      product[ends[2 * i + 1]] += both;
    }
    for (int at = 0; at < sums.length - SIDES * sites.length; at += sites.length) {
      double overlap = 0;
      for (int j = 0; j < own.length; j++) {
        overlap += sums[at + j] * own[j];
      }
      for (int j = 0; j < own.length; j++) {
        product[j] -= overlap * sums[at + j];
      }
    }
    for (int j = 0; j < own.length; j++) {
      to[sites[j]] += product[j];
    }
  }

  /** Adds its left-hand side to a matrix of all the stations. */
  void addMatrix(double[][] to) {
    for (int i = 0; i < weights.length; i++) {
      for (int pair = 0; pair < 4; pair++) {
        to[sites[ends[2 * i + pair / 2]]][sites[ends[2 * i + pair % 2]]] += weights[i];
      }
    }
    double[][] polynomials = new double[sums.length / sites.length - SIDES][sites.length];
    for (int k = 0; k < polynomials.length; k++) {
      for (int j = 0; j < sites.length; j++) {
        polynomials[k][j] = sums[k * sites.length + j];
      }
    }
    double[] row = new double[sites.length];
    for (int i = 0; i < sites.length; i++) {
      Arrays.fill(row, 0);
      for (double[] polynomial : polynomials) {
        add(polynomial[i], polynomial, row);
      }
      for (int j = 0; j < sites.length; j++) {
        to[sites[i]][sites[j]] -= row[j];
      }
    }
  }

  static void add(double factor, double[] row, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  ByteBuffer encode() {
    ByteBuffer bytes =
        ScratchFile.buffer(
            Integer.BYTES * (2 + sites.length + ends.length + weights.length + sums.length));
    IntBuffer ints = bytes.asIntBuffer().put(sites.length).put(weights.length).put(sites).put(ends);
    bytes.asFloatBuffer().position(ints.position()).put(weights).put(sums);
    return bytes;
  }

  static NodeEquations decode(ByteBuffer bytes) {
    IntBuffer ints = bytes.asIntBuffer();
    int[] sites = new int[ints.get()];
    float[] weights = new float[ints.get()];
    int[] ends = new int[2 * weights.length];
    ints.get(sites).get(ends);
    float[] sums = new float[ints.remaining() - weights.length];
    bytes.asFloatBuffer().position(ints.position()).get(weights).get(sums);
    return new NodeEquations(sites, ends, weights, sums);
  }
}
