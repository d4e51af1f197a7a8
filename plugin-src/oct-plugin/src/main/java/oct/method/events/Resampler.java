package oct.method.events;

import edu.mines.jtk.dsp.KaiserWindow;
import java.util.Arrays;
import java.util.List;
import oct.survey.TimeAxis;

/**
 * Takes traces from one time axis to another with a windowed sinc, which is flat to 0.7 % up to
 * 0.39 of the coarser sample rate and does not alias into that band.
 */
final class Resampler {
  /** The traces that are resampled side by side, so that the JIT can vectorize across them. */
  static final int ABREAST = 256;

  private static final int HALF_LENGTH = 8;
  private static final KaiserWindow WINDOW =
      KaiserWindow.fromErrorAndLength(0.003, 2 * HALF_LENGTH);

  private final int inputs;
  private final int[] firsts;
  private final float[][] taps;

  Resampler(TimeAxis from, TimeAxis to) {
    double stretch = Math.max(1, to.interval() / from.interval());
    inputs = from.count();
    firsts = new int[to.count()];
    taps = new float[to.count()][];
    for (int j = 0; j < taps.length; j++) {
      double centre = from.indexOf(to.timeAt(j));
      firsts[j] = Math.max(0, (int) Math.ceil(centre - HALF_LENGTH * stretch));
      int end = Math.min(inputs, (int) (centre + HALF_LENGTH * stretch) + 1);
      taps[j] = new float[Math.max(0, end - firsts[j])];
      for (int k = 0; k < taps[j].length; k++) {
        double x = (firsts[j] + k - centre) / stretch;
        taps[j][k] = (float) (Taps.sinc(x) * WINDOW.evaluate(x) / stretch);
      }
    }
  }

  float[][] apply(List<float[]> traces) {
    int count = traces.size();
    float[][] slices = new float[inputs][count];
    for (int i = 0; i < count; i++) {
      float[] trace = traces.get(i);
      for (int s = 0; s < inputs; s++) {
        slices[s][i] = trace[s];
      }
    }
    float[][] results = new float[count][taps.length];
    float[] sum = new float[count];
    for (int j = 0; j < taps.length; j++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < taps[j].length; k++) {
        add(taps[j][k], slices[firsts[j] + k], sum);
      }
      for (int i = 0; i < count; i++) {
        results[i][j] = sum[i];
      }
    }
    return results;
  }

  static void add(float tap, float[] slice, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += tap * slice[i];
    }
  }
}
