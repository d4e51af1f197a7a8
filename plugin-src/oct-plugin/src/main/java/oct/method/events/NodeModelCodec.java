package oct.method.events;

import java.nio.BufferUnderflowException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oct.BadInputException;
import oct.method.events.StationTerms.Station;
import oct.predictor.Codec;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.survey.Reconstruction;

/** A node's model as one list of numbers, cut into rows. docs/datasets.md describes it. */
record NodeModelCodec(EventPredictor predictor) implements Codec<NodeModel> {
  /** The first value. Any sample format but floats changes it, as it would spoil the counts. */
  private static final float MARK = 1.2345678f;

  @Override
  public int mostRows() {
    int windows = predictor.settings().events() * predictor.eventTimes().count();
    int floats = size(windows, NodeModel.MOST_POSITIONS + 2 * NodeModel.MOST_STATIONS);
    return (floats + predictor.time().count() - 1) / predictor.time().count();
  }

  private static int size(int windows, int points) {
    return 5 + windows * (3 + NodeModel.WAVELETS) + 4 * points;
  }

  @Override
  public List<float[]> encode(NodeModel model) {
    int length = predictor.time().count();
    List<Layer> layers = model.layers();
    float[] positions = model.positions();
    List<List<Station>> stations = model.stations();
    int open = 0;
    for (Layer layer : layers) {
      for (float gate : layer.gates) {
        open += gate > 0 ? 1 : 0;
      }
    }
    int points = positions.length / 4 + stations.get(0).size() + stations.get(1).size();
    FloatBuffer out = FloatBuffer.allocate(size(open, points)).put(MARK).put(open);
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
    List<float[]> rows = new ArrayList<>();
    for (int from = 0; from < out.capacity(); from += length) {
      rows.add(Arrays.copyOfRange(out.array(), from, from + length));
    }
    return rows;
  }

  @Override
  public NodeModel decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
    FloatBuffer in = FloatBuffer.allocate(rows.size() * predictor.time().count());
    rows.forEach(in::put);
    try {
      if (in.flip().get() == MARK) {
        return read(in, events, trace.fold());
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      // The refusal below says all that the user can act on.
    }
    throw new BadInputException(
        "The stack's wavelets have been changed, by a tool or by a compressed sample format. Stack"
            + " again, and pass it to OCT Spread untouched, with output-format float.");
  }

  private NodeModel read(FloatBuffer in, NodeEvents events, float fold) {
    NodeFrame frame = new NodeFrame(events.position(), predictor.stackReach());
    List<Layer> layers = new ArrayList<>();
    for (Track track : events.tracks()) {
      layers.add(Layer.of(track, frame, predictor.workingTimes()));
    }
    for (int open = count(in); open > 0; open--) {
      Layer layer = layers.get((int) in.get());
      int window = (int) in.get();
      layer.gates[window] = in.get();
      layer.wavelets[window] = new float[NodeModel.WAVELETS];
      in.get(layer.wavelets[window]);
    }
    float[] positions = new float[count(in)];
    in.get(positions);
    List<List<Station>> stations = List.of(new ArrayList<>(), new ArrayList<>());
    for (List<Station> side : stations) {
      for (int left = count(in); left > 0; left--) {
        side.add(new Station(in.get(), in.get(), in.get(), in.get()));
      }
    }
    return new NodeModel(frame, layers, fold, positions, stations);
  }

  private static int count(FloatBuffer in) {
    int count = (int) in.get();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
