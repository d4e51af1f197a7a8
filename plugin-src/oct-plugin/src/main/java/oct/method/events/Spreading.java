package oct.method.events;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * Geometrical spreading, as a power of time. Events are fitted with it taken out, so that their
 * amplitudes follow it to offsets where no polynomial would be safe.
 */
final class Spreading {
  /** In periods of the band's top. The gain levels off at earlier times, and is finite at zero. */
  private static final double EARLIEST = 1;

  /** The share by which two arrival times must differ, to tell of a decay. */
  private static final double LEAST_CHANGE = 0.1;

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

  /**
   * The power, to the nearest half, by which the strongest arrival of some traces fades. It is 0 if
   * that hardly moves.
   */
  static double powerIn(List<Recorded> traces, TimeAxis time) {
    List<Vector2> peaks = new ArrayList<>();
    for (Recorded trace : traces) {
      int at = peakOf(trace);
      if (time.timeAt(at) > 0) {
        peaks.add(new Vector2(Math.log(time.timeAt(at)), Math.log(Math.abs(trace.samples()[at]))));
      }
    }
    // The median over pairs, since some traces peak on another event.
    double[] slopes =
        peaks.stream()
            .flatMap(one -> peaks.stream().map(one::minus))
            .filter(step -> step.x() > LEAST_CHANGE)
            .mapToDouble(step -> -step.y() / step.x())
            .sorted()
            .toArray();
    return slopes.length < peaks.size() || peaks.isEmpty()
        ? 0
        : Math.max(0, Math.min(1, Math.rint(2 * slopes[slopes.length / 2]) / 2));
  }

  /**
   * The usual sine of the angle at which the strongest arrival of some traces emerges, in that
   * velocity.
   */
  static double obliquityIn(List<Recorded> traces, TimeAxis time, double velocity) {
    double[] sines =
        traces.stream()
            .mapToDouble(
                trace ->
                    trace.position().offset()
                        / (velocity * Math.max(time.interval(), time.timeAt(peakOf(trace)))))
            .sorted()
            .toArray();
    return sines.length == 0 ? 0 : sines[sines.length / 2];
  }

  private static int peakOf(Recorded trace) {
    int[] at = new int[1];
    ArrayMath.max(ArrayMath.abs(trace.samples()), at);
    return at[0];
  }

  float[] takeOut(float[] samples) {
    return gains.length == 0 ? samples : ArrayMath.mul(samples, gains);
  }

  float[] putBack(float[] samples) {
    return gains.length == 0 ? samples : ArrayMath.div(samples, gains);
  }
}
