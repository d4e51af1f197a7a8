package oct.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import oct.device.Device;
import oct.device.Engine;
import oct.device.Engines;
import oct.device.OpenClEngine;
import oct.device.Shape;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.plan.Workspace;
import oct.qc.Comparison;
import oct.synthetic.SquareScene;

/**
 * Runs one job in the GPU's shape, and counts its launches and transfers. A CPU batches as a large
 * card would, so the counts need no GPU. The same job in the CPU's shape checks the result.
 */
public final class LaunchBenchmark {
  private static final SquareScene FULL = new SquareScene(1400, 200, 40, 551, 15, 0.3, 1);

  /** The same nodes, with a fifth of the traces and a seventh of the samples. */
  private static final SquareScene QUICK = new SquareScene(1400, 280, 70, 76, 15, 0.3, 1);

  private static final int CORNER = 400;
  private static final int BINS = 30;

  private static final Map<String, String> SETTINGS =
      Map.of(
          "max-slope", "0.0008",
          "midpoint-aperture", "120",
          "offset-aperture", "680",
          "events", "6",
          "gate", "3",
          "operator", "8",
          "reciprocity", "yes",
          "surface-consistent", "no");

  /** The counts, the input's size, and the scores of the two shapes against the truth. */
  public record Counts(
      String device, Traffic traffic, long inputBytes, double decibels, double cpuDecibels) {}

  private final JobBenchmark.Planner planner;
  private final FlowListener listener;
  private final Path folder;

  /** Its files go into the folder, and stay there. */
  public LaunchBenchmark(JobBenchmark.Planner planner, FlowListener listener, Path folder) {
    this.planner = planner;
    this.listener = listener;
    this.folder = folder;
  }

  public Counts count(Device device, int threads, Effort effort) {
    SquareScene scene = effort == Effort.FULL ? FULL : QUICK;
    scene.recorded().writeTo(folder.resolve("shots.sgy"));
    scene.truth(CORNER, BINS).writeTo(folder.resolve("truth.sgy"));
    Traffic traffic = new Traffic();
    return new Counts(
        device.name(),
        traffic,
        scene.recorded().layout().traces() * scene.samples() * Float.BYTES,
        score(scene, () -> new OpenClEngine(device, Shape.WORK_GROUP, threads, traffic)),
        score(
            scene,
            () ->
                device.isCpu()
                    ? new OpenClEngine(device, device.shape(), threads)
                    : Engines.open("java", threads)));
  }

  private double score(SquareScene scene, Supplier<Engine> engine) {
    Map<String, String> parameters = new LinkedHashMap<>(scene.grid());
    parameters.putAll(SETTINGS);
    parameters.putAll(
        Map.of(
            "origin", CORNER + "," + CORNER, "bins", BINS + "," + BINS, "velocity", "1600:3000"));
    Path regular = folder.resolve("regular.sgy");
    Workspace workspace = Workspace.temporary().using(given -> List.of(engine.get()));
    FlowRunner runner = new FlowRunner(listener, (spec, module) -> workspace.equip(module));
    planner.flows(folder.resolve("shots.sgy"), regular, parameters).forEach(runner::run);
    return Comparison.of(folder.resolve("truth.sgy"), regular).decibels();
  }
}
