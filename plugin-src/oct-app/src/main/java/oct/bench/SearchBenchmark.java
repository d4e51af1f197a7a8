package oct.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oct.bench.Cost.Rate;
import oct.device.Device;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Shape;
import oct.device.Workers;
import oct.method.paper.EvolutionPlan;
import oct.method.paper.JavaPaperKernels;
import oct.method.paper.OpenClPaperKernels;
import oct.method.paper.PaperKernels;
import oct.method.paper.PaperMethod;
import oct.method.paper.PaperPredictor;
import oct.method.paper.PaperSteps;
import oct.method.paper.SpreadPlan;
import oct.method.paper.TraceLists;
import oct.predictor.Node;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Measures the published method's inner loop: its search, on one thread or a whole GPU. A trace
 * evaluation is one trace read for one candidate, over the whole window. The time is that of the
 * whole search kernel, with breeding the candidates and passing over the traces that they miss.
 */
final class SearchBenchmark {
  private final Effort effort;
  private final PaperPredictor predictor;
  private final NoisyPlane scene;
  private final List<Position> nodes = new ArrayList<>();

  /** The apertures are like those of the paper's field example. */
  SearchBenchmark(NoisyPlane scene, Effort effort) {
    this.scene = scene;
    this.effort = effort;
    predictor =
        new PaperMethod()
            .read(
                NoisyPlane.parameters(Map.of("window", "60", "midpoint-aperture", "100")),
                NoisyPlane.TIME,
                LengthUnit.METRES);
    for (int i = 0; i < (effort == Effort.FULL ? 32 : 2); i++) {
      var midpoint = new Vector2(20 * (i % 4), i < 16 ? 0 : 20);
      nodes.add(new Position(midpoint, new Vector2(350 + 25 * ((i >> 2) % 4), 0)));
    }
  }

  /** The trace evaluations a second on a device. A GPU gets enough nodes to keep it busy. */
  Rate on(Device device, Shape shape) {
    try (var workers = new Workers(1);
        var session = new Session(device, shape, 1)) {
      int copies = device.isCpu() ? 1 : device.computeUnits();
      return of(device.name(), new OpenClPaperKernels(session), copies, workers);
    }
  }

  Rate inJava(Loops loops) {
    try (var workers = new Workers(1)) {
      return of("Java", new JavaPaperKernels(workers, loops), 1, workers);
    }
  }

  Rate of(String name, PaperKernels kernels, int copies, Workers workers) {
    List<Node> all =
        IntStream.range(0, copies * nodes.size())
            .mapToObj(i -> new Node(i, nodes.get(i % nodes.size()), nodes.get(0)))
            .toList();
    return effort.best(
        () -> {
          var timed = new Timed(kernels);
          var steps = new PaperSteps(timed, workers);
          steps
              .estimate(predictor, scene.gather(), all)
              .forEach(events -> scene.check(name, events, predictor.time()));
          return new Effort.Lap((double) steps.traceEvaluations(), timed.cost);
        });
  }

  /** Kernels whose searches are timed. */
  private static final class Timed implements PaperKernels {
    private final PaperKernels kernels;
    private Cost cost = Cost.NONE;

    Timed(PaperKernels kernels) {
      this.kernels = kernels;
    }

    @Override
    public Found search(TraceLists lists, EvolutionPlan plan) {
      Cost start = Cost.now();
      Found found = kernels.search(lists, plan);
      cost = cost.plus(Cost.since(start));
      return found;
    }

    @Override
    public Sums stack(TraceLists lists, float[] events) {
      return kernels.stack(lists, events);
    }

    @Override
    public Sums spread(SpreadPlan plan) {
      return kernels.spread(plan);
    }
  }
}
