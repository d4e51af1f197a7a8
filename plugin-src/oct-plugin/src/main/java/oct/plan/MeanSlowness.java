package oct.plan;

import edu.mines.jtk.dsp.SincInterpolator;
import oct.predictor.Attribute;
import oct.stored.ParameterDataset;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * The events' mean 1/V0² at each time, over the whole survey. That is enough to move a trace to an
 * offset close by.
 */
final class MeanSlowness {
  private static final int TILES = 8;
  private static final SincInterpolator SINC = SincInterpolator.fromErrorAndFrequency(0.003, 0.4);

  /**
   * The mean is taken over this share of the record, so that it has no steps to stretch a trace.
   */
  private static final double SMOOTHING = 0.15;

  private final TimeAxis time;
  private final double[] squares;

  MeanSlowness(ParameterDataset parameters) {
    time = parameters.settings().predictor().time();
    TimeAxis times = parameters.settings().predictor().tracks().times();
    double[] sums = new double[times.count()];
    double[] weights = new double[times.count()];
    for (long tile = 0; tile < parameters.tiles(); tile += 1 + parameters.tiles() / TILES) {
      parameters.tile(tile).stream()
          .flatMap(node -> node.events().tracks().stream())
          .forEach(
              track -> {
                for (int i = 0; i < sums.length; i++) {
                  double velocity = track.get(Attribute.VELOCITY)[i];
                  double weight = velocity > 0 ? Math.pow(track.get(Attribute.SEMBLANCE)[i], 2) : 0;
                  sums[i] += weight == 0 ? 0 : weight / (velocity * velocity);
                  weights[i] += weight;
                }
              });
    }
    squares = new double[time.count()];
    for (int s = 0; s < squares.length; s++) {
      double total = Double.MIN_NORMAL;
      for (int i = 0; i < sums.length; i++) {
        double nearness =
            Math.pow(
                1
                    + Math.pow(
                        (times.timeAt(i) - time.timeAt(s))
                            / (SMOOTHING * time.count() * time.interval()),
                        2),
                -2);
        squares[s] += nearness * sums[i];
        total += nearness * weights[i];
      }
      squares[s] /= total;
    }
  }

  /** A trace of one full offset, at the times of another. */
  float[] move(float[] samples, double from, double to) {
    if (Math.abs(from - to) < Vector2.SAME_STATION) {
      return samples;
    }
    float[] moved = new float[samples.length];
    for (int s = 0; s < moved.length; s++) {
      // Before the first arrival there is no moveout to follow, and the shift stays as it is there.
      double now = Math.max(time.timeAt(s), Math.max(from, to) * Math.sqrt(squares[s]));
      double shift = Math.sqrt(Math.max(0, now * now + (from * from - to * to) * squares[s])) - now;
      moved[s] = SINC.interpolate(samples.length, 1, 0, samples, s + shift / time.interval());
    }
    return moved;
  }
}
