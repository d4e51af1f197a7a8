package oct.surface;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.survey.Vector2;

/**
 * The smooth part of the statics: at a midpoint, the mean of the sources' about it plus that of the
 * receivers'.
 */
public final class FloatingDatum {
  private static final int CELLS_IN_A_RADIUS = 4;

  private final double radius;
  private final List<Sums> kinds;

  /** The stations of one kind, summed in square cells: their count, and their statics. */
  private record Sums(Map<Vector2, Vector2> cells, Vector2 whole) {}

  public FloatingDatum(Topography ground, double radius) {
    this.radius = radius;
    kinds = Stream.of(true, false).map(isSource -> sum(ground, isSource)).toList();
  }

  private Sums sum(Topography ground, boolean isSource) {
    Map<Vector2, Vector2> cells = new LinkedHashMap<>();
    ground.markers.stream()
        .filter(marker -> marker.station().isSource() == isSource)
        .forEach(
            marker ->
                cells.merge(
                    cellOf(marker.station().place()),
                    new Vector2(1, marker.values()[Topography.STATIC]),
                    Vector2::plus));
    return new Sums(
        cells, cells.values().stream().reduce(new Vector2(Double.MIN_NORMAL, 0), Vector2::plus));
  }

  private Vector2 cellOf(Vector2 place) {
    Vector2 at = place.times(CELLS_IN_A_RADIUS / radius);
    return new Vector2(Math.rint(at.x()), Math.rint(at.y())).plus(Vector2.ZERO);
  }

  /** In ms. */
  public double at(Vector2 midpoint) {
    return kinds.stream().mapToDouble(kind -> mean(kind, midpoint)).sum();
  }

  private double mean(Sums kind, Vector2 midpoint) {
    // Where no station is near, the mean of them all takes over.
    Vector2 sum = kind.whole.times(1e-3 / kind.whole.x());
    Vector2 centre = cellOf(midpoint);
    for (int x = -CELLS_IN_A_RADIUS; x <= CELLS_IN_A_RADIUS; x++) {
      for (int y = -CELLS_IN_A_RADIUS; y <= CELLS_IN_A_RADIUS; y++) {
        Vector2 cell = centre.plus(new Vector2(x, y));
        double away = cell.times(radius / CELLS_IN_A_RADIUS).distanceTo(midpoint) / radius;
        sum =
            sum.plus(
                kind.cells
                    .getOrDefault(cell, Vector2.ZERO)
                    .times(Math.pow(Math.max(0, 1 - away * away), 2)));
      }
    }
    return sum.y() / sum.x();
  }
}
