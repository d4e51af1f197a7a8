package oct.method.events;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import oct.method.events.StationTerms.Station;
import oct.survey.Position;
import oct.survey.TimeAxis;

/**
 * What the stack fitted at one node: all that is needed to predict a trace near it.
 *
 * @param positions the midpoint and half-offset of each of the nearest recorded traces
 * @param stations the sources and the receivers
 * @param noise the root of the energy that noise has put into a trace; 0 before format version 3
 */
record NodeModel(
    NodeFrame frame,
    List<Layer> layers,
    float fold,
    float[] positions,
    TraceCloud cloud,
    List<List<Station>> stations,
    float noise,
    Leverage leverage) {
  static final int MOST_POSITIONS = 2048;
  static final int MOST_STATIONS = 1024;
  static final int WAVELETS = Amplitudes.MONOMIALS * Windows.LENGTH;

  NodeModel(
      EventPredictor predictor,
      NodeFrame frame,
      List<Layer> layers,
      float fold,
      float[] positions,
      List<List<Station>> stations,
      float noise) {
    this(
        frame,
        layers,
        fold,
        positions,
        new TraceCloud(frame, positions),
        stations,
        noise,
        new Leverage(
            frame, positions, usualTime(layers, predictor.eventTimes()), predictor.settings()));
  }

  /** A power of two that brings its wavelets near 1, so that their squares fit a float. */
  float scale() {
    float peak = Float.MIN_NORMAL;
    for (Layer layer : layers) {
      for (int j = 0; j < layer.gates.length; j++) {
        for (int s = 0; layer.gates[j] > 0 && s < Windows.LENGTH; s++) {
          peak = Math.max(peak, Math.abs(layer.wavelets[j][s]));
        }
      }
    }
    return Math.scalb(1f, -Math.getExponent(peak));
  }

  /** Where the events' energy lies. The early ones count more, since their times curve more. */
  private static double usualTime(List<Layer> layers, TimeAxis windows) {
    double total = Double.MIN_NORMAL;
    double sum = total / Math.pow(Math.max(windows.end() / 2, windows.interval()), 2);
    for (Layer layer : layers) {
      for (int j = 0; j < layer.gates.length; j++) {
        for (int s = 0; layer.gates[j] > 0 && s < Windows.LENGTH; s++) {
          double energy = (double) layer.wavelets[j][s] * layer.wavelets[j][s];
          total += energy;
          sum += energy / Math.pow(Math.max(windows.timeAt(j), 4 * windows.interval()), 2);
        }
      }
    }
    return Math.sqrt(total / sum);
  }

  /** The model of fitted layers, whose wavelets get the amplitudes of the data back. */
  static NodeModel of(
      EventPredictor predictor, Patch patch, List<Layer> layers, StationTerms terms) {
    double noise = 0;
    for (Layer layer : layers) {
      for (int j = 0; j < layer.gates.length; j++) {
        noise += layer.gates[j] > 0 ? layer.noises[j] : 0;
        for (int s = 0; layer.gates[j] > 0 && s < WAVELETS; s++) {
          layer.wavelets[j][s] /= patch.scale;
        }
      }
    }
    List<Position> nearest = patch.nearest(MOST_POSITIONS);
    FloatBuffer positions = FloatBuffer.allocate(4 * nearest.size());
    for (Position at : nearest) {
      positions.put((float) at.midpoint().x()).put((float) at.midpoint().y());
      positions.put((float) at.halfOffset().x()).put((float) at.halfOffset().y());
    }
    List<List<Station>> stations = new ArrayList<>();
    float fold = 0;
    for (int side = 0; side < 2; side++) {
      stations.add(terms.stations(side).stream().limit(MOST_STATIONS).toList());
    }
    for (int zone = 0; zone < patch.zones.count(); zone++) {
      fold = Math.max(fold, patch.fold(zone));
    }
    return new NodeModel(
        predictor,
        patch.frame,
        layers,
        fold,
        positions.array(),
        stations,
        Math.max(Float.MIN_NORMAL, (float) (Math.sqrt(noise) / patch.scale)));
  }
}
