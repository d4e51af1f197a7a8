package oct.synthetic;

import edu.mines.jtk.util.ArrayMath;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * The acoustic wavefield of a 2D line along x, by finite differences: second order in time and
 * fourth in space. It has every multiple, diffraction and head wave of the model. There is no free
 * surface, and the direct wave is taken out.
 */
public final class Wavefield implements Response {
  /** Stations must lie on multiples of it. Waves of 50 Hz in soft rock then have five cells. */
  public static final double CELL = 6.25;

  /** Stable up to 3,700 m/s. */
  private static final double STEP = 0.001;

  /** Cells of sponge about the model, in which the waves die away. */
  private static final int RIM = 40;

  private record Shot(int column, TimeAxis time) {}

  private final int columns;
  private final int rows;
  private final double frequency;
  private final float[] model;
  private final float[] topRock;
  private final float[] sponge;
  private final Map<Shot, float[][]> records = new ConcurrentHashMap<>();

  /**
   * @param velocity at an x and a depth. At depth 0 it must be the same all along the line.
   * @param frequency the peak of the Ricker wavelet, in hertz
   */
  public Wavefield(DoubleBinaryOperator velocity, double length, double depth, double frequency) {
    columns = (int) (length / CELL) + 1 + 2 * RIM;
    rows = (int) (depth / CELL) + 1 + 2 * RIM;
    this.frequency = frequency;
    model = new float[columns * rows];
    topRock = new float[model.length];
    sponge = new float[model.length];
    for (int cell = 0; cell < model.length; cell++) {
      int column = cell % columns;
      int row = cell / columns;
      model[cell] =
          courantSquared(
              velocity.applyAsDouble((column - RIM) * CELL, Math.max(0, row - RIM) * CELL));
      int inward = Math.min(Math.min(column, columns - 1 - column), Math.min(row, rows - 1 - row));
      sponge[cell] = (float) Math.exp(-0.1 * Math.pow(Math.max(0, 1 - (double) inward / RIM), 2));
    }
    Arrays.fill(topRock, courantSquared(velocity.applyAsDouble(0, 0)));
  }

  /** The samples must fall on whole milliseconds. */
  @Override
  public float[] trace(Position position, TimeAxis time) {
    float[][] record =
        records.computeIfAbsent(
            new Shot(columnOf(position.source()), time),
            shot -> ArrayMath.sub(fire(shot, model), fire(shot, topRock)));
    return record[columnOf(position.receiver())].clone();
  }

  /** A trace for each column. */
  private float[][] fire(Shot shot, float[] rock) {
    float[][] record = new float[columns][shot.time.count()];
    float[] now = new float[rock.length];
    float[] other = new float[rock.length];
    // The wavelet peaks at time zero, so the clock starts before that.
    long step = -Math.round(1.5 / frequency / STEP);
    for (int sample = 0; sample < shot.time.count(); sample++) {
      for (; step < Math.round(shot.time.timeAt(sample) / STEP); step++) {
        advance(now, other, rock);
        double phase = Math.pow(Math.PI * frequency * step * STEP, 2);
        other[RIM * columns + shot.column] += (float) ((1 - 2 * phase) * Math.exp(-phase));
        float[] before = now;
        now = other;
        other = before;
      }
      for (int column = 0; column < columns; column++) {
        record[column][sample] = now[RIM * columns + column];
      }
    }
    return record;
  }

  /** Turns the field of the step before into that of the next. */
  private void advance(float[] now, float[] other, float[] rock) {
    for (int i = 2 * columns; i < now.length - 2 * columns; i++) {
      float near = now[i - 1] + now[i + 1] + now[i - columns] + now[i + columns];
      float far = now[i - 2] + now[i + 2] + now[i - 2 * columns] + now[i + 2 * columns];
      float laplacian = 4f / 3 * near - 1f / 12 * far - 5 * now[i];
      float next = sponge[i] * (2 * now[i] - sponge[i] * other[i] + rock[i] * laplacian);
      // Ahead of a wave the values would be subnormal, and those are slow.
      other[i] = Math.abs(next) < 1e-20f ? 0 : next;
    }
  }

  private static int columnOf(Vector2 station) {
    return RIM + (int) Math.round(station.x() / CELL);
  }

  private static float courantSquared(double velocity) {
    return (float) Math.pow(velocity * STEP / CELL, 2);
  }
}
