package oct.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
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
import oct.engine.opencl.Shape;
import oct.engine.paper.PaperKernels;
import oct.engine.paper.PaperSteps;
import oct.survey.Aperture;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;
import oct.synthetic.Earth;
import oct.synthetic.Scatterer;

/**
 * Measures the published method's search on one thread, in every way that it can run here. A trace
 * evaluation is one trace read for one candidate, over the whole window. The time is the
 * processor's for the whole search, with laying out the data and finding each candidate's traces.
 */
public final class PaperBenchmark {
  private static final int ROUNDS = 4;
  private static final double VELOCITY = 2200;
  private static final TimeAxis TIME = new TimeAxis(250, 0.004, 0.6);
  private static final Scatterer PLANE = new Scatterer.Plane(Vector2.ZERO, 1100, 20, 60, 1);

  private final PaperMethod method;
  private final Gather gather;
  private final List<Node> nodes = new ArrayList<>();

  /** A noisy 3D patch under apertures like those of the paper's field example. */
  private PaperBenchmark() {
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
    for (int i = 0; i < 32; i++) {
      var midpoint = new Vector2(20 * (i % 4), i < 16 ? 0 : 20);
      nodes.add(new Node(i, new Position(midpoint, new Vector2(350 + 25 * ((i >> 2) % 4), 0))));
    }
  }

  public static void main(String[] arguments) {
    var benchmark = new PaperBenchmark();
    System.out.println("Million trace evaluations a CPU second");
    try (var workers = new Workers(1)) {
      // A GPU's work would not show in the processor's time.
      for (Device device : Device.all().stream().filter(Device::isCpu).toList()) {
        for (Shape shape : Shape.values()) {
          try (var session = new Session(device, shape, 1)) {
            benchmark.print(device.name() + ", " + shape, new OpenClPaperKernels(session), workers);
          }
        }
      }
      for (Loops loops :
          Loops.fastest() == Loops.VECTOR ? Loops.values() : new Loops[] {Loops.PLAIN}) {
        benchmark.print("Java, " + loops, new JavaPaperKernels(workers, loops), workers);
      }
    }
  }

  /** The best round counts: the first ones pay for compiling. */
  private void print(String name, PaperKernels kernels, Workers workers) {
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      var steps = new PaperSteps(kernels, workers);
      double start = cpuSeconds();
      List<NodeEvents> found = steps.estimate(method, gather, nodes);
      best = Math.max(best, steps.traceEvaluations() / (cpuSeconds() - start));
      found.forEach(events -> check(name, events));
    }
    System.out.printf(Locale.ROOT, "%8.1f  %s%n", best / 1e6, name);
  }

  private static void check(String name, NodeEvents events) {
    double arrival = PLANE.pathLength(events.node().position()) / VELOCITY;
    int sample = (int) Math.round(TIME.indexOf(arrival));
    float velocity = events.tracks().get(0).get(Attribute.VELOCITY)[sample];
    if (!(Math.abs(velocity / VELOCITY - 1) < 0.05)) {
      throw new IllegalStateException(name + " found " + velocity + " m/s, not " + VELOCITY);
    }
  }

  private static Vector2 within(double size, Random random) {
    return new Vector2(random.nextDouble(-size, size), random.nextDouble(-size, size));
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
