package oct.predictor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import oct.survey.Position;

/** The events at one node: a track for each that may share a time. None if it has no data. */
public record NodeEvents(Position position, List<Track> tracks) {
  /** One event at each of the layout's times: a trace for each of its attributes. */
  public record Track(Map<Attribute, float[]> attributes) {
    public float[] get(Attribute attribute) {
      return Objects.requireNonNull(attributes.get(attribute), attribute.name());
    }
  }
}
