package oct.surface;

import edu.mines.jtk.dsp.KaiserWindow;
import oct.survey.Mutes;
import oct.survey.Span;

/**
 * What the near surface does to a trace.
 *
 * @param delay in seconds
 * @param gain its natural logarithm
 */
public record Correction(double delay, double gain) {
  public static final Correction NONE = new Correction(0, 0);

  /** In samples. It is flat to 1 % up to 0.4 of the sample rate. */
  private static final int HALF_LENGTH = 8;

  private static final KaiserWindow WINDOW =
      KaiserWindow.fromErrorAndLength(0.003, 2 * HALF_LENGTH);

  public Correction plus(Correction other) {
    return new Correction(delay + other.delay, gain + other.gain);
  }

  public Correction times(double factor) {
    return new Correction(delay * factor, gain * factor);
  }

  /**
   * The samples, delayed and gained. Their mutes move with them, and stay exact zeros. With nothing
   * to do it gives the same array.
   */
  public float[] applyTo(float[] samples, double interval) {
    if (delay == 0 && gain == 0) {
      return samples;
    }
    int whole = (int) Math.round(delay / interval);
    double fraction = delay / interval - whole;
    float[] taps = new float[2 * HALF_LENGTH + 1];
    for (int k = 0; k < taps.length; k++) {
      double x = k - HALF_LENGTH + fraction;
      taps[k] =
          (float)
              (Math.exp(gain)
                  * WINDOW.evaluate(x)
                  * (x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x)));
    }
    float[] moved = new float[samples.length];
    for (Span run : Mutes.of(samples).live()) {
      for (int s = Math.max(run.first(), -whole);
          s < Math.min(run.end(), samples.length - whole);
          s++) {
        float sum = 0;
        for (int k = Math.max(0, HALF_LENGTH - s);
            k < Math.min(taps.length, samples.length + HALF_LENGTH - s);
            k++) {
          sum += taps[k] * samples[s + k - HALF_LENGTH];
        }
        moved[s + whole] = sum;
      }
    }
    return moved;
  }
}
