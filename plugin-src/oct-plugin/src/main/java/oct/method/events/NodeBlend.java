package oct.method.events;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import oct.device.Links;
import oct.device.Workers;
import oct.method.events.NodeAverage.Say;
import oct.survey.Position;
import oct.survey.Reconstruction;

/**
 * The spread of a tile: each target is the weighted mean of what the nodes in its reach predict.
 */
final class NodeBlend {
  /** A node's request, and its say at each of its targets. */
  private record Served(Predictions.Request request, List<Say> says) {}

  private NodeBlend() {}

  static List<Reconstruction> of(
      EventPredictor predictor,
      List<NodeModel> models,
      List<Position> targets,
      float[] depths,
      Schedule schedule,
      Workers workers) {
    List<Served> served =
        workers.map(models.size(), i -> servedBy(predictor, models.get(i), targets)).stream()
            .filter(node -> !node.says.isEmpty())
            .toList();
    List<Predictions.Request> requests = served.stream().map(Served::request).toList();
    if (requests.isEmpty()) {
      return targets.stream().map(any -> Reconstruction.dead(predictor.time().count())).toList();
    }
    Predictions.Blended blended =
        schedule.blend(new Predictions(predictor, targets, depths, requests));
    Links links =
        Links.of(requests.stream().map(Predictions.Request::targets).toList(), targets.size());
    Resampler finish = new Resampler(predictor.workingTimes(), predictor.time());
    Spreading spreading = new Spreading(predictor);
    return workers.mapRuns(
        IntStream.range(0, targets.size()).boxed().toList(),
        Resampler.ABREAST,
        run -> {
          List<NodeAverage> averages = new ArrayList<>();
          List<float[]> means = new ArrayList<>();
          for (int target : run) {
            NodeAverage average = new NodeAverage(predictor, targets.get(target));
            for (int link = links.firsts()[target]; link < links.firsts()[target + 1]; link++) {
              int node = links.sources()[link];
              int place = links.places()[link];
              average.include(
                  requests.get(node).stack(),
                  served.get(node).says.get(place),
                  blended.energies().of(node, place));
            }
            averages.add(average);
            means.add(average.mean(blended.sums().apply(target)));
          }
          float[][] traces = finish.apply(means.stream().map(spreading::putBack).toList());
          return IntStream.range(0, run.size())
              .mapToObj(i -> averages.get(i).finish(means.get(i), traces[i]))
              .toList();
        });
  }

  private static Served servedBy(EventPredictor predictor, NodeModel stack, List<Position> all) {
    int[] targets =
        IntStream.range(0, all.size())
            .filter(i -> predictor.nearness(stack.frame().node, all.get(i)) > 0)
            .toArray();
    List<Say> says =
        IntStream.of(targets).mapToObj(i -> Say.of(predictor, stack, all.get(i))).toList();
    float[] weights = new float[targets.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = says.get(i).weight();
    }
    return new Served(new Predictions.Request(stack, targets, weights), says);
  }
}
