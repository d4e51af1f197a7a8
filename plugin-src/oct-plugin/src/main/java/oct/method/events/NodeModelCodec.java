package oct.method.events;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import oct.method.events.StationTerms.Station;
import oct.predictor.Codec;
import oct.predictor.ModelRows;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.survey.Reconstruction;

/** A node's model as one list of numbers, cut into rows. docs/layouts.md describes it. */
record NodeModelCodec(EventPredictor predictor) implements Codec<NodeModel> {

  @Override
  public int mostRows() {
    int windows = predictor.settings().layers() * predictor.eventTimes().count();
    int floats = size(windows, NodeModel.MOST_POSITIONS + 2 * NodeModel.MOST_STATIONS);
    return ModelRows.count(floats, predictor.time().count());
  }

  private static int size(int windows, int points) {
    return 5 + windows * (3 + NodeModel.WAVELETS) + 4 * points;
  }

  @Override
  public List<float[]> encode(NodeModel model) {

    List<Layer> layers = model.layers();
    float[] positions = model.positions();
    List<List<Station>> stations = model.stations();
    int open =
        (int)
            layers.stream()
                .flatMapToDouble(
                    layer ->
                        IntStream.range(0, layer.gates.length).mapToDouble(j -> layer.gates[j]))
                .filter(gate -> gate > 0)
                .count();
    int points = positions.length / 4 + stations.get(0).size() + stations.get(1).size();
    return ModelRows.write(
        size(open, points),
        predictor.time().count(),
        out -> {
          out.put(open);
          for (int event = 0; event < layers.size(); event++) {
            Layer layer = layers.get(event);
            for (int j = 0; j < layer.gates.length; j++) {
              if (layer.gates[j] > 0) {
                out.put(event).put(j).put(layer.gates[j]).put(layer.wavelets[j]);
              }
            }
          }
          out.put(positions.length).put(positions);
          for (List<Station> side : stations) {
            out.put(side.size());
            side.forEach(at -> out.put(at.x()).put(at.y()).put(at.delay()).put(at.gainChange()));
          }
          out.put(model.noise());
        });
  }

  @Override
  public NodeModel decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
    return ModelRows.read(rows, in -> read(in, events, trace.fold()));
  }

  private NodeModel read(FloatBuffer in, NodeEvents events, float fold) {
    NodeFrame frame = NodeFrame.of(events, predictor.stackReach(), predictor);
    List<Layer> layers = new ArrayList<>();
    for (Track track : events.tracks()) {
      layers.add(Layer.of(track, frame, predictor.workingTimes()));
    }
    for (int open = ModelRows.nextCount(in); open > 0; open--) {
      Layer layer = layers.get((int) in.get());
      int window = (int) in.get();
      layer.gates[window] = in.get();
      layer.wavelets[window] = new float[NodeModel.WAVELETS];
      in.get(layer.wavelets[window]);
    }
    float[] positions = new float[ModelRows.nextCount(in)];
    in.get(positions);
    List<List<Station>> stations = List.of(new ArrayList<>(), new ArrayList<>());
    for (List<Station> side : stations) {
      for (int left = ModelRows.nextCount(in); left > 0; left--) {
        side.add(new Station(in.get(), in.get(), in.get(), in.get()));
      }
    }
    return new NodeModel(
        predictor, frame, layers, fold, positions, stations, in.hasRemaining() ? in.get() : 0);
  }
}
