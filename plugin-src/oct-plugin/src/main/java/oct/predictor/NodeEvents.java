package oct.predictor;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The events at one node: a track for each that may share a time. None if it has no data. */
public record NodeEvents(Node node, List<Track> tracks) {
  /** One event at each of the method's event times: a trace for each of its attributes. */
  public record Track(Map<Attribute, float[]> attributes) {
    public float[] get(Attribute attribute) {
      return Objects.requireNonNull(attributes.get(attribute), attribute.name());
    }
  }
}
