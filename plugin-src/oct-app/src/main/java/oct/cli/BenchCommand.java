package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.bench.Effort;
import oct.bench.JobBenchmark;
import oct.bench.Measurements;
import oct.device.Engines;
import oct.device.Inventory;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Measure this machine's limits, the engines' inner loop, and whole jobs.")
final class BenchCommand extends RegularizingCommand {
  @Option(names = "--json", description = "Print JSON, for scripts.")
  boolean json;

  @Option(names = "--quick", description = "Check the results in seconds. The rates mean little.")
  boolean quick;

  @Option(names = "--engine", paramLabel = "opencl|java", description = "Measure only this engine.")
  @Nullable String engine;

  @Override
  List<String> modules() {
    return List.of(ESTIMATION);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return parameter.id().equals("threads");
  }

  @Override
  public void run() {
    Effort effort = quick ? Effort.QUICK : Effort.FULL;
    List<String> engines = engines();
    int threads =
        step(ESTIMATION, given(ESTIMATION))
            .parameters()
            .integer("threads")
            .orElse(Runtime.getRuntime().availableProcessors());
    try (Job job = new Job()) {
      Path folder = job.temporaryFolder();
      Measurements results =
          Measurements.measure(
              engines, new JobBenchmark(this::jobFlows, job, folder, effort), effort);
      out().println(json ? BenchJson.of(results, threads) : BenchText.of(results, threads));
      out().flush();
    }
  }

  private List<String> engines() {
    if (engine == null) {
      return Inventory.take().devices().isEmpty() ? List.of("java") : List.of("opencl", "java");
    }
    if (engine.equals("auto")) {
      return List.of(Inventory.take().devices().isEmpty() ? "java" : "opencl");
    }
    // It refuses an engine that this machine lacks.
    Engines.open(engine, 1).close();
    return List.of(engine);
  }

  private List<Flow> jobFlows(Path in, Path out, Map<String, String> parameters) {
    Map<String, Setting> settings = given(ESTIMATION);
    parameters.forEach((name, value) -> settings.put(name, new Setting(value, name)));
    return flows(
        input(in), settings, replacing(out.resolveSibling("parameters.js")), replacing(out));
  }
}
