package oct.method.events;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.kinematics.Traveltime;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents.Track;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** One event in each of a node's windows, or none, and the wavelets that were stacked along it. */
final class Layer {
  private static final List<Attribute> SHAPE =
      List.of(
          Attribute.SLOWNESS_CROSS,
          Attribute.SLOWNESS_ACROSS,
          Attribute.CURVATURE_ALONG,
          Attribute.CURVATURE_CROSS,
          Attribute.CURVATURE_ACROSS);

  /** {@link SearchPlan#EVENT} floats for each window. */
  final float[] events;

  /** Whether a window has an event to stack. */
  final boolean[] found;

  /** How far each window's gate is open, from 0 to 1. */
  final float[] gates;

  /** For each window whose gate is open, a tapered wavelet for each monomial. */
  final float[][] wavelets;

  /** For each window whose gate is open, the energy that noise has put into its wavelets. */
  final float[] noises;

  /**
   * In working samples: how far each window has been moved, and where in it the stack then peaked.
   */
  final float[] lags;

  final float[] peaks;

  Layer(int windows) {
    lags = new float[windows];
    peaks = new float[windows];
    events = new float[windows * SearchPlan.EVENT];
    found = new boolean[windows];
    gates = new float[windows];
    wavelets = new float[windows][];
    noises = new float[windows];
  }

  /** The events of a stored track. */
  static Layer of(Track track, NodeFrame frame, TimeAxis working) {
    float[] velocities = track.get(Attribute.VELOCITY);
    Layer layer = new Layer(velocities.length);
    for (int j = 0; j < velocities.length; j++) {
      layer.found[j] = velocities[j] > 0;
      if (layer.found[j]) {
        int at = j * SearchPlan.EVENT;
        layer.lags[j] =
            track.attributes().containsKey(Attribute.LAG)
                ? (float) (track.get(Attribute.LAG)[j] / working.interval())
                : 0;
        Vector2 slope =
            frame.localSlope(
                new Vector2(track.get(Attribute.SLOPE_X)[j], track.get(Attribute.SLOPE_Y)[j]));
        layer.events[at + Traveltime.SLOPE_X] = (float) (slope.x() / working.interval());
        layer.events[at + Traveltime.SLOPE_Y] = (float) (slope.y() / working.interval());
        layer.events[at + Traveltime.SIDE] = frame.water > 0 ? track.get(Attribute.SIDE)[j] : 0;
        layer.events[at + Traveltime.SLOWNESS] = SearchPlan.slowness(velocities[j], working);
        for (int k = 0; k < SHAPE.size(); k++) {
          layer.events[at + Traveltime.CROSS + k] = track.get(SHAPE.get(k))[j];
        }
      }
    }
    return layer;
  }

  /** The events whose gates are open, in the survey's own axes and units. */
  Track toTrack(Patch patch, EventPredictor predictor) {
    TimeAxis working = predictor.workingTimes();
    Map<Attribute, float[]> track = new EnumMap<>(Attribute.class);
    for (Attribute attribute : Attribute.values()) {
      track.put(attribute, new float[gates.length]);
    }
    Arrays.fill(Objects.requireNonNull(track.get(Attribute.DEPTH)), patch.frame.depth);
    Track result = new Track(track);
    for (int j = 0; j < gates.length; j++) {
      if (gates[j] > 0) {
        float[] event = event(j);
        Vector2 slope =
            patch.frame.worldSlope(
                new Vector2(event[Traveltime.SLOPE_X], event[Traveltime.SLOPE_Y]));
        double slowness = Math.sqrt(event[Traveltime.SLOWNESS]) * working.interval();
        result.get(Attribute.VELOCITY)[j] = (float) (2 / slowness);
        result.get(Attribute.SLOPE_X)[j] = (float) (slope.x() * working.interval());
        result.get(Attribute.SLOPE_Y)[j] = (float) (slope.y() * working.interval());
        result.get(Attribute.LAG)[j] = (float) (lags[j] * working.interval());
        result.get(Attribute.SIDE)[j] = event[Traveltime.SIDE];
        result.get(Attribute.SEMBLANCE)[j] = semblance(j);
        result.get(Attribute.FOLD)[j] = patch.fold(patch.zones.ofWindow()[j]);
        for (int k = 0; k < SHAPE.size(); k++) {
          result.get(SHAPE.get(k))[j] = event[Traveltime.CROSS + k];
        }
      }
    }
    track.keySet().retainAll(attributes(predictor.settings()));
    return result;
  }

  /** Those that a track has under some settings. */
  static List<Attribute> attributes(EventSettings settings) {
    return Stream.of(Attribute.values())
        .filter(
            one ->
                switch (one) {
                  case SIDE, DEPTH -> settings.waterVelocity() > 0;
                  case LAG -> settings.centred();
                  default -> true;
                })
        .toList();
  }

  /** The time of a window's middle at the node, in working samples. */
  float time(int window, TimeAxis working) {
    return Windows.time(window, working) + lags[window];
  }

  float[] event(int window) {
    return Arrays.copyOfRange(
        events, window * SearchPlan.EVENT, window * SearchPlan.EVENT + Traveltime.SIDE + 1);
  }

  float semblance(int window) {
    return events[window * SearchPlan.EVENT + SearchPlan.SEMBLANCE];
  }

  boolean hasEvents() {
    return IntStream.range(0, found.length).anyMatch(window -> found[window]);
  }

  int openWindows() {
    return (int) IntStream.range(0, gates.length).filter(window -> gates[window] > 0).count();
  }

  boolean isSilent() {
    for (float gate : gates) {
      if (gate > 0) {
        return false;
      }
    }
    return true;
  }
}
