package oct.method.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import oct.method.events.StationTerms.Station;
import oct.method.events.StationTerms.Term;
import oct.survey.Position;
import oct.survey.Span;
import oct.survey.Vector2;

/** The traces that the stacks of a batch of nodes predict, each at positions of its own. */
final class Prediction {
  /** A position between stations takes this share of their terms, which are partly their own. */
  private static final double BETWEEN_STATIONS = 0.8;

  /** A node's stack, and where it is asked for. */
  record Request(NodeModel stack, List<Position> positions, List<Float> depths) {}

  private Prediction() {}

  /** For each request, a trace on the working time axis at each of its positions. */
  static List<float[][]> of(
      EventPredictor predictor, List<Request> requests, EventKernels kernels) {
    int samples = predictor.workingTimes().count();
    int[] sizes = requests.stream().mapToInt(request -> request.positions.size()).toArray();
    List<Span> whole = List.of(new Span(0, samples));
    Batch batch =
        new Batch(
            predictor,
            Arrays.stream(sizes).mapToObj(size -> Collections.nCopies(size, whole)).toList(),
            0,
            Windows.LENGTH);
    for (int node = 0; node < sizes.length; node++) {
      NodeModel stack = requests.get(node).stack;
      for (int i = 0; i < sizes[node]; i++) {
        Position at = requests.get(node).positions.get(i);
        batch.lower(batch.starts[node] + i, stack.frame().lower(requests.get(node).depths.get(i)));
        Position facing = predictor.facing(stack.frame().node, at);
        Position local = stack.frame().local(facing);
        batch.place(
            batch.starts[node] + i,
            local,
            stack.cloud().hold(stack.frame().scaled(local)),
            predictor.restoresStations ? termAt(stack, at) : Term.NONE);
      }
    }
    kernels.load(batch, silence -> {});
    List<NodeFrame> frames = requests.stream().map(request -> request.stack.frame()).toList();
    Layer none = new Layer(predictor.eventTimes().count());
    for (int event = 0; event < predictor.settings().layers(); event++) {
      List<Layer> layer = new ArrayList<>();
      for (Request request : requests) {
        layer.add(event < request.stack.layers().size() ? request.stack.layers().get(event) : none);
      }
      Windows windows = Windows.toSpread(layer, frames, predictor.workingTimes());
      if (windows.count > 0) {
        kernels.spread(windows, 1);
      }
    }
    float[] all = kernels.residual();
    List<float[][]> results = new ArrayList<>();
    for (int node = 0; node < sizes.length; node++) {
      float[][] traces = new float[sizes[node]][samples];
      for (int i = 0; i < traces.length; i++) {
        System.arraycopy(
            all, (batch.starts[node] + i) * batch.stride + batch.margin, traces[i], 0, samples);
      }
      results.add(traces);
    }
    return results;
  }

  /** A recorded station's own terms, and elsewhere a mean of the nearest stations'. */
  private static Term termAt(NodeModel stack, Position at) {
    double delay = 0;
    double gainChange = 0;
    for (int side = 0; side < 2 && !stack.stations().get(side).isEmpty(); side++) {
      Vector2 place = stack.frame().point(side == 0 ? at.source() : at.receiver());
      double delays = 0;
      double gainChanges = 0;
      double weights = 0;
      double share = BETWEEN_STATIONS;
      for (Station station : stack.stations().get(side)) {
        double distance = new Vector2(station.x(), station.y()).distanceTo(place) + 1e-6;
        double weight = 1 / (distance * distance * distance);
        delays += weight * station.delay();
        gainChanges += weight * station.gainChange();
        weights += weight;
        share = distance < Vector2.SAME_STATION ? 1 : share;
      }
      delay += share * delays / weights;
      gainChange += share * gainChanges / weights;
    }
    return Term.of(delay, gainChange);
  }
}
