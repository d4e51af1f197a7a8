package oct.plan;

import java.util.Locale;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;

/** The mean semblance of the samples that have an event. */
final class MeanSemblance {
  private double sum;
  private long count;

  void include(NodeEvents events) {
    for (NodeEvents.Track track : events.tracks()) {
      float[] velocity = track.attributes().getOrDefault(Attribute.VELOCITY, new float[0]);
      for (int i = 0; i < velocity.length; i++) {
        if (velocity[i] > 0) {
          sum += track.get(Attribute.SEMBLANCE)[i];
          count++;
        }
      }
    }
  }

  String summary() {
    return count == 0 ? "no events" : String.format(Locale.ROOT, "%.4f", sum / count);
  }
}
