package oct.method.paper;

import edu.mines.jtk.dsp.SincInterpolator;
import java.util.List;
import oct.device.Workers;

/**
 * Traces at four times their sampling, dealt out into rows like cards: point k lies in row k modulo
 * the phases. A window of every phases-th point, at any quarter-sample shift, is then one run of
 * memory. Half a window of zeros pads each end of a row.
 *
 * @param row the floats in a row
 * @param exponent the values are the samples times 2 to this power, which keeps their squares in a
 *     float's range and changes no digit
 */
public record Oversampled(float[] values, int phases, int row, int exponent) {
  /** The points to a sample interval. */
  public static final int FINE = 4;

  /** The points in a window. Its centre is the one at half of this. */
  public static final int WINDOW = 16;

  private static final int PEAK_EXPONENT = 24;
  // Of a trace's own peak, which no batch changes. Smaller values would square to slow, subnormal
  // numbers.
  private static final float NEGLIGIBLE = 0x1p-60f;
  private static final SincInterpolator SINC = SincInterpolator.fromErrorAndLength(0.002, 10);

  static Oversampled of(List<float[]> traces, int samples, int phases, Workers workers) {
    float peak =
        workers.map(traces.size(), i -> peak(traces.get(i))).stream().reduce(0f, Math::max);
    int row = FINE * samples / phases + WINDOW + 1;
    var values = new float[Math.multiplyExact(traces.size(), phases * row)];
    var all = new Oversampled(values, phases, row, PEAK_EXPONENT - Math.getExponent(peak));
    workers.forEach(traces.size(), i -> all.fill(all.start(i), traces.get(i)));
    return all;
  }

  /** Where a trace's values begin. */
  public int start(int trace) {
    return trace * phases * row;
  }

  /** A trace's value at a fractional sample index, by a cubic through four points. */
  public float valueAt(int start, float index) {
    float fine = FINE * index + WINDOW / 2 * phases;
    int k = (int) fine;
    float f = fine - k;
    float before = point(start, k - 1);
    float left = point(start, k);
    float right = point(start, k + 1);
    float after = point(start, k + 2);
    float bend = (2 - f) * (before - 2 * left + right) + (1 + f) * (left - 2 * right + after);
    return left + f * (right - left) - f * (1 - f) * bend * (1f / 6);
  }

  /** A value in the units of the samples. */
  float restore(float value) {
    return Math.scalb(value, -exponent);
  }

  private float point(int start, int k) {
    int column = k / phases;
    return values[start + (k - column * phases) * row + column];
  }

  private void fill(int start, float[] samples) {
    int count = samples.length;
    double scale = Math.scalb(1.0, exponent);
    float[] scaled = new float[count];
    for (int n = 0; n < count; n++) {
      scaled[n] = (float) (samples[n] * scale);
    }
    float least = NEGLIGIBLE * peak(scaled);
    float[] shifted = scaled.clone();
    for (int shift = 0; shift < FINE; shift++) {
      if (shift > 0) {
        SINC.interpolate(count, 1, 0, scaled, count, 1, (double) shift / FINE, shifted);
      }
      int phase = shift;
      int column = WINDOW / 2;
      for (float value : shifted) {
        values[start + phase * row + column] = Math.abs(value) < least ? 0 : value;
        phase += FINE;
        if (phase >= phases) {
          phase -= phases;
          column++;
        }
      }
    }
  }

  private static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }
}
