package oct.surface;

import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import oct.survey.Vector2;

/**
 * Corrections that vary smoothly over the ground, as cubic B-splines on a square grid.
 *
 * @param knots those that stations lie near; the others are zero
 */
record SmoothField(double spacing, Map<Knot, Correction> knots) {
  /** A point of the grid, counted from the first station. */
  record Knot(long x, long y) {}

  /** The knots that bear on a place. */
  static final int SUPPORT = 16;

  /** Visits each knot that bears on a place, with its weight there. */
  static void around(Vector2 place, double spacing, ObjDoubleConsumer<Knot> visitor) {
    double x = place.x() / spacing;
    double y = place.y() / spacing;
    for (int n = 0; n < SUPPORT; n++) {
      Knot knot = new Knot((long) Math.floor(x) - 1 + n / 4, (long) Math.floor(y) - 1 + n % 4);
      visitor.accept(knot, spline(x - (double) knot.x) * spline(y - (double) knot.y));
    }
  }

  private static double spline(double x) {
    double away = Math.abs(x);
    return away < 1
        ? 2.0 / 3 - away * away * (1 - away / 2)
        : (2 - away) * (2 - away) * (2 - away) / 6;
  }

  Correction at(Vector2 place) {
    Correction[] sum = {Correction.NONE};
    around(
        place,
        spacing,
        (knot, weight) ->
            sum[0] = sum[0].plus(knots.getOrDefault(knot, Correction.NONE).times(weight)));
    return sum[0];
  }
}
