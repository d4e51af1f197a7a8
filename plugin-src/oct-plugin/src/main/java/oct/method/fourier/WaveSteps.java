package oct.method.fourier;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Lender;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Workers;
import oct.method.fourier.WaveSchedule.Share;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Part;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;

/** The stack and the spread of the plane waves on a tile, for any engine's kernels. */
record WaveSteps(WaveSchedule schedule, Workers workers) {
  static final Engine.Twins<WaveSteps> TWINS =
      new Engine.Twins<>() {
        @Override
        public WaveSteps inJava(Loops loops, Workers workers) {
          return onCpu(() -> new JavaWaveKernels(loops), workers.threads(), workers);
        }

        @Override
        public WaveSteps inOpenCl(Session session, Workers workers) {
          return session.isWide()
              ? new WaveSteps(new GpuWaves(session, workers), workers)
              : onCpu(
                  () -> new VectorWaveKernels(session.beside()),
                  session.queuesFor(workers.threads()),
                  workers);
        }
      };

  private static WaveSteps onCpu(Supplier<WaveKernels> maker, int atOnce, Workers workers) {
    return new WaveSteps(new CpuWaves(new Lender<>(maker, atOnce), workers), workers);
  }

  /** The stacks of all the parts' nodes. */
  List<NodeStack<WaveModel>> stack(WavePredictor predictor, List<Part<NodeEvents>> parts) {
    List<Optional<WavePatch>> patches =
        parts.stream().flatMap(part -> patchesOf(predictor, part).stream()).toList();
    Iterator<WaveModel> fitted =
        schedule.fit(patches.stream().flatMap(Optional::stream).toList()).iterator();
    List<Optional<WaveModel>> models = new ArrayList<>();
    patches.forEach(patch -> models.add(patch.map(any -> fitted.next())));
    List<Share> atNodes = new ArrayList<>();
    int[] folds = new int[models.size()];
    for (int i = 0; i < folds.length; i++) {
      Optional<WaveModel> model =
          models.get(i).filter(waves -> waves.axes().holds(new double[PatchAxes.AXES]));
      if (model.isPresent()) {
        atNodes.add(
            new Share(model.get(), new int[] {i}, List.of(model.get().node()), new float[] {1}));
        folds[i] = patches.get(i).orElseThrow().members.size();
      }
    }
    float[][] traces = schedule.sum(atNodes, folds.length, predictor.slices());
    return IntStream.range(0, folds.length)
        .mapToObj(
            i ->
                new NodeStack<>(
                    folds[i] > 0
                        ? new Reconstruction(traces[i], folds[i])
                        : Reconstruction.dead(traces[i].length),
                    models.get(i)))
        .toList();
  }

  List<Reconstruction> spread(
      WavePredictor predictor, List<WaveModel> models, List<Position> targets) {
    List<Share> shares =
        workers.map(models.size(), i -> shareOf(predictor, models.get(i), targets)).stream()
            .filter(share -> share.targets().length > 0)
            .toList();
    float[][] sums = schedule.sum(shares, targets.size(), predictor.slices());
    float[] weights = new float[targets.size()];
    for (Share share : shares) {
      for (int i = 0; i < share.targets().length; i++) {
        weights[share.targets()[i]] += share.weights()[i];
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

  private List<Optional<WavePatch>> patchesOf(WavePredictor predictor, Part<NodeEvents> part) {
    TimeAxis time = predictor.time();
    List<Recorded> recorded = part.traces().traces();
    List<WorkingTrace> traces =
        workers.map(
            recorded.size(),
            i -> WorkingTrace.of(recorded.get(i), time, recorded.get(i).samples(), time));
    return workers.map(
        part.nodes().size(), i -> WavePatch.of(predictor, traces, part.nodes().get(i)));
  }

  private static Share shareOf(WavePredictor predictor, WaveModel model, List<Position> all) {
    Position node = model.node();
    IntStream.Builder targets = IntStream.builder();
    List<Position> facing = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Position at = predictor.facing(node, all.get(i));
      if (predictor.nearness(node, at) > 0 && model.axes().holds(PatchAxes.coordinates(at, node))) {
        targets.add(i);
        facing.add(at);
      }
    }
    float[] weights = new float[facing.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) predictor.nearness(node, facing.get(i));
    }
    return new Share(model, targets.build().toArray(), facing, weights);
  }
}
