package oct.dataset.input;

import edu.mines.jtk.dsp.KaiserWindow;
import oct.survey.Mutes;
import oct.survey.Span;
import oct.survey.TimeAxis;

/**
 * Takes traces from one time axis to another, by a sinc. It is flat to 0.2 % up to 0.8 of the lower
 * Nyquist frequency, and a coarser axis gets no aliases. Mutes stay exact zeros.
 */
final class Resampling {
  /** In samples of the coarser axis. */
  private static final int HALF_LENGTH = 20;

  private static final KaiserWindow WINDOW =
      KaiserWindow.fromErrorAndLength(0.001, 2 * HALF_LENGTH);

  /** Spares a sample that lies on another from rounding. */
  private static final double SLACK = 1e-6;

  /** For each new sample: its place among the old ones, and its taps from the first on. */
  private final double[] places;

  private final int[] firsts;
  private final float[][] taps;

  Resampling(TimeAxis from, TimeAxis to, SurveyMatch match) {
    double stretch = Math.max(1, to.interval() / from.interval());
    boolean isCoarser = stretch > 1 + SLACK;
    double cutoff = isCoarser ? 0.9 : 1;
    places = new double[to.count()];
    firsts = new int[to.count()];
    taps = new float[to.count()][];
    for (int i = 0; i < places.length; i++) {
      double place = from.indexOf(to.timeAt(i) - match.shift());
      boolean isOnASample = Math.abs(place - Math.rint(place)) < SLACK;
      double reach = isOnASample && !isCoarser ? 0 : HALF_LENGTH * stretch;
      places[i] = isOnASample ? Math.rint(place) : place;
      firsts[i] = (int) Math.max(0, Math.ceil(places[i] - reach));
      taps[i] =
          new float
              [(int)
                  Math.max(
                      0,
                      Math.min(from.count() - 1, Math.floor(places[i] + reach)) + 1 - firsts[i])];
      for (int k = 0; k < taps[i].length; k++) {
        double x = (firsts[i] + k - places[i]) / stretch;
        double sinc =
            x == 0 ? cutoff : WINDOW.evaluate(x) * Math.sin(Math.PI * cutoff * x) / (Math.PI * x);
        taps[i][k] = (float) (match.factor() * sinc / stretch);
      }
    }
  }

  float[] of(float[] samples) {
    float[] made = new float[places.length];
    int i = 0;
    for (Span run : Mutes.of(samples).live()) {
      for (; i < made.length && places[i] <= run.end() - 1; i++) {
        for (int k = 0; places[i] >= run.first() && k < taps[i].length; k++) {
          made[i] += taps[i][k] * samples[firsts[i] + k];
        }
      }
    }
    return made;
  }
}
