package oct.view;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import oct.spool.Spool;
import oct.survey.BinGrid;
import oct.survey.Vector2;

/**
 * The recorded traces in each bin of a lattice, over the whole survey.
 *
 * @param cells whole bins, joined in squares on a large survey
 * @param fold the mean of each cell's bins, crossline fastest
 */
public record FoldMap(BinGrid cells, float[] fold) {
  private static final int MOST_CELLS = 400;

  /** Midpoints often lie right on an edge. They go to the higher bin, whatever the rounding. */
  public static long binAt(double index) {
    return Math.round(index + 1e-6);
  }

  /** On one grid's lattice, and as far as another grid goes. */
  public static FoldMap of(Spool positions, BinGrid lattice, BinGrid extent) {
    BinGrid cells = cellsOf(lattice, extent);
    float[] fold = new float[cells.crosslines() * cells.inlines()];
    float share = (float) (area(lattice) / area(cells));
    positions.forEach(
        entry -> cellAt(cells, entry.position().midpoint()).ifPresent(cell -> fold[cell] += share));
    return new FoldMap(cells, fold);
  }

  private static double area(BinGrid bins) {
    return Math.abs(bins.alongInline().left().dot(bins.acrossInline()));
  }

  static OptionalInt cellAt(BinGrid cells, Vector2 midpoint) {
    Vector2 at = cells.indicesOf(midpoint);
    long x = binAt(at.x());
    long y = binAt(at.y());
    return x >= 0 && x < cells.crosslines() && y >= 0 && y < cells.inlines()
        ? OptionalInt.of((int) (y * cells.crosslines() + x))
        : OptionalInt.empty();
  }

  static BinGrid cellsOf(BinGrid lattice, BinGrid extent) {
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    for (double crossline : new double[] {-0.49, extent.crosslines() - 0.51}) {
      for (double inline : new double[] {-0.49, extent.inlines() - 0.51}) {
        Vector2 corner = lattice.indicesOf(extent.centre(crossline, inline));
        along.accept(Math.rint(corner.x()));
        across.accept(Math.rint(corner.y()));
      }
    }
    double width = along.getMax() - along.getMin() + 1;
    double height = across.getMax() - across.getMin() + 1;
    double wide = Math.ceil(width / MOST_CELLS);
    double high = Math.ceil(height / MOST_CELLS);
    return new BinGrid(
        lattice.centre(along.getMin() + (wide - 1) / 2, across.getMin() + (high - 1) / 2),
        lattice.alongInline().times(wide),
        lattice.acrossInline().times(high),
        (int) Math.ceil(width / wide),
        (int) Math.ceil(height / high),
        1,
        1);
  }
}
