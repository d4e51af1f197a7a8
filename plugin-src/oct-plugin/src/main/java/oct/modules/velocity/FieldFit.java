package oct.modules.velocity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import oct.BadInputException;
import oct.stored.ParameterDataset;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;

/**
 * A smooth field through the readings of all nodes. They are summed in square cells, so memory
 * follows the area. The first pass is a weighted mean. Each later one gives less weight to readings
 * far from the field so far, so that the field follows the prevailing events rather than outliers.
 *
 * @param radius of the smoothing in midpoint
 * @param seconds the length of the smoothing in time
 */
record FieldFit(
    ParameterDataset parameters,
    List<Long> tiles,
    Readings readings,
    double radius,
    double seconds) {
  /** For each pass, the relative misfit at which a reading's weight is halved. */
  private static final double[] TOLERANCES = {Double.POSITIVE_INFINITY, 0.1, 0.04};

  static final int PASSES = TOLERANCES.length;
  static final int CELLS_IN_A_RADIUS = 2;

  /** A place whose best reading is this much weaker than the survey's is filled from the others. */
  private static final double FAINT = 1e-3;

  private static final double THINNING = 2e-4;

  private record Square(long x, long y) {}

  private static final class Cell {
    final Profile profile;
    final VelocityFunction before;
    Vector2 midpoints = Vector2.ZERO;
    int nodes;

    Cell(Profile profile, VelocityFunction before) {
      this.profile = profile;
      this.before = before;
    }

    Vector2 centre() {
      return midpoints.times(1.0 / nodes);
    }
  }

  /** The times at which the field is fitted, for data on that axis. */
  static TimeAxis times(TimeAxis data, double seconds) {
    double step = Math.max(data.interval(), seconds / 4);
    return new TimeAxis(
        (int) Math.ceil(data.end() / step - data.start() / step) + 1, step, data.start());
  }

  /** Fits the field, and tells how many tiles it has read in all passes. */
  VelocityField field(LongConsumer progress) {
    VelocityField field = VelocityField.uniform(VelocityFunction.constant(1));
    long done = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      Map<Square, Cell> cells = new HashMap<>();
      for (long tile : tiles) {
        gather(tile, field, TOLERANCES[pass], cells);
        progress.accept(++done);
      }
      field = smoothed(cells);
    }
    return field;
  }

  private TimeAxis times() {
    return times(readings.predictor().time(), seconds);
  }

  private void gather(long tile, VelocityField before, double tolerance, Map<Square, Cell> cells) {
    for (ParameterDataset.Stored stored : parameters.tile(tile)) {
      Vector2 midpoint = stored.events().position().midpoint();
      Vector2 index = midpoint.times(CELLS_IN_A_RADIUS / radius);
      Cell cell =
          cells.computeIfAbsent(
              new Square(Math.round(index.x()), Math.round(index.y())),
              square -> new Cell(new Profile(times()), before.at(midpoint).thinned(THINNING)));
      cell.midpoints = cell.midpoints.plus(midpoint);
      cell.nodes++;
      readings.of(
          stored.events(),
          (time, velocity, weight) -> {
            double misfit = Math.log(velocity / cell.before.at(time)) / tolerance;
            cell.profile.add(time, velocity, weight / (1 + misfit * misfit));
          });
    }
  }

  private VelocityField smoothed(Map<Square, Cell> cells) {
    double best =
        cells.values().stream().mapToDouble(c -> c.profile.peak() / c.nodes).max().orElse(0);
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    cells.forEach(
        (square, cell) -> {
          if (cell.profile.peak() / cell.nodes > FAINT * best) {
            Profile around = around(square, cell.centre(), cells);
            functions.put(cell.centre(), around.smoothed(seconds).thinned(THINNING));
          }
        });
    if (functions.isEmpty()) {
      throw new BadInputException(
          parameters.name()
              + " has no coherent reflection to take a velocity from. Estimate with larger"
              + " apertures, or with nearer offsets.");
    }
    return new VelocityField(functions);
  }

  private Profile around(Square square, Vector2 centre, Map<Square, Cell> cells) {
    Profile sum = new Profile(times());
    for (int y = -CELLS_IN_A_RADIUS; y <= CELLS_IN_A_RADIUS; y++) {
      for (int x = -CELLS_IN_A_RADIUS; x <= CELLS_IN_A_RADIUS; x++) {
        Cell near = cells.get(new Square(square.x + x, square.y + y));
        if (near != null) {
          double away = near.centre().distanceTo(centre) / radius;
          sum.add(near.profile, Math.max(0, 1 - away * away));
        }
      }
    }
    return sum;
  }
}
