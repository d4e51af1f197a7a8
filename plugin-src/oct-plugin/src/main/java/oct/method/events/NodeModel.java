package oct.method.events;

import java.nio.BufferUnderflowException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oct.BadInputException;
import oct.method.events.StationTerms.Station;
import oct.predictor.NodeEvents.Track;
import oct.predictor.NodeStack;
import oct.survey.Position;

/**
 * What a node's stack hands on to the spreading, and its rows in a stack dataset, which
 * docs/datasets.md describes.
 */
public final class NodeModel {
  private static final int MOST_POSITIONS = 2048;
  private static final int MOST_STATIONS = 1024;

  /** The first value. Any sample format but floats changes it, as it would spoil the counts. */
  private static final float MARK = 1.2345678f;

  private static final int WAVELETS = Amplitudes.MONOMIALS * Windows.LENGTH;

  final NodeFrame frame;
  final List<Layer> layers;
  final float fold;

  /** The midpoint and half-offset of each of the nearest recorded traces. */
  final float[] positions;

  final TraceCloud support;

  /** The sources and the receivers. */
  final List<List<Station>> stations;

  private NodeModel(
      NodeFrame frame,
      List<Layer> layers,
      float fold,
      float[] positions,
      List<List<Station>> stations) {
    this.frame = frame;
    this.layers = layers;
    this.fold = fold;
    this.positions = positions;
    this.stations = stations;
    this.support = new TraceCloud(frame, positions);
  }

  /** The details of fitted layers, whose wavelets get the amplitudes of the data back. */
  static NodeModel of(Patch patch, List<Layer> layers, StationTerms terms) {
    for (Layer layer : layers) {
      for (int j = 0; j < layer.gates.length; j++) {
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
    return new NodeModel(patch.frame, layers, fold, positions.array(), stations);
  }

  public static int mostRows(LatticeMethod method) {
    int windows = method.events() * method.eventTimes().count();
    int floats = size(windows, MOST_POSITIONS + 2 * MOST_STATIONS);
    return (floats + method.time().count() - 1) / method.time().count();
  }

  private static int size(int windows, int points) {
    return 5 + windows * (3 + WAVELETS) + 4 * points;
  }

  List<float[]> toRows(int length) {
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

  static NodeModel read(NodeStack stack, LatticeMethod method) {
    FloatBuffer in = FloatBuffer.allocate(stack.details().size() * method.time().count());
    stack.details().forEach(in::put);
    try {
      if (in.flip().get() == MARK) {
        return read(in, stack, method);
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      // The refusal below says all that the user can act on.
    }
    throw new BadInputException(
        "The stack's wavelets have been changed, by a tool or by a compressed sample format. Stack"
            + " again, and pass it to OCT Spread untouched, with output-format float.");
  }

  private static NodeModel read(FloatBuffer in, NodeStack stack, LatticeMethod method) {
    NodeFrame frame =
        new NodeFrame(stack.events().node().position(), method.stackApertures().largest());
    List<Layer> layers = new ArrayList<>();
    for (Track track : stack.events().tracks()) {
      layers.add(Layer.of(track, frame, method.workingTimes()));
    }
    for (int open = count(in); open > 0; open--) {
      Layer layer = layers.get((int) in.get());
      int window = (int) in.get();
      layer.gates[window] = in.get();
      layer.wavelets[window] = new float[WAVELETS];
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
    return new NodeModel(frame, layers, stack.finished().fold(), positions, stations);
  }

  private static int count(FloatBuffer in) {
    int count = (int) in.get();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
