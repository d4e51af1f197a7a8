package oct.method.paper;

import static oct.method.paper.PaperKernels.EVENT;
import static oct.method.paper.PaperKernels.FOLD;
import static oct.method.paper.PaperKernels.SEMBLANCE;
import static oct.method.paper.PaperKernels.SLOPE_X;
import static oct.method.paper.PaperKernels.SLOPE_Y;
import static oct.method.paper.PaperKernels.SLOWNESS;

import java.util.EnumMap;
import java.util.List;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents.Track;

/** Converts between the kernels' events, in sample intervals, and tracks, in seconds. */
final class Tracks {
  private Tracks() {}

  /** A node's one track, or none if it has no event at any time. */
  static List<Track> read(float[] events, int node, PaperPredictor predictor) {
    int samples = predictor.time().count();
    double interval = predictor.time().interval();
    var attributes = new EnumMap<Attribute, float[]>(Attribute.class);
    predictor
        .tracks()
        .attributes()
        .forEach(attribute -> attributes.put(attribute, new float[samples]));
    var track = new Track(attributes);
    boolean any = false;
    for (int n = 0; n < samples; n++) {
      int at = (node * samples + n) * EVENT;
      if (events[at + SLOWNESS] > 0) {
        any = true;
        track.get(Attribute.VELOCITY)[n] =
            (float) (2 / Math.sqrt(events[at + SLOWNESS]) / interval);
        track.get(Attribute.SLOPE_X)[n] = (float) (events[at + SLOPE_X] * interval);
        track.get(Attribute.SLOPE_Y)[n] = (float) (events[at + SLOPE_Y] * interval);
        track.get(Attribute.SEMBLANCE)[n] = Math.min(1, events[at + SEMBLANCE]);
        track.get(Attribute.FOLD)[n] = events[at + FOLD];
      }
    }
    return any ? List.of(track) : List.of();
  }

  /** Writes the slopes and the slowness, which are all that a stack reads. */
  static void write(Track track, float[] events, int node, PaperPredictor predictor) {
    int samples = predictor.time().count();
    double interval = predictor.time().interval();
    float[] velocity = track.get(Attribute.VELOCITY);
    float[] slopeX = track.get(Attribute.SLOPE_X);
    float[] slopeY = track.get(Attribute.SLOPE_Y);
    for (int n = 0; n < samples; n++) {
      if (velocity[n] > 0) {
        int at = (node * samples + n) * EVENT;
        events[at + SLOPE_X] = (float) (slopeX[n] / interval);
        events[at + SLOPE_Y] = (float) (slopeY[n] / interval);
        events[at + SLOWNESS] = EvolutionPlan.slowness(velocity[n], interval);
      }
    }
  }
}
