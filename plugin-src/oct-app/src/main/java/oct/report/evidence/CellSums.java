package oct.report.evidence;

import oct.report.figure.Raster;

/** Sums over a table of places, with neighbours joined where a picture could not show them all. */
public final class CellSums {
  private static final int MOST_EACH_WAY = 360;

  private final int width;
  private final int height;
  private final double[][] sums;
  private final long[][] counts;

  /** A table whose y runs upwards. */
  CellSums(int width, int height) {
    this.width = width;
    this.height = height;
    sums = new double[Math.min(width, MOST_EACH_WAY)][Math.min(height, MOST_EACH_WAY)];
    counts = new long[sums.length][sums[0].length];
  }

  /** Adds a value. One outside the table is ignored. */
  void add(int x, int y, double value) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      int column = (int) ((long) x * sums.length / width);
      int row = (int) ((long) y * sums[0].length / height);
      sums[column][row] += value;
      counts[column][row]++;
    }
  }

  /** The mean of the values in each cell. */
  public Raster means() {
    return raster(true);
  }

  /** The sum of the values at a place, averaged over the places of a cell. */
  Raster totals() {
    return raster(false);
  }

  private Raster raster(boolean mean) {
    int rows = sums[0].length;
    Raster raster = new Raster(sums.length, rows);
    for (int column = 0; column < sums.length; column++) {
      for (int row = 0; row < rows; row++) {
        long places = places(column, sums.length, width) * places(row, rows, height);
        if (counts[column][row] > 0) {
          double divisor = (double) (mean ? counts[column][row] : places);
          raster.set(column, rows - 1 - row, sums[column][row] / divisor);
        }
      }
    }
    return raster;
  }

  private static long places(long cell, long cells, long length) {
    return ((cell + 1) * length + cells - 1) / cells - (cell * length + cells - 1) / cells;
  }
}
