package oct.method.paper;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Picks the nearest few of many without sorting them all. */
final class Nearest {
  private Nearest() {}

  /** The indices of up to so many finite distances, nearest first. A tie goes to the earlier. */
  static int[] of(int count, int wanted, IntToDoubleFunction distance) {
    int[] indices = new int[wanted + 1];
    double[] distances = new double[wanted + 1];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double own = distance.applyAsDouble(i);
      if (Double.isFinite(own)) {
        int place = kept;
        for (; place > 0 && distances[place - 1] > own; place--) {
          distances[place] = distances[place - 1];
          indices[place] = indices[place - 1];
        }
        distances[place] = own;
        indices[place] = i;
        kept = Math.min(kept + 1, wanted);
      }
    }
    return Arrays.copyOf(indices, kept);
  }
}
