package oct.method.paper;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LE;
import static oct.device.SimdVectors.FLOATS;
import static oct.device.SimdVectors.INTS;
import static oct.device.SimdVectors.LANES;
import static oct.method.paper.Oversampled.FINE;
import static oct.method.paper.Oversampled.WINDOW;
import static oct.method.paper.SpreadPlan.Q_X;
import static oct.method.paper.SpreadPlan.Q_Y;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_X;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_Y;
import static oct.method.paper.TraceLists.BLOCK;
import static oct.method.paper.TraceLists.FIRST_TIME;
import static oct.method.paper.TraceLists.HALF_OFFSET_X;
import static oct.method.paper.TraceLists.HALF_OFFSET_Y;
import static oct.method.paper.TraceLists.LAST_TIME;
import static oct.method.paper.TraceLists.MIDPOINT_X;
import static oct.method.paper.TraceLists.MIDPOINT_Y;
import static oct.method.paper.TraceLists.OFFSET_MISS2;

import jdk.incubator.vector.IntVector;
import oct.device.SimdVectors;
import oct.kinematics.SamplePath;

/** The loops with the Vector API. Each is kept short, for the reason in {@link SimdVectors}. */
final class SimdPaperLoops implements PaperLoops {
  // Adding this rounds a float to a whole number and leaves that in the low bits. Java 17 has no
  // fast conversion of a vector to integers.
  private static final float ROUNDER = 0x1.8p23f;
  private static final int ROUNDER_BITS = Float.floatToIntBits(ROUNDER);

  @Override
  public int locate(ApertureScan scan, SamplePath path, int blocks) {
    stretch(scan, path, blocks * BLOCK);
    int inside = follow(scan, path, blocks * BLOCK);
    time(scan, path);
    address(scan);
    return inside;
  }

  /** Leaves g(h) in the times. */
  private static void stretch(ApertureScan scan, SamplePath path, int count) {
    float[] geometry = scan.lists.geometry();
    var qx = broadcast(FLOATS, path.qx());
    var qy = broadcast(FLOATS, path.qy());
    var quarter = broadcast(FLOATS, 0.25f);
    for (int i = 0; i < count; i += LANES) {
      int at = scan.fieldsOf(i);
      var u =
          fromArray(FLOATS, geometry, at + HALF_OFFSET_X)
              .fma(qx, fromArray(FLOATS, geometry, at + HALF_OFFSET_Y).mul(qy));
      u.fma(u, quarter).sqrt().add(0.5f).intoArray(scan.times, i);
    }
  }

  /** Turns g(h) to NaN outside the aperture, and leaves q·(m - mCRP) in the spare room. */
  private static int follow(ApertureScan scan, SamplePath path, int count) {
    float[] geometry = scan.lists.geometry();
    var qx = broadcast(FLOATS, path.qx());
    var qy = broadcast(FLOATS, path.qy());
    var outside = broadcast(FLOATS, Float.NaN);
    int insiders = 0;
    int groups = 0;
    for (int i = 0; i < count; i += LANES) {
      int at = scan.fieldsOf(i);
      var hx = fromArray(FLOATS, geometry, at + HALF_OFFSET_X);
      var hy = fromArray(FLOATS, geometry, at + HALF_OFFSET_Y);
      var g = fromArray(FLOATS, scan.times, i);
      var xi = hx.fma(qx, hy.mul(qy)).div(g);
      var dx = fromArray(FLOATS, geometry, at + MIDPOINT_X).sub(path.x()).sub(xi.mul(hx));
      var dy = fromArray(FLOATS, geometry, at + MIDPOINT_Y).sub(path.y()).sub(xi.mul(hy));
      var inside =
          dx.fma(dx, dy.mul(dy))
              .compare(LE, scan.midpointRadius2)
              .and(fromArray(FLOATS, geometry, at + OFFSET_MISS2).compare(LE, scan.offsetRadius2));
      int found = inside.trueCount();
      insiders += found;
      scan.met[groups] = i;
      groups += -found >>> 31;
      outside.blend(g, inside).intoArray(scan.times, i);
      dx.fma(qx, dy.mul(qy)).intoArray(scan.spare, i);
    }
    scan.groups = groups;
    scan.groupSize = LANES;
    return insiders;
  }

