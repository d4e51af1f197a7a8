package oct.modules.velocity;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import oct.dataset.velocity.VelocityKind;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.stored.ParameterDataset;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The sums of an attribute in square cells on scratch, and its smooth value at any midpoint. */
final class AttributeField {
  private static final int CELLS_IN_A_RADIUS = 3;

  /** Of the greatest weight at a place. A time with less has no event, and the value 0. */
  private static final double FAINT = 1e-3;

  private final EventAttribute attribute;
  private final double radius;
  private final double seconds;
  private final TimeAxis time;
  private final TimeAxis times;
  private final Spool cells;

  /** It smooths over that radius and so many seconds, and tells how many tiles it has read. */
  AttributeField(
      EventAttribute attribute,
      ParameterDataset parameters,
      double radius,
      double seconds,
      Scratch scratch,
      LongConsumer progress) {
    this.attribute = attribute;
    this.radius = radius;
    this.seconds = seconds;
    Predictor<?> predictor = parameters.settings().predictor();
    time = predictor.time();
    times = FieldFit.times(time, seconds);
    cells = new Spool(scratch);
    Readings readings = new Readings(predictor, VelocityKind.DIP_FREE, new Vector2(1, 0));
    for (long tile = 0; tile < parameters.tiles(); tile++) {
      Map<Vector2, float[]> sums = new HashMap<>();
      for (ParameterDataset.Stored node : parameters.tile(tile)) {
        Vector2 at = node.events().position().midpoint().times(CELLS_IN_A_RADIUS / radius);
        add(
            node.events(),
            readings,
            sums.computeIfAbsent(
                new Vector2(Math.rint(at.x()), Math.rint(at.y())),
                unused -> new float[EventAttribute.SUMS * times.count()]));
      }
      sums.forEach(
          (cell, own) -> {
            ByteBuffer content = ScratchFile.buffer(Float.BYTES * own.length);
            content.asFloatBuffer().put(own);
            cells.add(
                new Position(cell.times(radius / CELLS_IN_A_RADIUS), Vector2.ZERO), 0, content);
          });
      progress.accept(tile + 1);
    }
  }

  private void add(NodeEvents events, Readings readings, float[] sums) {
    double leverage = readings.leverage(events.position());
    double angle =
        Math.min(
            60,
            Math.toDegrees(
                Math.atan2(
                    readings.predictor().searchReach().halfOffset() / 2,
                    events.position().halfOffset().length())));
    readings.normals(
        events,
        normal -> {
          long index = Math.round(times.indexOf(normal.event().time()));
          double[] own = attribute.sums(normal, leverage, angle);
          for (int i = 0; index >= 0 && index < times.count() && i < own.length; i++) {
            sums[(int) index * own.length + i] += (float) own[i];
          }
        });
  }

  /** A value for each sample. */
  float[] at(Vector2 midpoint) {
    double[][] sums = new double[times.count()][EventAttribute.SUMS];
    for (Entry cell :
        cells.near(List.of(new Position(midpoint, Vector2.ZERO)), new Reach(radius, 1))) {
      double share =
          Math.pow(
              Math.max(
                  0, 1 - Math.pow(cell.position().midpoint().distanceTo(midpoint) / radius, 2)),
              2);
      FloatBuffer own = cells.read(cell).asFloatBuffer();
      for (double[] row : sums) {
        for (int i = 0; i < row.length; i++) {
          row[i] += share * own.get();
        }
      }
    }
    double least = FAINT * Stream.of(sums).mapToDouble(row -> row[0]).max().orElseThrow();
    float[] values = new float[time.count()];
    for (int s = 0; s < values.length; s++) {
      double[] near = around(sums, times.indexOf(time.timeAt(s)));
      values[s] = near[0] > least ? (float) attribute.of(near) : 0;
    }
    return values;
  }

  private double[] around(double[][] sums, double index) {
    double reach = seconds / times.interval();
    double[] near = new double[EventAttribute.SUMS];
    for (int row = (int) Math.max(0, Math.ceil(index - reach));
        row <= Math.min(sums.length - 1, index + reach);
        row++) {
      for (int i = 0; i < near.length; i++) {
        near[i] += (1 - Math.abs(row - index) / reach) * sums[row][i];
      }
    }
    return near;
  }
}
