package oct.predictor;

import java.util.List;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * The form in which a predictor's events are stored and shown.
 *
 * @param attributes those of each track, in their stored order
 * @param most the most tracks at a node
 * @param velocities those that an event may have
 * @param period in seconds: about the time over which one wavelet's events belong together
 */
public record TrackLayout(
    TimeAxis times, List<Attribute> attributes, int most, VelocityRange velocities, double period) {
  /** Whether the events depend on the depths of the stations. */
  public boolean hasDepths() {
    return attributes.contains(Attribute.DEPTH);
  }

  /** The most traces that a node's events take. */
  public int traces() {
    return most * attributes.size();
  }
}
