package oct.method.events;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static oct.device.SimdVectors.FLOATS;
import static oct.device.SimdVectors.INTS;
import static oct.device.SimdVectors.LANES;
import static oct.device.SimdVectors.filtered;
import static oct.method.events.SearchPlan.PHASES;
import static oct.method.events.Windows.LENGTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import oct.device.SimdVectors;
import oct.kinematics.Traveltime;

/** The loops with the Vector API. Each is kept short, for the reason in {@link SimdVectors}. */
final class SimdEventLoops implements EventLoops {
  /** Adding it rounds a float to an integer, which then stands in the low bits. */
  private static final float ROUNDER = 0x1p23f;

  private static final int MANTISSA = (1 << 23) - 1;
  private static final int[] LANE_NUMBERS = IntStream.range(0, LANES).toArray();

  private float[] missX = new float[0];
  private float[] missY = new float[0];

  @Override
  public void starts(float[] surface, Batch batch, int first, int count, float shift, float[] to) {
    if (count > missX.length) {
      missX = new float[count];
      missY = new float[count];
    }
    plane(surface, batch.geometry, batch.traces, first, count, to);
    if (batch.hasDepths) {
      sink(surface, batch.geometry, batch.traces, first, count, to);
    }
    curve(surface, count, to);
    hold(batch, first, count, shift, to);
  }

  private void plane(float[] c, float[] geometry, int row, int first, int count, float[] to) {
    FloatVector qx = broadcast(FLOATS, c[Traveltime.Q_X]);
    FloatVector qy = broadcast(FLOATS, c[Traveltime.Q_Y]);
    FloatVector time2 = broadcast(FLOATS, c[Traveltime.ZERO_TIME2]);
    FloatVector zeroX = broadcast(FLOATS, c[Traveltime.ZERO_X]);
    FloatVector xx = broadcast(FLOATS, c[Traveltime.S_XX]);
    FloatVector xy = broadcast(FLOATS, c[Traveltime.S_XY]);
    FloatVector yy = broadcast(FLOATS, c[Traveltime.S_YY]);
    FloatVector quarter = broadcast(FLOATS, 0.25f);
    FloatVector half = broadcast(FLOATS, 0.5f);
    for (int i = 0; i < count; i += LANES) {
      FloatVector hx = fromArray(FLOATS, geometry, Batch.HALF_OFFSET_X * row + first + i);
      FloatVector hy = fromArray(FLOATS, geometry, Batch.HALF_OFFSET_Y * row + first + i);
      FloatVector u = hx.fma(qx, hy.mul(qy));
      FloatVector g = u.fma(u, quarter).sqrt().add(half);
      FloatVector xi = u.div(g);
      FloatVector nmo2 = g.mul(time2);
      FloatVector crp2 = hx.fma(xx, hy.mul(xy)).fma(hx, hy.mul(hy).fma(yy, nmo2));
      FloatVector dx =
          fromArray(FLOATS, geometry, Batch.MIDPOINT_X * row + first + i).sub(xi.fma(hx, zeroX));
      FloatVector dy =
          fromArray(FLOATS, geometry, Batch.MIDPOINT_Y * row + first + i).sub(xi.mul(hy));
      FloatVector planeByCrp = dx.fma(qx, dy.mul(qy)).fma(nmo2, crp2);
      planeByCrp.mul(planeByCrp).div(crp2).intoArray(to, i);
      dx.intoArray(missX, i);
      dy.intoArray(missY, i);
    }
  }

  private static void sink(float[] c, float[] geometry, int row, int first, int count, float[] to) {
    FloatVector x = broadcast(FLOATS, c[Traveltime.B_X]);
    FloatVector y = broadcast(FLOATS, c[Traveltime.B_Y]);
    FloatVector z = broadcast(FLOATS, c[Traveltime.B_Z]);
    FloatVector zz = broadcast(FLOATS, c[Traveltime.B_ZZ]);
    for (int i = 0; i < count; i += LANES) {
      FloatVector hx = fromArray(FLOATS, geometry, Batch.HALF_OFFSET_X * row + first + i);
      FloatVector hy = fromArray(FLOATS, geometry, Batch.HALF_OFFSET_Y * row + first + i);
      FloatVector lower = fromArray(FLOATS, geometry, Batch.LOWER * row + first + i);
      lower.fma(zz, z).fma(lower, hx.fma(x, hy.fma(y, fromArray(FLOATS, to, i)))).intoArray(to, i);
    }
  }

