package oct.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import oct.bench.Cost.Rate;
import oct.engine.Apertures;
import oct.engine.Attribute;
import oct.engine.Gather;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.engine.PaperMethod;
import oct.engine.Workers;
import oct.engine.java.JavaPaperKernels;
import oct.engine.java.Loops;
import oct.engine.opencl.Device;
import oct.engine.opencl.OpenClPaperKernels;
import oct.engine.opencl.Session;
import oct.engine.paper.PaperKernels;
import oct.engine.paper.PaperSteps;
import oct.engine.paper.SearchPlan;
import oct.engine.paper.SpreadPlan;
import oct.engine.paper.TraceLists;
import oct.survey.Aperture;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;
import oct.synthetic.Earth;
import oct.synthetic.Medium;
import oct.synthetic.Scatterer;

/**
 * Measures the inner loop: the published method's search, on one thread or a whole GPU. A trace
 * evaluation is one trace read for one candidate, over the whole window. The time is that of the
 * whole search kernel, with breeding the candidates and passing over the traces that they miss.
 */
final class SearchBenchmark {
  private static final double VELOCITY = 2200;
  private static final TimeAxis TIME = new TimeAxis(250, 0.004, 0.6);
  private static final Scatterer PLANE = new Scatterer.Plane(Vector2.ZERO, 1100, 20, 60, 1);

  private final Effort effort;
  private final PaperMethod method;
  private final Gather gather;
  private final List<Position> nodes = new ArrayList<>();

  /** A noisy 3D patch under apertures like those of the paper's field example. */
  SearchBenchmark(Effort effort) {
    this.effort = effort;
    var apertures = new Apertures(Aperture.constant(100), Aperture.constant(200));
    method =
        new PaperMethod(
            TIME,
            new VelocityRange(1500, 4000),
            0.0008,
            0.06,
            PaperMethod.Search.ENS,
            128,
            apertures,
            apertures,
            Aperture.constant(15),
            true);
    var earth = new Earth(VELOCITY, 25, List.of(PLANE));
    var random = new Random(1);
    List<Gather.Recorded> traces = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      var position =
          new Position(within(300, random), within(300, random).plus(new Vector2(400, 0)));
      float[] samples = earth.trace(position, TIME);
      for (int n = 0; n < samples.length; n++) {
        samples[n] += (float) (0.2 * random.nextGaussian());
      }
      traces.add(new Gather.Recorded(position, samples));
    }
    gather = new Gather(traces);
    for (int i = 0; i < (effort == Effort.FULL ? 32 : 2); i++) {
      var midpoint = new Vector2(20 * (i % 4), i < 16 ? 0 : 20);
      nodes.add(new Position(midpoint, new Vector2(350 + 25 * ((i >> 2) % 4), 0)));
    }
  }

  /** The trace evaluations a second on a device. A GPU gets enough nodes to keep it busy. */
  Rate on(Device device) {
    try (var workers = new Workers(1);
        var session = new Session(device, device.shape(), 1)) {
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
            .mapToObj(i -> new Node(i, nodes.get(i % nodes.size())))
            .toList();
    return effort.best(
        () -> {
          var timed = new Timed(kernels);
          var steps = new PaperSteps(timed, workers);
          steps.estimate(method, gather, all).forEach(events -> check(name, events));
          return new Effort.Lap((double) steps.traceEvaluations(), timed.cost);
        });
  }

  private static void check(String name, NodeEvents events) {
    double arrival =
        PLANE.traveltimesIn(new Medium(VELOCITY, 0)).applyAsDouble(events.node().position());
    int sample = (int) Math.round(TIME.indexOf(arrival));
    float velocity =
        events.tracks().isEmpty() ? 0 : events.tracks().get(0).get(Attribute.VELOCITY)[sample];
    if (!(Math.abs(velocity / VELOCITY - 1) < 0.05)) {
      throw new WrongAnswerException(name + " found " + velocity + " m/s, not " + VELOCITY);
    }
  }

  private static Vector2 within(double size, Random random) {
    return new Vector2(random.nextDouble(-size, size), random.nextDouble(-size, size));
  }

  /** Kernels whose searches are timed. */
  private static final class Timed implements PaperKernels {
    private final PaperKernels kernels;
    private Cost cost = Cost.NONE;

    Timed(PaperKernels kernels) {
      this.kernels = kernels;
    }

    @Override
    public Found search(TraceLists lists, SearchPlan plan) {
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
