package oct.method.fourier;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Lender;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Workers;
import oct.predictor.Gather;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/** The stack and the spread of the plane waves on a tile, for any engine's kernels. */
final class WaveSteps {
  static final Engine.Twins<WaveSteps> TWINS =
      new Engine.Twins<>() {
        @Override
        public WaveSteps inJava(Loops loops, Workers workers) {
          return new WaveSteps(
              new Lender<>(() -> new JavaWaveKernels(loops), workers.threads()), workers);
        }

        @Override
        public WaveSteps inOpenCl(Session session, Workers workers) {
          return new WaveSteps(
              new Lender<>(
                  () -> new OpenClWaveKernels(session.beside()),
                  session.queuesFor(workers.threads())),
              workers);
        }
      };

  /** The nodes whose predictions are held at once, for each thread. */
  private static final int HELD = 4;

  /** What one node predicts for some of the targets, by their places in the tile. */
  private record Share(Position node, List<Integer> targets, List<float[]> traces) {}

  private final Lender<WaveKernels> lender;
  private final Workers workers;

  private WaveSteps(Lender<WaveKernels> lender, Workers workers) {
    this.lender = lender;
    this.workers = workers;
  }

  List<NodeStack<WaveModel>> stack(
      WavePredictor predictor, Gather gather, List<NodeEvents> events) {
    TimeAxis time = predictor.time();
    List<WorkingTrace> traces =
        workers.map(
            gather.traces().size(),
            i ->
                WorkingTrace.of(
                    gather.traces().get(i), time, gather.traces().get(i).samples(), time));
    return workers.map(
        events.size(),
        i -> {
          Position node = events.get(i).position();
          WaveFit fit = new WaveFit(predictor, traces, node);
          Optional<WaveModel> model =
              lender.lend(
                  kernels -> {
                    kernels.workAmong(Math.min(lender.size(), events.size()));
                    return fit.along(predictor.slownesses(events.get(i)), kernels);
                  });
          Reconstruction atNode =
              model
                  .filter(waves -> waves.axes().holds(new double[PatchAxes.AXES]))
                  .map(
                      waves ->
                          new Reconstruction(
                              waves.predict(List.of(node), predictor.slices()).get(0),
                              fit.traces()))
                  .orElse(Reconstruction.dead(time.count()));
          return new NodeStack<>(atNode, model);
        });
  }

  List<Reconstruction> spread(
      WavePredictor predictor, List<WaveModel> models, List<Position> targets) {
    float[][] sums = new float[targets.size()][predictor.time().count()];
    float[] weights = new float[targets.size()];
    int atOnce = HELD * workers.threads();
    for (int first = 0; first < models.size(); first += atOnce) {
      List<WaveModel> some = models.subList(first, Math.min(models.size(), first + atOnce));
      // In the order of the nodes, so that the sums do not depend on the threads.
      for (Share share : workers.map(some.size(), i -> shareOf(predictor, some.get(i), targets))) {
        for (int i = 0; i < share.targets.size(); i++) {
          int target = share.targets.get(i);
          float weight = (float) predictor.nearness(share.node, targets.get(target));
          Phasors.add(weight, share.traces.get(i), sums[target]);
          weights[target] += weight;
        }
      }
    }
    return IntStream.range(0, targets.size())
        .mapToObj(
            i ->
                weights[i] > 0
                    ? new Reconstruction(ArrayMath.div(sums[i], weights[i]), 1)
                    : Reconstruction.dead(sums[i].length))
        .toList();
  }

  private static Share shareOf(WavePredictor predictor, WaveModel model, List<Position> all) {
    Position node = model.node();
    List<Integer> targets = new ArrayList<>();
    List<Position> facing = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Position at = predictor.facing(node, all.get(i));
      if (predictor.nearness(node, at) > 0 && model.axes().holds(PatchAxes.coordinates(at, node))) {
        targets.add(i);
        facing.add(at);
      }
    }
    return new Share(
        node, targets, targets.isEmpty() ? List.of() : model.predict(facing, predictor.slices()));
  }
}