  private void curve(float[] c, int count, float[] to) {
    FloatVector xx = broadcast(FLOATS, c[Traveltime.C_XX]);
    FloatVector xy = broadcast(FLOATS, c[Traveltime.C_XY]);
    FloatVector yy = broadcast(FLOATS, c[Traveltime.C_YY]);
    for (int i = 0; i < count; i += LANES) {
      FloatVector dx = fromArray(FLOATS, missX, i);
      FloatVector dy = fromArray(FLOATS, missY, i);
      FloatVector plane2 = fromArray(FLOATS, to, i);
      dx.fma(xx, dy.mul(xy)).fma(dx, dy.mul(dy).fma(yy, plane2)).abs().sqrt().intoArray(to, i);
    }
  }

  private static void hold(Batch batch, int first, int count, float shift, float[] to) {
    FloatVector shifts = broadcast(FLOATS, shift);
    FloatVector earliest = broadcast(FLOATS, batch.earliest());
    FloatVector latest = broadcast(FLOATS, batch.latest());
    int delays = Batch.DELAY * batch.traces + first;
    for (int i = 0; i < count; i += LANES) {
      // Not max and min, which are slow and would let NaN through.
      FloatVector start =
          fromArray(FLOATS, to, i).add(fromArray(FLOATS, batch.geometry, delays + i)).add(shifts);
      start = earliest.blend(start, earliest.lt(start));
      latest.blend(start, start.lt(latest)).intoArray(to, i);
    }
  }

  @Override
  public void addresses(float[] starts, int count, int base, int stride, int[] to) {
    IntVector rows = IntVector.fromArray(INTS, LANE_NUMBERS, 0).mul(PHASES);
    FloatVector phases = broadcast(FLOATS, PHASES);
    FloatVector rounder = broadcast(FLOATS, ROUNDER);
    for (int i = 0; i < count; i += LANES) {
      IntVector fine =
          fromArray(FLOATS, starts, i).fma(phases, rounder).reinterpretAsInts().and(MANTISSA);
      fine.and(PHASES - 1)
          .add(rows)
          .mul(stride)
          .add(fine.lanewise(VectorOperators.ASHR, 2))
          .add(base + i * PHASES * stride)
          .intoArray(to, i);
    }
  }

  @Override
  public void sum(
      float[] phases,
      int[] addresses,
      int count,
      int offset,
      float[] weights,
      float[] sums,
      float[] squares) {
    for (int s = offset; s < offset + LENGTH; s += LANES) {
      // Two chains, so that one addition need not wait for the last.
      FloatVector even = broadcast(FLOATS, 0);
      FloatVector odd = broadcast(FLOATS, 0);
      FloatVector evenSquares = broadcast(FLOATS, 0);
      FloatVector oddSquares = broadcast(FLOATS, 0);
      for (int i = 0; i < count; i += 2) {
        FloatVector first = fromArray(FLOATS, phases, addresses[i] + s);
        FloatVector second = fromArray(FLOATS, phases, addresses[i + 1] + s);
        FloatVector weightedFirst = first.mul(broadcast(FLOATS, weights[i]));
        FloatVector weightedSecond = second.mul(broadcast(FLOATS, weights[i + 1]));
        even = even.add(weightedFirst);
        odd = odd.add(weightedSecond);
        evenSquares = weightedFirst.fma(first, evenSquares);
        oddSquares = weightedSecond.fma(second, oddSquares);
      }
      even.add(odd).intoArray(sums, s);
      evenSquares.add(oddSquares).intoArray(squares, s);
    }
  }

  @Override
  public void project(float[] phases, int[] addresses, int count, float[] probe, float[] to) {
    Arrays.fill(to, 0, count, 0);
    int step = probe.length % (2 * LANES) == 0 ? 2 * LANES : LANES;
    for (int s = 0; s < probe.length; s += step) {
      int next = s + step - LANES;
      FloatVector first = fromArray(FLOATS, probe, s);
      FloatVector second = fromArray(FLOATS, probe, next).mul(broadcast(FLOATS, next > s ? 1 : 0));
      for (int i = 0; i < count; i++) {
        FloatVector both =
            fromArray(FLOATS, phases, addresses[i] + s)
                .fma(first, fromArray(FLOATS, phases, addresses[i] + next).mul(second));
        to[i] += both.reduceLanes(VectorOperators.ADD);
      }
    }
  }

