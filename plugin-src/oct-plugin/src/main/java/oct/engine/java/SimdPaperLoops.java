package oct.engine.java;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LE;
import static oct.engine.paper.Oversampled.FINE;
import static oct.engine.paper.Oversampled.WINDOW;
import static oct.engine.paper.SpreadPlan.Q_X;
import static oct.engine.paper.SpreadPlan.Q_Y;
import static oct.engine.paper.SpreadPlan.ZERO_OFFSET_X;
import static oct.engine.paper.SpreadPlan.ZERO_OFFSET_Y;
import static oct.engine.paper.TraceLists.BLOCK;
import static oct.engine.paper.TraceLists.FIELDS;
import static oct.engine.paper.TraceLists.FIRST_TIME;
import static oct.engine.paper.TraceLists.HALF_OFFSET_X;
import static oct.engine.paper.TraceLists.HALF_OFFSET_Y;
import static oct.engine.paper.TraceLists.LAST_TIME;
import static oct.engine.paper.TraceLists.MIDPOINT_X;
import static oct.engine.paper.TraceLists.MIDPOINT_Y;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops at the processor's own vector width. Each is written out in one method, since a
 * vector that crosses a call which was not inlined is boxed.
 */
final class SimdPaperLoops implements PaperLoops {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  // Adding this rounds a float to a whole number and leaves that in the low bits. Java 17 has no
  // fast conversion of a vector to integers.
  private static final float ROUNDER = 0x1.8p23f;
  private static final int ROUNDER_BITS = Float.floatToIntBits(ROUNDER);

  @Override
  public int locate(Scan scan, Path path, int blocks) {
    float[] geometry = scan.lists.geometry();
    int[] starts = scan.lists.starts();
    int[] windows = scan.windows;
    float phases = scan.lists.traces().phases();
    float row = scan.lists.traces().row();
    float startTime = scan.lists.startTime();
    var zero = FloatVector.zero(FLOATS);
    var count = zero;
    for (int i = 0; i < blocks * BLOCK; i += LANES) {
      int at = (scan.firstBlock + i / BLOCK) * FIELDS * BLOCK + i % BLOCK;
      var hx = FloatVector.fromArray(FLOATS, geometry, at + HALF_OFFSET_X);
      var hy = FloatVector.fromArray(FLOATS, geometry, at + HALF_OFFSET_Y);
      var u = hx.mul(path.qx()).add(hy.mul(path.qy()));
      var g = u.mul(u).add(0.25f).sqrt().add(0.5f);
      var xi = u.div(g);
      var dx =
          FloatVector.fromArray(FLOATS, geometry, at + MIDPOINT_X).sub(path.x()).sub(xi.mul(hx));
      var dy =
          FloatVector.fromArray(FLOATS, geometry, at + MIDPOINT_Y).sub(path.y()).sub(xi.mul(hy));
      var ex = hx.sub(scan.hx);
      var ey = hy.sub(scan.hy);
      var inside =
          dx.mul(dx)
              .add(dy.mul(dy))
              .compare(LE, scan.midpointRadius2)
              .and(ex.mul(ex).add(ey.mul(ey)).compare(LE, scan.offsetRadius2));
      count = count.add(zero.blend(1f, inside));
      var nmo2 = g.mul(path.time2());
      var crp = hx.mul(hx).add(hy.mul(hy)).mul(path.slowness()).add(nmo2).sqrt();
      var time = dx.mul(path.qx()).add(dy.mul(path.qy())).mul(nmo2).div(crp).add(crp);
      var live =
          inside
              .and(FloatVector.fromArray(FLOATS, geometry, at + FIRST_TIME).compare(LE, time))
              .and(time.compare(LE, FloatVector.fromArray(FLOATS, geometry, at + LAST_TIME)));
      var point = time.sub(startTime).mul(FINE).add(ROUNDER).sub(ROUNDER);
      var column = point.add(0.5f).mul(1 / phases).sub(0.5f).add(ROUNDER).sub(ROUNDER);
      var window = point.sub(column.mul(phases)).mul(row).add(column).add(ROUNDER);
      zero.blend(window, live)
          .reinterpretAsInts()
          .add(IntVector.fromArray(INTS, starts, scan.firstBlock * BLOCK + i))
          .sub(ROUNDER_BITS)
          .intoArray(windows, i);
    }
    return (int) count.reduceLanes(ADD);
  }

  @Override
  public float coherence(float[] values, int[] windows, int count, float[] weights) {
    float stacked = 0;
    float total = 0;
    for (int point = 0; point < WINDOW; point += LANES) {
      var sum = FloatVector.zero(FLOATS);
      var squares = sum;
      for (int i = 0; i < count; i++) {
        var value = FloatVector.fromArray(FLOATS, values, windows[i] + point);
        sum = sum.add(value);
        squares = squares.add(value.mul(value));
      }
      var weight = FloatVector.fromArray(FLOATS, weights, point);
      stacked += sum.mul(sum).mul(weight).reduceLanes(ADD);
      total += squares.mul(weight).reduceLanes(ADD);
    }
    return total > 0 ? stacked / total : 0;
  }

  @Override
  public void misses(
      float[] paths, int first, int row, float mx, float my, float hx, float hy, float[] to) {
    for (int n = 0; n < row; n += LANES) {
      int at = first + n;
      var qx = FloatVector.fromArray(FLOATS, paths, at + Q_X * row);
      var u = qx.mul(hx).add(FloatVector.fromArray(FLOATS, paths, at + Q_Y * row).mul(hy));
      var xi = u.div(u.mul(u).add(0.25f).sqrt().add(0.5f));
      var dx =
          FloatVector.fromArray(FLOATS, paths, at + ZERO_OFFSET_X * row).sub(mx).add(xi.mul(hx));
      var dy =
          FloatVector.fromArray(FLOATS, paths, at + ZERO_OFFSET_Y * row).sub(my).add(xi.mul(hy));
      dx.mul(dx).add(dy.mul(dy)).intoArray(to, n);
    }
  }
}
