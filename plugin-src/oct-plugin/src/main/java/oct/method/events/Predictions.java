package oct.method.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import oct.device.Links;
import oct.method.events.StationTerms.Station;
import oct.method.events.StationTerms.Term;
import oct.survey.Position;
import oct.survey.Span;
import oct.survey.Vector2;

/**
 * What some nodes are asked to predict, each for targets of its own, and how that is to be blended.
 *
 * @param positions those of all the targets
 */
record Predictions(
    EventPredictor predictor, List<Position> positions, float[] depths, List<Request> requests) {
  /** A position between stations takes this share of their terms, which are partly their own. */
  private static final double BETWEEN_STATIONS = 0.8;

  /** A node's stack, the numbers of the targets that it serves, and its weight at each. */
  record Request(NodeModel stack, int[] targets, float[] weights) {}

  /**
   * The result, on the working time axis.
   *
   * @param sums each target's weighted sum, which is taken in the order of the requests
   * @param energies that of each request's own prediction for each of its targets
   */
  record Blended(IntFunction<float[]> sums, Links.Value energies) {}

  /** Each model's own prediction at its node. */
  static Predictions atNodes(EventPredictor predictor, List<NodeModel> models) {
    float[] depths = new float[models.size()];
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < depths.length; i++) {
      depths[i] = models.get(i).frame().depth;
      requests.add(new Request(models.get(i), new int[] {i}, new float[] {1}));
    }
    return new Predictions(
        predictor, models.stream().map(model -> model.frame().node).toList(), depths, requests);
  }

  Predictions only(List<Request> some) {
    return new Predictions(predictor, positions, depths, some);
  }

  int targets() {
    return positions.size();
  }

  int layers() {
    return predictor.settings().layers();
  }

  /** A batch with a node for each request, and a trace for each of its targets. */
  Batch batch(EventKernels kernels) {
    List<Span> whole = List.of(new Span(0, predictor.workingTimes().count()));
    Batch batch =
        new Batch(
            predictor,
            requests.stream()
                .map(request -> Collections.nCopies(request.targets.length, whole))
                .toList(),
            0,
            Windows.LENGTH);
    kernels.forEachNode(
        requests.size(), node -> place(requests.get(node), batch, batch.starts[node]));
    return batch;
  }

  /** The open windows of that layer of every request. */
  Windows windowsOf(int event) {
    Layer none = new Layer(predictor.eventTimes().count());
    return Windows.toSpread(
        requests.stream()
            .map(request -> request.stack.layers())
            .map(layers -> event < layers.size() ? layers.get(event) : none)
            .toList(),
        requests.stream().map(request -> request.stack.frame()).toList(),
        predictor.workingTimes());
  }

  private void place(Request request, Batch batch, int firstTrace) {
    NodeFrame frame = request.stack.frame();
    for (int i = 0; i < request.targets.length; i++) {
      Position at = positions.get(request.targets[i]);
      Position local = frame.local(predictor.facing(frame.node, at));
      batch.lower(firstTrace + i, frame.lower(depths[request.targets[i]]));
      batch.place(
          firstTrace + i,
          local,
          request.stack.cloud().hold(frame.scaled(local)),
          predictor.restoresStations ? termAt(request.stack, at) : Term.NONE);
    }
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
