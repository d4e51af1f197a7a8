package oct.method.events;

import edu.mines.jtk.util.ArrayMath;
import oct.survey.TimeAxis;

/**
 * Geometrical spreading, as a power of time. Events are fitted with it taken out, so that their
 * amplitudes follow it to offsets where no polynomial would be safe.
 */
final class Spreading {
  /** In periods of the band's top. The gain levels off at earlier times, and is finite at zero. */
  private static final double EARLIEST = 1;

  private final float[] gains;

  Spreading(EventPredictor predictor) {
    TimeAxis working = predictor.workingTimes();
    gains = new float[predictor.settings().spreading() == 0 ? 0 : working.count()];
    for (int s = 0; s < gains.length; s++) {
      gains[s] =
          (float)
              Math.pow(
                  Math.hypot(
                      Math.max(0, working.timeAt(s)), EARLIEST / predictor.settings().band()),
                  predictor.settings().spreading());
    }
  }

  float[] takeOut(float[] samples) {
    return gains.length == 0 ? samples : ArrayMath.mul(samples, gains);
  }

  float[] putBack(float[] samples) {
    return gains.length == 0 ? samples : ArrayMath.div(samples, gains);
  }
}
