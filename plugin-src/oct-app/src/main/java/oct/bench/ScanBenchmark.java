package oct.bench;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import oct.bench.Cost.Rate;
import oct.device.Device;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Workers;
import oct.method.events.Batch;
import oct.method.events.EventKernels;
import oct.method.events.EventMethod;
import oct.method.events.EventPredictor;
import oct.method.events.EventSteps;
import oct.method.events.JavaEventKernels;
import oct.method.events.OpenClEventKernels;
import oct.method.events.SearchPlan;
import oct.method.events.Windows;
import oct.predictor.Node;
import oct.survey.LengthUnit;

/**
 * Measures the default method's inner loop, in which every candidate reads the same traces, as in a
 * velocity scan. The search is given so many scouts that they are nearly all of its work. Only
 * their evaluations are counted, but all of its time is.
 */
final class ScanBenchmark {

  /** The window is 16 working samples long, which is one vector. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "band",
          "62",
          "window",
          "90.3226",
          "midpoint-aperture",
          "150",
          "offset-aperture",
          "500",
          "events",
          "1");

  private final Effort effort;
  private final NoisyPlane scene;
  private final EventPredictor predictor;

  ScanBenchmark(NoisyPlane scene, Effort effort) {
    this.effort = effort;
    this.scene = scene;
    predictor =
        EventMethod.read(NoisyPlane.parameters(SETTINGS), NoisyPlane.TIME, LengthUnit.METRES);
  }

  /** The trace evaluations a second on a device. A GPU gets enough nodes to keep it busy. */
  Rate on(Device device) {
    try (var session = new Session(device, device.shape(), 1)) {
      int nodes = device.isCpu() ? 1 : 16 * device.computeUnits();
      return of(device.name(), new OpenClEventKernels(session), nodes);
    }
  }

  Rate inJava(Loops loops) {
    return of("Java", new JavaEventKernels(loops), 1);
  }

  private Rate of(String name, EventKernels kernels, int count) {
    List<Node> nodes =
        IntStream.range(0, count)
            .mapToObj(i -> new Node(i, NoisyPlane.MIDDLE, NoisyPlane.MIDDLE))
            .toList();
    try (var workers = new Workers(1)) {
      var timed = new Timed(kernels, effort == Effort.FULL ? 4096 : 64);
      var steps = new EventSteps(() -> timed, 1, workers);
      return effort.best(
          () -> {
            timed.lap = new Effort.Lap(0, Cost.NONE);
            steps
                .estimate(predictor, scene.gather(), nodes)
                .forEach(events -> scene.check(name, events, predictor.tracks().times()));
            return timed.lap;
          });
    }
  }

  /** Kernels whose searches are timed. */
  private static final class Timed implements EventKernels {
    private final EventKernels kernels;
    private final int scouts;
    private Effort.Lap lap = new Effort.Lap(0, Cost.NONE);

    Timed(EventKernels kernels, int scouts) {
      this.kernels = kernels;
      this.scouts = scouts;
    }

    @Override
    public float[] search(SearchPlan plan, float[] events) {
      double evaluations = (double) plan.send(scouts);
      Cost start = Cost.now();
      float[] found = kernels.search(plan, events);
      lap = new Effort.Lap(lap.work() + evaluations, lap.cost().plus(Cost.since(start)));
      return found;
    }

    @Override
    public int batchSamples() {
      return kernels.batchSamples();
    }

    @Override
    public void load(Batch batch, Consumer<float[]> residual) {
      kernels.load(batch, residual);
    }

    @Override
    public float[] stack(Windows windows, float[] weights) {
      return kernels.stack(windows, weights);
    }

    @Override
    public void spread(Windows windows, float factor) {
      kernels.spread(windows, factor);
    }

    @Override
    public float[] residual() {
      return kernels.residual();
    }
  }
}
