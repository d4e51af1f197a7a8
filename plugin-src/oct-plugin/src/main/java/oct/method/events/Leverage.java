package oct.method.events;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixQrd;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * How well a node's traces fix an event's time at another position. It is the variance of the phase
 * there, by a linear fit of the operator's parameters to the traces, from what is known of them
 * beforehand. It is small among the traces, and large where they cannot tell two events apart: at
 * an offset, from zero-offset traces, or at another source, from one shot.
 */
final class Leverage {
  private static final int TERMS = 13;

  /** The variance of one trace's phase, in square radians. */
  private static final double ONE_TRACE = 0.05;

  /** These few stand for all the traces. */
  private static final int MOST_TRACES = 256;

  // What each parameter may be off by, without the traces: the phase in radians, the slopes as a
  // share of the steepest, and the rest as shares of 4/V².
  private static final double PHASE = 10;
  private static final double SLOPE = 0.4;

  private static final double ANISOTROPY = 0.05;
  private static final double CURVATURE = 0.3;
  private static final double LATERAL_CHANGE = 0.05;

  private final double nodeOffset;
  private final double perLength;
  private final double perArea;
  private final double slowness;
  private final double[][] covariance;

  /** Of the traces at those local positions, for events near that time. */
  Leverage(NodeFrame frame, float[] positions, double seconds, EventSettings settings) {
    double radians = 2 * Math.PI * settings.band() / Spectrum.RICKER;
    nodeOffset = frame.halfOffset;
    perLength = radians * SLOPE * settings.maxSlope();
    perArea =
        radians * 2 / (settings.velocity().slowest() * settings.velocity().fastest() * seconds);
    double ratio = settings.velocity().fastest() / settings.velocity().slowest();
    // The deviation of 1/V², were it spread evenly over the range.
    slowness = (ratio - 1 / ratio) / Math.sqrt(12);
    double[][] precision = DMatrix.identity(TERMS, TERMS).get();
    int count = positions.length / NodeFrame.COORDINATES;
    int used = Math.min(count, MOST_TRACES);
    for (int n = 0; n < used; n++) {
      int at = NodeFrame.COORDINATES * (n * count / used);
      Position local =
          new Position(
              new Vector2(positions[at], positions[at + 1]),
              new Vector2(positions[at + 2], positions[at + 3]));
      double[] x = frame.scaled(local);
      double weight =
          WorkingGather.taper(x[0], x[1], 1)
              * WorkingGather.taper(x[2], x[3], 1)
              * count
              / (used * ONE_TRACE);
      double[] terms = terms(local);
      for (int i = 0; i < TERMS; i++) {
        double weighted = weight * terms[i];
        double[] row = precision[i];
        for (int j = 0; j <= i; j++) {
          row[j] += weighted * terms[j];
        }
      }
    }
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; j < i; j++) {
        precision[j][i] = precision[i][j];
      }
    }
    covariance = new DMatrixQrd(new DMatrix(precision)).solve(DMatrix.identity(TERMS, TERMS)).get();
  }

  /** In square radians, at a local position. */
  double varianceAt(Position local) {
    double[] terms = terms(local);
    double sum = 0;
    for (int i = 0; i < TERMS; i++) {
      double others = 0;
      for (int j = 0; j < i; j++) {
        others += covariance[i][j] * terms[j];
      }
      sum += terms[i] * (2 * others + covariance[i][i] * terms[i]);
    }
    return sum;
  }

  /** The phase that each parameter's uncertainty makes there. */
  private double[] terms(Position local) {
    double x = local.midpoint().x();
    double y = local.midpoint().y();
    double along = local.halfOffset().x();
    double across = local.halfOffset().y();
    double farther = along - nodeOffset;
    return new double[] {
      PHASE,
      perLength * x,
      perLength * y,
      perArea * slowness * (along * along + across * across - nodeOffset * nodeOffset),
      perArea * ANISOTROPY * 2 * along * across,
      perArea * ANISOTROPY * across * across,
      perArea * CURVATURE * x * x,
      perArea * CURVATURE * 2 * x * y,
      perArea * CURVATURE * y * y,
      perArea * LATERAL_CHANGE * 2 * x * farther,
      perArea * LATERAL_CHANGE * 2 * y * across,
      perArea * LATERAL_CHANGE * 2 * (x * across + y * farther),
      perArea * LATERAL_CHANGE * farther * farther
    };
  }
}
