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
import static oct.engine.paper.TraceLists.FIRST_TIME;
import static oct.engine.paper.TraceLists.HALF_OFFSET_X;
import static oct.engine.paper.TraceLists.HALF_OFFSET_Y;
import static oct.engine.paper.TraceLists.LAST_TIME;
import static oct.engine.paper.TraceLists.MIDPOINT_X;
import static oct.engine.paper.TraceLists.MIDPOINT_Y;
import static oct.engine.paper.TraceLists.OFFSET_MISS2;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops at the processor's own vector width. No vector crosses a call, and no method has
 * more than about forty vector operations: past either limit the compiler boxes them, without a
 * word.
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
    int inside = follow(scan, path, blocks * BLOCK);
    time(scan, path, blocks * BLOCK);
    address(scan, blocks * BLOCK);
    return inside;
  }

  /** Leaves g(h) in the times, or NaN outside the aperture, and q·(m - mCRP) in the spare room. */
  private static int follow(Scan scan, Path path, int count) {
    float[] geometry = scan.lists.geometry();
    var qx = FloatVector.broadcast(FLOATS, path.qx());
    var qy = FloatVector.broadcast(FLOATS, path.qy());
    var quarter = FloatVector.broadcast(FLOATS, 0.25f);
    var outside = FloatVector.broadcast(FLOATS, Float.NaN);
    var insiders = FloatVector.zero(FLOATS);
    for (int i = 0; i < count; i += LANES) {
      int at = scan.fieldsOf(i);
      var hx = load(geometry, at + HALF_OFFSET_X);
      var hy = load(geometry, at + HALF_OFFSET_Y);
      var u = hx.fma(qx, hy.mul(qy));
      var g = u.fma(u, quarter).sqrt().add(0.5f);
      var xi = u.div(g);
      var dx = load(geometry, at + MIDPOINT_X).sub(path.x()).sub(xi.mul(hx));
      var dy = load(geometry, at + MIDPOINT_Y).sub(path.y()).sub(xi.mul(hy));
      var inside =
          dx.fma(dx, dy.mul(dy))
              .compare(LE, scan.midpointRadius2)
              .and(load(geometry, at + OFFSET_MISS2).compare(LE, scan.offsetRadius2));
      insiders = insiders.blend(insiders.add(1f), inside);
      outside.blend(g, inside).intoArray(scan.times, i);
      dx.fma(qx, dy.mul(qy)).intoArray(scan.spare, i);
    }
    return (int) insiders.reduceLanes(ADD);
  }

  private static void time(Scan scan, Path path, int count) {
    float[] geometry = scan.lists.geometry();
    var slowness = FloatVector.broadcast(FLOATS, path.slowness());
    for (int i = 0; i < count; i += LANES) {
      int at = scan.fieldsOf(i);
      var hx = load(geometry, at + HALF_OFFSET_X);
      var hy = load(geometry, at + HALF_OFFSET_Y);
      var nmo2 = load(scan.times, i).mul(path.time2());
      var crp = hx.fma(hx, hy.mul(hy)).fma(slowness, nmo2).sqrt();
      load(scan.spare, i).mul(nmo2).div(crp).add(crp).intoArray(scan.times, i);
    }
  }

  private static void address(Scan scan, int count) {
    float[] geometry = scan.lists.geometry();
    int[] starts = scan.lists.starts();
    float phases = scan.lists.traces().phases();
    float row = scan.lists.traces().row();
    var rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    for (int i = 0; i < count; i += LANES) {
      int at = scan.fieldsOf(i);
      var time = load(scan.times, i);
      var live =
          load(geometry, at + FIRST_TIME)
              .compare(LE, time)
              .and(time.compare(LE, load(geometry, at + LAST_TIME)));
      var point = time.sub(scan.lists.startTime()).mul(FINE).add(rounder).sub(rounder);
      var column = point.mul(1 / phases).add(0.5f / phases - 0.5f).add(rounder).sub(rounder);
      var window = point.sub(column.mul(phases)).mul(row).add(column).add(rounder);
      FloatVector.zero(FLOATS)
          .blend(window, live)
          .reinterpretAsInts()
          .add(IntVector.fromArray(INTS, starts, scan.firstBlock * BLOCK + i))
          .sub(ROUNDER_BITS)
          .intoArray(scan.windows, i);
    }
  }

  private static FloatVector load(float[] values, int at) {
    return FloatVector.fromArray(FLOATS, values, at);
  }

  @Override
  public float coherence(float[] values, int[] windows, int count, float[] weights) {
    float stacked = 0;
    float total = 0;
    for (int point = 0; point < WINDOW; point += LANES) {
      var sum = FloatVector.zero(FLOATS);
      var squares = sum;
      // Two at a time, so that an addition waits half as often for the last.
      for (int i = count & 1; i < count; i += 2) {
        var one = load(values, windows[i] + point);
        var two = load(values, windows[i + 1] + point);
        sum = sum.add(one.add(two));
        squares = squares.add(one.fma(one, two.mul(two)));
      }
      if (count % 2 == 1) {
        var first = load(values, windows[0] + point);
        sum = sum.add(first);
        squares = first.fma(first, squares);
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
