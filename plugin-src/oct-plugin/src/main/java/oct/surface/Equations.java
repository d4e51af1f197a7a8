package oct.surface;

import static oct.surface.NodeEquations.dot;

import edu.mines.jtk.util.ArrayMath;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import oct.spool.Shelf;

/**
 * The normal equations of the whole survey, on scratch, and their damped solution. A part's
 * deviation is the size that its unknowns are expected to have, over that of a sounding's error.
 */
final class Equations {
  private static final int MOST_STEPS = 400;

  /** Only the damping tells a smooth field from the own terms under it, so this must be small. */
  private static final double TOLERANCE = 3e-5;

  /** How often the deviations are measured again on the latest solution. */
  private static final int ROUNDS = 8;

  private static final double FIRST_DEVIATION = 0.5;

  /** One rise serves all the stations, so it needs hardly any damping. */
  private static final double DEVIATION_OF_RISE = 3;

  private static final double LEAST_DEVIATION = 1e-3;

  /** Soundings without noise would let a deviation grow without end. */
  private static final double MOST_MEASURED = 30;

  /**
   * However clean the soundings, they carry their nodes' misfit. With more freedom, the first
   * pass's errors would stay in the survey-wide trends, which the second hardly sees.
   */
  private static final double MOST_DEVIATION = 3;

  /** The share of the elevations' variance that the nodes' polynomials must leave. */
  private static final double ROUGH = 0.01;

  /** Up to so many stations, one matrix of them all is smaller and quicker than the nodes' own. */
  private static final int FEW_STATIONS = 1200;

  private final Parts parts;
  private final double[][] matrix;
  private final Shelf nodes;
  private final NodeEquations.Totals totals = new NodeEquations.Totals();
  private final double[][] sides;
  private final double[] weights;

  Equations(Parts parts, Shelf nodes) {
    this.parts = parts;
    this.nodes = nodes;
    sides = new double[NodeEquations.SIDES][parts.sites()];
    weights = new double[parts.sites()];
    matrix = new double[parts.sites() <= FEW_STATIONS ? parts.sites() : 0][parts.sites()];
  }

  void add(Soundings soundings, int[] traces) {
    if (traces.length > 0) {
      NodeEquations node = NodeEquations.of(soundings, traces, totals);
      IntStream.range(0, sides.length).forEach(side -> node.addSide(side, sides[side]));
      node.addWeights(weights);
      if (matrix.length > 0) {
        node.addMatrix(matrix);
      } else {
        nodes.add(node.encode());
      }
    }
  }

  long traces() {
    return totals.traces;
  }

  /**
   * The deviations that make one side most likely. Each is scaled by the size of its part of the
   * solution, over the size that it has for made-up data which follow the present deviations.
   */
  double[] deviations(int side) {
    double[] deviations = new double[parts.count()];
    Arrays.setAll(
        deviations,
        part ->
            part != Parts.RISE ? FIRST_DEVIATION : isRough() ? DEVIATION_OF_RISE : LEAST_DEVIATION);
    SplittableRandom random = new SplittableRandom(side);
    double[] signs = new double[parts.size()];
    Arrays.setAll(signs, i -> random.nextBoolean() ? 1 : -1);
    double[] real = new double[signs.length];
    double[] madeUp = new double[signs.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] scales = ofEachUnknown(deviations);
      real = solve(sides[side], scales, real);
      madeUp =
          solve(
              ArrayMath.add(product(ArrayMath.mul(scales, signs)), sides[NodeEquations.NOISE]),
              scales,
              madeUp);
      double noise =
          (totals.squares[side] - dot(parts.terms(real), sides[side]))
              / Math.max(1, totals.freedom);
      for (int part = 0; part < deviations.length && noise > 0; part++) {
        double expected = noise * squares(madeUp, part);
        if (part != Parts.RISE && expected > 0) {
          deviations[part] =
              Math.max(
                  LEAST_DEVIATION,
                  Math.min(
                      MOST_MEASURED, deviations[part] * Math.sqrt(squares(real, part) / expected)));
        }
      }
    }
    // All shrink together, since their ratios tell a smooth field from the stations' own terms.
    return ArrayMath.mul(Math.min(1, MOST_DEVIATION / ArrayMath.max(deviations)), deviations);
  }

  /**
   * On smooth ground the soundings say next to nothing of the rise, and their errors would tilt the
   * whole survey.
   */
  private boolean isRough() {
    double[] rise = new double[parts.size()];
    rise[parts.firsts[Parts.RISE]] = 1;
    double[] terms = parts.terms(rise);
    return dot(terms, product(rise)) > ROUGH * dot(terms, ArrayMath.mul(weights, terms));
  }

  /** The unknowns for one side. */
  double[] solve(int side, double[] deviations) {
    return solve(sides[side], ofEachUnknown(deviations), new double[parts.size()]);
  }

  /** By conjugate gradients, with the diagonal as the preconditioner. */
  private double[] solve(double[] side, double[] scales, double[] guess) {
    double[] damping = ArrayMath.div(1.0, ArrayMath.mul(scales, scales));
    double[] diagonal = ArrayMath.add(parts.gather(weights, true), damping);
    double[] wanted = parts.gather(side, false);
    double enough = TOLERANCE * TOLERANCE * dot(wanted, ArrayMath.div(wanted, diagonal));
    double[] values = guess.clone();
    double[] left = ArrayMath.sub(wanted, damped(values, damping));
    double[] direction = ArrayMath.div(left, diagonal);
    double size = dot(left, direction);
    for (int step = 0; step < MOST_STEPS && size > enough; step++) {
      double[] image = damped(direction, damping);
      double length = size / dot(direction, image);
      double next = 0;
      for (int i = 0; i < values.length; i++) {
        values[i] += length * direction[i];
        left[i] -= length * image[i];
        next += left[i] * left[i] / diagonal[i];
      }
      for (int i = 0; i < values.length; i++) {
        direction[i] = left[i] / diagonal[i] + next / size * direction[i];
      }
      size = next;
    }
    return values;
  }

  private double[] damped(double[] values, double[] damping) {
    double[] image = parts.gather(product(values), false);
    Arrays.setAll(image, i -> image[i] + damping[i] * values[i]);
    return image;
  }

  private double[] product(double[] values) {
    double[] terms = parts.terms(values);
    double[] product = new double[terms.length];
    for (int site = 0; site < matrix.length; site++) {
      NodeEquations.add(terms[site], matrix[site], product);
    }
    nodes.forEach(bytes -> NodeEquations.decode(bytes).addProduct(terms, product));
    return product;
  }

  private double squares(double[] values, int part) {
    return Arrays.stream(values, parts.firsts[part], parts.firsts[part + 1])
        .map(value -> value * value)
        .sum();
  }

  private double[] ofEachUnknown(double[] deviations) {
    double[] scales = new double[parts.size()];
    for (int part = 0; part < deviations.length; part++) {
      Arrays.fill(scales, parts.firsts[part], parts.firsts[part + 1], deviations[part]);
    }
    return scales;
  }
}