  private static void time(ApertureScan scan, SamplePath path) {
    float[] geometry = scan.lists.geometry();
    var slowness = broadcast(FLOATS, path.slowness());
    for (int group = 0; group < scan.groups; group++) {
      int i = scan.met[group];
      int at = scan.fieldsOf(i);
      var hx = fromArray(FLOATS, geometry, at + HALF_OFFSET_X);
      var hy = fromArray(FLOATS, geometry, at + HALF_OFFSET_Y);
      var nmo2 = fromArray(FLOATS, scan.times, i).mul(path.time2());
      var crp = hx.fma(hx, hy.mul(hy)).fma(slowness, nmo2).sqrt();
      fromArray(FLOATS, scan.spare, i).mul(nmo2).div(crp).add(crp).intoArray(scan.times, i);
    }
  }

  private static void address(ApertureScan scan) {
    float[] geometry = scan.lists.geometry();
    int[] starts = scan.lists.starts();
    float phases = scan.lists.traces().phases();
    float row = scan.lists.traces().row();
    var rounder = broadcast(FLOATS, ROUNDER);
    for (int group = 0; group < scan.groups; group++) {
      int i = scan.met[group];
      int at = scan.fieldsOf(i);
      var time = fromArray(FLOATS, scan.times, i);
      var live =
          fromArray(FLOATS, geometry, at + FIRST_TIME)
              .compare(LE, time)
              .and(time.compare(LE, fromArray(FLOATS, geometry, at + LAST_TIME)));
      var point = time.sub(scan.lists.startTime()).mul(FINE).add(rounder).sub(rounder);
      var column = point.mul(1 / phases).add(0.5f / phases - 0.5f).add(rounder).sub(rounder);
      var window = point.sub(column.mul(phases)).mul(row).add(column).add(rounder);
      broadcast(FLOATS, 0)
          .blend(window, live)
          .reinterpretAsInts()
          .add(IntVector.fromArray(INTS, starts, scan.firstBlock * BLOCK + i))
          .sub(ROUNDER_BITS)
          .intoArray(scan.windows, group * LANES);
    }
  }

  @Override
  public float coherence(float[] values, int[] windows, int count, float[] weights) {
    float stacked = 0;
    float total = 0;
    // Two vectors at a time, so that an addition waits half as often for the last. They are two
    // parts of one window, or else two whole windows.
    int next = LANES < WINDOW ? 0 : 1;
    int apart = LANES < WINDOW ? LANES : 0;
    for (int point = 0; point < WINDOW; point += 2 * LANES) {
      var one = broadcast(FLOATS, 0);
      var two = one;
      var oneSquares = one;
      var twoSquares = one;
      for (int i = count & next; i < count; i += 1 + next) {
        var first = fromArray(FLOATS, values, windows[i] + point);
        var second = fromArray(FLOATS, values, windows[i + next] + point + apart);
        one = one.add(first);
        two = two.add(second);
        oneSquares = first.fma(first, oneSquares);
        twoSquares = second.fma(second, twoSquares);
      }
      if (next == 1) {
        one = one.add(two);
        two = broadcast(FLOATS, 0);
      }
      if ((count & next) == 1) {
        var first = fromArray(FLOATS, values, windows[0]);
        one = one.add(first);
        oneSquares = first.fma(first, oneSquares);
      }
      var oneWeights = fromArray(FLOATS, weights, point);
      var twoWeights = fromArray(FLOATS, weights, point + apart);
      stacked += one.mul(one).fma(oneWeights, two.mul(two).mul(twoWeights)).reduceLanes(ADD);
      total += oneSquares.fma(oneWeights, twoSquares.mul(twoWeights)).reduceLanes(ADD);
    }
    return total > 0 ? stacked / total : 0;
  }

  @Override
  public void misses(
      float[] paths, int first, int row, float mx, float my, float hx, float hy, float[] to) {
    for (int n = 0; n < row; n += LANES) {
      int at = first + n;
      var qx = fromArray(FLOATS, paths, at + Q_X * row);
      var u = qx.mul(hx).add(fromArray(FLOATS, paths, at + Q_Y * row).mul(hy));
      var xi = u.div(u.mul(u).add(0.25f).sqrt().add(0.5f));
      var dx = fromArray(FLOATS, paths, at + ZERO_OFFSET_X * row).sub(mx).add(xi.mul(hx));
      var dy = fromArray(FLOATS, paths, at + ZERO_OFFSET_Y * row).sub(my).add(xi.mul(hy));
      dx.mul(dx).add(dy.mul(dy)).intoArray(to, n);
    }
  }
}