  @Override
  public float dot(float[] a, float[] b, int count) {
    FloatVector sum = broadcast(FLOATS, 0);
    for (int i = 0; i < count; i += LANES) {
      sum = fromArray(FLOATS, a, i).fma(fromArray(FLOATS, b, i), sum);
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void filter(float[] from, int at, float[] taps, int tap, float[] to, int toAt, int count) {
    for (int s = 0; s < count; s += LANES) {
      filtered(from, at + s, taps, tap).intoArray(to, toAt + s);
    }
  }

  @Override
  public void read(
      float[] traces, int base, int stride, float[] starts, int count, float[] taps, float[] to) {
    for (int s = 0; s < LENGTH; s += LANES) {
      for (int i = 0; i < count; i++) {
        int fine = (int) (starts[i] * Taps.FRACTIONS + 0.5f);
        int at = base + i * stride + (fine >> 6) - Taps.BEFORE + s;
        filtered(traces, at, taps, (fine & (Taps.FRACTIONS - 1)) * Taps.LENGTH)
            .intoArray(to, i * LENGTH + s);
      }
    }
  }

  @Override
  public void accumulate(
      float[] windows,
      int count,
      float[] weights,
      int firstWeight,
      float[] monomials,
      int firstTrace,
      float[] sums,
      int at) {
    for (int s = 0; s < LENGTH; s += LANES) {
      weigh(windows, s, count, weights, firstWeight, sums, at + Windows.SQUARES + s);
      for (int k = 0; k < Batch.TERMS - 1; k += 5) {
        accumulateFive(
            windows, s, count, monomials, firstTrace * Batch.TERMS + k, sums, at + k * LENGTH + s);
      }
    }
  }

  private static void weigh(
      float[] windows, int s, int count, float[] weights, int first, float[] sums, int at) {
    FloatVector squares = fromArray(FLOATS, sums, at);
    for (int i = 0; i < count; i++) {
      FloatVector window = fromArray(FLOATS, windows, i * LENGTH + s);
      FloatVector weighted = window.mul(broadcast(FLOATS, weights[first + i]));
      weighted.intoArray(windows, i * LENGTH + s);
      squares = weighted.fma(window, squares);
    }
    squares.intoArray(sums, at);
  }

  private static void accumulateFive(
      float[] windows, int s, int count, float[] monomials, int first, float[] sums, int at) {
    FloatVector a = fromArray(FLOATS, sums, at);
    FloatVector b = fromArray(FLOATS, sums, at + LENGTH);
    FloatVector c = fromArray(FLOATS, sums, at + 2 * LENGTH);
    FloatVector d = fromArray(FLOATS, sums, at + 3 * LENGTH);
    FloatVector e = fromArray(FLOATS, sums, at + 4 * LENGTH);
    for (int i = 0; i < count; i++) {
      FloatVector window = fromArray(FLOATS, windows, i * LENGTH + s);
      int k = first + i * Batch.TERMS;
      a = window.fma(broadcast(FLOATS, monomials[k]), a);
      b = window.fma(broadcast(FLOATS, monomials[k + 1]), b);
      c = window.fma(broadcast(FLOATS, monomials[k + 2]), c);
      d = window.fma(broadcast(FLOATS, monomials[k + 3]), d);
      e = window.fma(broadcast(FLOATS, monomials[k + 4]), e);
    }
    a.intoArray(sums, at);
    b.intoArray(sums, at + LENGTH);
    c.intoArray(sums, at + 2 * LENGTH);
    d.intoArray(sums, at + 3 * LENGTH);
    e.intoArray(sums, at + 4 * LENGTH);
  }

  @Override
  public void evaluate(
      float[] wavelets, int wavelet, float[] monomials, int trace, float[] to, int toAt) {
    for (int s = 0; s < LENGTH; s += LANES) {
      FloatVector even = broadcast(FLOATS, 0);
      FloatVector odd = broadcast(FLOATS, 0);
      for (int k = 0; k < Batch.TERMS; k += 2) {
        int at = wavelet + k * LENGTH + s;
        even =
            fromArray(FLOATS, wavelets, at)
                .fma(broadcast(FLOATS, monomials[trace * Batch.TERMS + k]), even);
        odd =
            fromArray(FLOATS, wavelets, at + LENGTH)
                .fma(broadcast(FLOATS, monomials[trace * Batch.TERMS + k + 1]), odd);
      }
      even.add(odd).intoArray(to, toAt + s);
    }
  }

  @Override
  public void addFiltered(float[] from, int at, float[] taps, int tap, float[] to, int toAt) {
    for (int s = 0; s < LENGTH; s += LANES) {
      filtered(from, at + s, taps, tap)
          .add(fromArray(FLOATS, to, toAt + s))
          .intoArray(to, toAt + s);
    }
  }

  @Override
  public void addScaled(float[] from, int at, float factor, float[] to, int toAt, int count) {
    FloatVector factors = broadcast(FLOATS, factor);
    for (int s = 0; s < count; s += LANES) {
      fromArray(FLOATS, from, at + s)
          .fma(factors, fromArray(FLOATS, to, toAt + s))
          .intoArray(to, toAt + s);
    }
  }

  @Override
  public void uncover(float[] samples, float[] cover) {
    FloatVector one = broadcast(FLOATS, 1);
    for (int s = 0; s < samples.length; s += LANES) {
      fromArray(FLOATS, samples, s).div(fromArray(FLOATS, cover, s).max(one)).intoArray(samples, s);
    }
  }
}
