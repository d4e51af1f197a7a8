package oct.method.fourier;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixEvd;
import java.nio.FloatBuffer;
import java.util.stream.IntStream;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The principal axes of a patch, with each coordinate measured by the time that the steepest wave
 * takes along it. A line, a cross-spread or a lone shot is thin along some, and needs no waves
 * there.
 *
 * @param numbers for each axis, the thinnest first: the cycles of its longest wave for each unit of
 *     the four coordinates, those cycles at the traces' middle, and the seconds that the steepest
 *     wave takes over one cycle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PatchAxes(float[] numbers) {
  static final int AXES = 4;
  private static final int MIDDLE = 4;
  private static final int SECONDS = 5;
  private static final int EACH = 6;
  static final int NUMBERS = AXES * EACH;

  /** The longest wave, in standard deviations of the traces: half again as long as the patch. */
  private static final double PERIOD = 6.5;

  /** Bounds the work and the memory of a slice. Beyond it, the steepest waves are given up. */
  private static final int MOST_WAVES = 16_000;

  /** In cycles from the middle. Farther out, the waves would repeat the patch's other side. */
  private static final double RIM = 0.45;

  /** Of traces at those coordinates, whose weights add up to one. */
  static PatchAxes of(double[][] traces, float[] weights, WaveSettings settings, double hertz) {
    double[] slopes = {
      settings.midpointSlope(),
      settings.midpointSlope(),
      2 * settings.offsetSlope(),
      2 * settings.offsetSlope()
    };
    double[] mean = new double[AXES];
    double[][] moments = new double[AXES][AXES];
    for (int t = 0; t < traces.length; t++) {
      for (int i = 0; i < AXES; i++) {
        mean[i] += weights[t] * traces[t][i];
      }
    }
    for (int t = 0; t < traces.length; t++) {
      for (int i = 0; i < AXES; i++) {
        for (int j = 0; j <= i; j++) {
          moments[i][j] +=
              weights[t]
                  * slopes[i]
                  * (traces[t][i] - mean[i])
                  * slopes[j]
                  * (traces[t][j] - mean[j]);
          moments[j][i] = moments[i][j];
        }
      }
    }
    DMatrixEvd principal = new DMatrixEvd(new DMatrix(moments));
    PatchAxes axes = new PatchAxes(new float[NUMBERS]);
    for (int axis = 0; axis < AXES; axis++) {
      double seconds =
          Math.max(
              0.2 / hertz, PERIOD * Math.sqrt(Math.max(0, principal.getRealEigenvalues()[axis])));
      for (int i = 0; i < AXES; i++) {
        axes.numbers[EACH * axis + i] =
            (float) (principal.getV().get(i, axis) * slopes[i] / seconds);
      }
      axes.numbers[EACH * axis + MIDDLE] = (float) axes.cycles(axis, mean);
      axes.numbers[EACH * axis + SECONDS] = (float) seconds;
    }
    while (axes.waves(hertz) > MOST_WAVES) {
      for (int axis = 0; axis < AXES; axis++) {
        axes.numbers[EACH * axis + SECONDS] *= 0.95f;
      }
    }
    return axes;
  }

  /** The midpoint and the half-offset of a position, from those of a node. */
  static double[] coordinates(Position at, Position node) {
    Vector2 midpoint = at.midpoint().minus(node.midpoint());
    Vector2 halfOffset = at.halfOffset().minus(node.halfOffset());
    return new double[] {midpoint.x(), midpoint.y(), halfOffset.x(), halfOffset.y()};
  }

  /** The greatest wavenumber along an axis. */
  int reach(int axis, double hertz) {
    return (int) (hertz * numbers[EACH * axis + SECONDS] + 0.7);
  }

  /** Whether a place lies among the traces. */
  boolean holds(double[] coordinates) {
    return IntStream.range(0, AXES).allMatch(axis -> Math.abs(cycles(axis, coordinates)) < RIM);
  }

  /**
   * For each wavenumber k from zero to the reach, a row of the cosines of 2πkx at the places, and
   * then a row of the sines. The rows have that length.
   */
  float[][] waves(int axis, int reach, double[][] places, int length) {
    float[][] rows = new float[2 * reach + 2][length];
    for (int i = 0; i < places.length; i++) {
      double angle = 2 * Math.PI * cycles(axis, places[i]);
      double stepCos = Math.cos(angle);
      double stepSin = Math.sin(angle);
      double cos = 1;
      double sin = 0;
      for (int k = 0; k <= reach; k++) {
        rows[2 * k][i] = (float) cos;
        rows[2 * k + 1][i] = (float) sin;
        double next = cos * stepCos - sin * stepSin;
        sin = cos * stepSin + sin * stepCos;
        cos = next;
      }
    }
    return rows;
  }

  private double waves(double hertz) {
    return IntStream.range(0, AXES)
        .mapToDouble(axis -> 2.0 * reach(axis, hertz) + 1)
        .reduce(1, (a, b) -> a * b);
  }

  /** Adds the cycles of each axis's longest wave, from the middle to a place. */
  void putCycles(double[] coordinates, FloatBuffer to) {
    for (int axis = 0; axis < AXES; axis++) {
      to.put((float) cycles(axis, coordinates));
    }
  }

  private double cycles(int axis, double[] coordinates) {
    double sum = -numbers[EACH * axis + MIDDLE];
    for (int i = 0; i < AXES; i++) {
      sum += numbers[EACH * axis + i] * coordinates[i];
    }
    return sum;
  }
}
