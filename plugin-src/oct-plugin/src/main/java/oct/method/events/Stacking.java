package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import oct.predictor.NodeEvents;
import oct.survey.TimeAxis;

/**
 * Stacks the events of a batch of nodes. Events that cross would leak into each other's sums, so
 * each is stacked a second time with the others taken away.
 */
final class Stacking {
  static final int MOST_TRACES = 8192;

  /** The rounds in which the stations' terms are measured against the events. */
  private static final int STATION_ROUNDS = 3;

  private Stacking() {}

  static List<NodeModel> of(
      EventPredictor predictor,
      List<NodeEvents> events,
      List<Patch> patches,
      EventKernels kernels) {
    List<List<Layer>> layers = layers(predictor, events, patches);
    List<StationTerms> stations = patches.stream().map(StationTerms::new).toList();
    Fit fit = new Fit(predictor, patches, Windows.LENGTH, kernels);
    layers.forEach(fit::take);
    for (int round = 0;
        predictor.settings().surfaceConsistent() && round < STATION_ROUNDS;
        round++) {
      Misfit.Sums misfits = kernels.misfits();
      kernels.forEachNode(
          patches.size(), node -> stations.get(node).refine(fit.batch, node, misfits));
      fit.restart();
      layers.forEach(fit::take);
    }
    for (int event = 0; event < layers.size(); event++) {
      fit.putBack(layers.get(event));
      if (event + 1 < layers.size()) {
        fit.take(layers.get(event));
      } else {
        fit.measure(layers.get(event));
      }
    }
    layers.forEach(kernels::fetch);
    NodeModel[] models = new NodeModel[patches.size()];
    kernels.forEachNode(
        models.length,
        node -> {
          List<Layer> own = layers.stream().map(layer -> layer.get(node)).toList();
          models[node] = NodeModel.of(predictor, patches.get(node), own, stations.get(node));
        });
    return List.of(models);
  }

  /** The stored events, layer by layer. */
  static List<List<Layer>> layers(
      EventPredictor predictor, List<NodeEvents> events, List<Patch> patches) {
    TimeAxis working = predictor.workingTimes();
    int most = events.stream().mapToInt(at -> at.tracks().size()).max().orElse(0);
    List<List<Layer>> layers = new ArrayList<>();
    for (int event = 0; event < most; event++) {
      List<Layer> layer = new ArrayList<>();
      for (int node = 0; node < events.size(); node++) {
        List<NodeEvents.Track> tracks = events.get(node).tracks();
        layer.add(
            event < tracks.size() && patches.get(node).size() > 0
                ? Layer.of(tracks.get(event), patches.get(node).frame, working)
                : new Layer(predictor.eventTimes().count()));
      }
      layers.add(layer);
    }
    return layers;
  }
}
