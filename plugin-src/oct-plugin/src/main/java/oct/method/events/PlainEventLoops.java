package oct.method.events;

import static oct.method.events.SearchPlan.PHASES;
import static oct.method.events.Windows.LENGTH;

import oct.kinematics.Traveltime;

/** The loops in plain Java. */
final class PlainEventLoops implements EventLoops {
  @Override
  public void starts(float[] surface, Batch batch, int first, int count, float shift, float[] to) {
    float[] geometry = batch.geometry;
    int row = batch.traces;
    for (int i = 0; i < count; i++) {
      int at = first + i;
      float time =
          Traveltime.timeAt(
              surface,
              geometry[Batch.MIDPOINT_X * row + at],
              geometry[Batch.MIDPOINT_Y * row + at],
              geometry[Batch.HALF_OFFSET_X * row + at],
              geometry[Batch.HALF_OFFSET_Y * row + at],
              geometry[Batch.LOWER * row + at]);
      float start = time + geometry[Batch.DELAY * row + at] + shift;
      to[i] = Math.min(Math.max(start, batch.earliest()), batch.latest());
    }
  }

  @Override
  public void addresses(float[] starts, int count, int base, int stride, int[] to) {
    for (int i = 0; i < count; i++) {
      int fine = (int) Math.rint(PHASES * starts[i]);
      to[i] = base + (i * PHASES + fine % PHASES) * stride + fine / PHASES;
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
    for (int s = offset; s < offset + LENGTH; s++) {
      float sum = 0;
      float square = 0;
      for (int i = 0; i < count; i++) {
        float sample = phases[addresses[i] + s];
        sum += weights[i] * sample;
        square += weights[i] * sample * sample;
      }
      sums[s] = sum;
      squares[s] = square;
    }
  }

  @Override
  public void project(float[] phases, int[] addresses, int count, float[] probe, float[] to) {
    for (int i = 0; i < count; i++) {
      float sum = 0;
      for (int s = 0; s < probe.length; s++) {
        sum += probe[s] * phases[addresses[i] + s];
      }
      to[i] = sum;
    }
  }

  @Override
  public float dot(float[] a, float[] b, int count) {
    float sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public void filter(float[] from, int at, float[] taps, int tap, float[] to, int toAt, int count) {
    for (int s = 0; s < count; s++) {
      to[toAt + s] = filtered(from, at + s, taps, tap);
    }
  }

  @Override
  public void read(
      float[] traces, int base, int stride, float[] starts, int count, float[] taps, float[] to) {
    for (int i = 0; i < count; i++) {
      int fine = (int) (starts[i] * Taps.FRACTIONS + 0.5f);
      int at = base + i * stride + fine / Taps.FRACTIONS - Taps.BEFORE;
      filter(traces, at, taps, fine % Taps.FRACTIONS * Taps.LENGTH, to, i * LENGTH, LENGTH);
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
    for (int i = 0; i < count; i++) {
      float weight = weights[firstWeight + i];
      for (int k = 0; k < Batch.TERMS - 1; k++) {
        float factor = weight * monomials[(firstTrace + i) * Batch.TERMS + k];
        addScaled(windows, i * LENGTH, factor, sums, at + k * LENGTH, LENGTH);
      }
      for (int s = 0; s < LENGTH; s++) {
        sums[at + Windows.SQUARES + s] +=
            weight * windows[i * LENGTH + s] * windows[i * LENGTH + s];
      }
    }
  }

  @Override
  public void evaluate(
      float[] wavelets, int wavelet, float[] monomials, int trace, float[] to, int toAt) {
    for (int s = 0; s < LENGTH; s++) {
      float sum = 0;
      for (int k = 0; k < Batch.TERMS; k++) {
        sum += monomials[trace * Batch.TERMS + k] * wavelets[wavelet + k * LENGTH + s];
      }
      to[toAt + s] = sum;
    }
  }

  @Override
  public void addFiltered(float[] from, int at, float[] taps, int tap, float[] to, int toAt) {
    for (int s = 0; s < LENGTH; s++) {
      to[toAt + s] += filtered(from, at + s, taps, tap);
    }
  }

  @Override
  public void addScaled(float[] from, int at, float factor, float[] to, int toAt, int count) {
    for (int s = 0; s < count; s++) {
      to[toAt + s] += factor * from[at + s];
    }
  }

  @Override
  public void uncover(float[] samples, float[] cover) {
    for (int s = 0; s < samples.length; s++) {
      samples[s] /= Math.max(cover[s], 1);
    }
  }

  private static float filtered(float[] from, int at, float[] taps, int tap) {
    float sum = 0;
    for (int k = 0; k < Taps.LENGTH; k++) {
      sum += taps[tap + k] * from[at + k];
    }
    return sum;
  }
}
