package oct.method.fourier;

import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.predictor.TrackLayout;
import oct.survey.Vector2;

/** The moveout that the events of a node have in common. */
final class MeanMoveout {
  private MeanMoveout() {}

  /**
   * For each slice, 1/V² of the stacking velocity, mostly from the coherent events near its time.
   */
  static float[] of(NodeEvents events, TrackLayout layout, Slices slices) {
    Vector2 offset = events.position().halfOffset();
    Vector2 along = offset.length() > 0 ? offset.times(1 / offset.length()) : Vector2.ZERO;
    double[] sums = new double[layout.times().count()];
    double[] weights = new double[sums.length];
    for (NodeEvents.Track track : events.tracks()) {
      for (int j = 0; j < sums.length; j++) {
        double velocity = track.get(Attribute.VELOCITY)[j];
        if (velocity > 0) {
          // Dip makes the stacking velocity faster than V0.
          double dip =
              along.dot(
                      new Vector2(track.get(Attribute.SLOPE_X)[j], track.get(Attribute.SLOPE_Y)[j]))
                  / 2;
          double weight = Math.pow(track.get(Attribute.SEMBLANCE)[j], 2);
          sums[j] += weight * Math.max(0, 1 / (velocity * velocity) - dip * dip);
          weights[j] += weight;
        }
      }
    }
    float[] slownesses = new float[slices.count];
    for (int slice = 0; slice < slownesses.length; slice++) {
      double total = 1e-12;
      double sum = total / (layout.velocities().slowest() * layout.velocities().fastest());
      for (int j = 0; j < sums.length; j++) {
        double away = (layout.times().timeAt(j) - slices.timeOf(slice)) / slices.seconds();
        double nearness = 1 / (1 + away * away * away * away);
        sum += nearness * sums[j];
        total += nearness * weights[j];
      }
      slownesses[slice] = (float) (sum / total);
    }
    return slownesses;
  }
}
