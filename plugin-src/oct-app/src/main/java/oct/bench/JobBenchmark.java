package oct.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import oct.bench.Measurements.Job;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.qc.Comparison;
import oct.synthetic.SquareScene;

/** Measures whole jobs, from a SEG-Y file to a SEG-Y file, on a small noisy survey. */
public final class JobBenchmark {
  private static final SquareScene FULL = new SquareScene(400, 200, 40, 151, 15, 0.5, 1);
  private static final SquareScene QUICK = new SquareScene(100, 50, 20, 80, 15, 0.5, 1);

  /** What the noisy input scores. Silence scores 0. */
  private static final double LEAST_DECIBELS = 6;

  /** Makes the flows of a job. */
  public interface Planner {
    /** The flows that regularize one file to another, which they replace. */
    List<Flow> flows(Path in, Path out, Map<String, String> parameters);
  }

  private final Planner planner;
  private final FlowListener listener;
  private final Path folder;
  private final Effort effort;

  /** Its files go into the folder, and stay there. */
  public JobBenchmark(Planner planner, FlowListener listener, Path folder, Effort effort) {
    this.planner = planner;
    this.listener = listener;
    this.folder = folder;
    this.effort = effort;
  }

  /**
   * A job in a new JVM starts slowly, which a real job's length hides. So a small one goes first.
   */
  Job measure(String engine, boolean paper) {
    Job small = run(QUICK, engine, paper);
    return effort == Effort.QUICK ? small : run(FULL, engine, paper);
  }

  private Job run(SquareScene scene, String engine, boolean paper) {
    Path shots = folder.resolve("shots.sgy");
    Path truth = folder.resolve("truth.sgy");
    Path regular = folder.resolve("regular.sgy");
    scene.recorded().writeTo(shots);
    scene.truth().writeTo(truth);
    Map<String, String> parameters = new LinkedHashMap<>(scene.grid());
    parameters.put("velocity", scene.velocities());
    parameters.put("engine", engine);
    if (paper) {
      parameters.put("preset", "paper");
    }
    List<Flow> flows = planner.flows(shots, regular, parameters);

    Map<String, Cost> modules = new LinkedHashMap<>();
    var runner =
        new FlowRunner(
            listener,
            (spec, module) ->
                new TimedModule(module, cost -> modules.merge(spec.id(), cost, Cost::plus)));
    Cost start = Cost.now();
    flows.forEach(runner::run);
    Cost cost = Cost.since(start);

    String setting = paper ? "paper" : "default";
    double decibels = Comparison.of(truth, regular).decibels();
    if (!(decibels >= LEAST_DECIBELS)) {
      throw new WrongAnswerException(
          String.format(
              Locale.ROOT, "the %s job on %s scored only %.1f dB", setting, engine, decibels));
    }
    long traces = scene.truth().layout().traces();
    return new Job(
        engine,
        setting,
        scene.recorded().layout().traces(),
        traces,
        scene.samples(),
        decibels,
        cost.rateOf((double) traces),
        cost,
        modules);
  }
}
