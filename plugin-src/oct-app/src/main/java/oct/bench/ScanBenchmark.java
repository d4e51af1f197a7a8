package oct.bench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import oct.bench.Cost.Rate;
import oct.device.Device;
import oct.device.Engine;
import oct.device.JavaEngine;
import oct.device.Loops;
import oct.device.OpenClEngine;
import oct.method.events.EventMethod;
import oct.method.events.EventPredictor;
import oct.method.events.Scouting;
import oct.predictor.Node;
import oct.predictor.Part;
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
    try (Engine engine = new OpenClEngine(device, device.shape(), 1)) {
      return of(device.name(), engine, device.isCpu() ? 1 : 4 * device.computeUnits());
    }
  }

  Rate inJava(Loops loops) {
    try (Engine engine = new JavaEngine(1, loops)) {
      return of("Java", engine, 1);
    }
  }

  private Rate of(String name, Engine engine, int count) {
    List<Node> nodes =
        IntStream.range(0, count)
            .mapToObj(i -> new Node(i, NoisyPlane.MIDDLE, NoisyPlane.MIDDLE))
            .toList();
    return effort.best(
        () -> {
          AtomicReference<Effort.Lap> lap = new AtomicReference<>(new Effort.Lap(0, Cost.NONE));
          Scouting.Timer timer =
              (evaluations, search) -> {
                Cost start = Cost.now();
                search.run();
                Cost cost = Cost.since(start);
                lap.updateAndGet(
                    sum ->
                        new Effort.Lap(sum.work() + (double) evaluations, sum.cost().plus(cost)));
              };
          Scouting.of(
                  engine,
                  predictor,
                  new Part<>(scene.gather(), nodes),
                  effort == Effort.FULL ? 4096 : 64,
                  timer)
              .forEach(events -> scene.check(name, events, predictor.tracks().times()));
          return Objects.requireNonNull(lap.get());
        });
  }
}
