package oct.method.events;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixEvd;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The cloud of traces that a node's stack rests on, by its principal axes. Beyond it a traveltime
 * still holds, but an amplitude polynomial runs wild and would invent events.
 */
final class TraceCloud {
  private static final int AXES = NodeFrame.COORDINATES;

  /** In standard deviations of the tapered traces. A full aperture ends at 2.8. */
  private static final double RIM = 3;

  /** In apertures. It keeps a line's thinness from mattering to traces beside it. */
  private static final double BLUR = 0.05;

  private final double[] mean = new double[AXES];
  private final double[][] directions;
  private final double[] deviations;

  /** Of traces in a node's frame: for each, the midpoint's x and y and the half-offset's. */
  TraceCloud(NodeFrame frame, float[] positions) {
    double[][] moments = new double[AXES][AXES];
    double total = Double.MIN_NORMAL;
    for (int at = 0; at + AXES <= positions.length; at += AXES) {
      double[] x =
          frame.scaled(
              new Position(
                  new Vector2(positions[at], positions[at + 1]),
                  new Vector2(positions[at + 2], positions[at + 3])));
      double weight = WorkingGather.taper(x[0], x[1], 1) * WorkingGather.taper(x[2], x[3], 1);
      total += weight;
      for (int i = 0; i < AXES; i++) {
        mean[i] += weight * x[i];
        for (int j = 0; j <= i; j++) {
          moments[i][j] += weight * x[i] * x[j];
        }
      }
    }
    for (int i = 0; i < AXES; i++) {
      mean[i] /= total;
      for (int j = 0; j <= i; j++) {
        moments[i][j] = moments[i][j] / total - mean[i] * mean[j];
        moments[j][i] = moments[i][j];
      }
    }
    DMatrixEvd axes = new DMatrixEvd(new DMatrix(moments));
    directions = axes.getV().transpose().get();
    deviations = axes.getRealEigenvalues();
    for (int k = 0; k < AXES; k++) {
      deviations[k] = Math.sqrt(Math.max(0, deviations[k]) + BLUR * BLUR);
    }
  }

  /** The nearest place within the rim. Both are {@linkplain NodeFrame#scaled scaled}. */
  double[] hold(double[] place) {
    double[] held = place.clone();
    for (int k = 0; k < AXES; k++) {
      double along = along(k, place);
      double excess = (along - Math.max(-RIM, Math.min(RIM, along))) * deviations[k];
      for (int i = 0; i < AXES; i++) {
        held[i] -= excess * directions[k][i];
      }
    }
    return held;
  }

  private double along(int axis, double[] place) {
    double sum = 0;
    for (int i = 0; i < AXES; i++) {
      sum += (place[i] - mean[i]) * directions[axis][i];
    }
    return sum / deviations[axis];
  }
}
