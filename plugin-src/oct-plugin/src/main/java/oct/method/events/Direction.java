package oct.method.events;

import java.util.Arrays;
import java.util.function.Function;
import oct.predictor.Places;
import oct.survey.Position;
import oct.survey.Vector2;

/** The direction in which a line, a grid or a fan of offsets runs. */
final class Direction {
  private static final int STEPS = 36;

  private Direction() {}

  /** To five degrees, the direction of the long side of the smallest box around the points. */
  static Vector2 ofNarrowestBox(Places places, Function<Position, Vector2> point) {
    Vector2[] directions = new Vector2[STEPS];
    Arrays.setAll(directions, i -> Vector2.towards(90 - 180.0 * i / STEPS));
    double[] low = new double[STEPS];
    double[] high = new double[STEPS];
    places.forEach(
        place -> {
          Vector2 at = point.apply(place);
          for (int i = 0; i < STEPS; i++) {
            double along = at.dot(directions[i]);
            low[i] = along < low[i] ? along : low[i];
            high[i] = along > high[i] ? along : high[i];
          }
        });
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < STEPS; i++) {
      int across = (i + STEPS / 2) % STEPS;
      double length = high[i] - low[i];
      double width = high[across] - low[across];
      // The margins leave ties, which rounding could turn either way, to the first direction.
      if (length >= 0.999 * width && length * width < 0.999 * least) {
        least = length * width;
        best = i;
      }
    }
    return directions[best];
  }
}
