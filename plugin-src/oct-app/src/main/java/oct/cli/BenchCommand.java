package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oct.BadInputException;
import oct.bench.Effort;
import oct.bench.JobBenchmark;
import oct.bench.LaunchBenchmark;
import oct.bench.Measurements;
import oct.bench.QualityBenchmark;
import oct.bench.ViewBenchmark;
import oct.device.Device;
import oct.device.Engines;
import oct.device.Inventory;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Setting;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description =
        "Measure this machine's limits, the engines' inner loop, whole jobs, or their quality.")
final class BenchCommand extends RegularizingCommand {
  @Option(names = "--json", description = "Print JSON, for scripts.")
  boolean json;

  @Option(names = "--quick", description = "Check the results in seconds. The rates mean little.")
  boolean quick;

  @Option(
      names = "--launches",
      description =
          "Count the launches and transfers of a job in the GPU's shape, on any OpenCL device.")
  boolean launches;

  @Option(
      names = "--view",
      paramLabel = "DATASET",
      description = "Time the viewer's index and pictures of a dataset.")
  @Nullable Path viewed;

  @Option(
      names = "--quality",
      description =
          "Model surveys of six kinds, regularize them, and print the scores. With --quick, one.")
  boolean quality;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The earths and the noise of --quality. Without it, 1.")
  @Nullable Long seed;

  @Option(names = "--engine", paramLabel = "opencl|java", description = "Measure only this engine.")
  @Nullable String engine;

  @Override
  List<String> modules() {
    return List.of(ESTIMATION);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return Set.of("threads", "device").contains(parameter.id());
  }

  @Override
  public void run() {
    if (viewed != null) {
      refuseOthers("--view", Set.of("--json"));
      print("seconds", "The viewer, in wall seconds", ViewBenchmark.measure(viewed));
      return;
    }
    if (quality) {
      refuseOthers(
          "--quality",
          Set.of(
              "--json",
              "--quick",
              "--seed",
              "--engine",
              "--device",
              "--threads",
              "--site-defaults"));
    } else if (seed != null) {
      throw new BadInputException("--seed needs --quality.");
    }
    Effort effort = quick ? Effort.QUICK : Effort.FULL;
    Parameters given = step(ESTIMATION, given(ESTIMATION)).parameters();
    int threads = given.integer("threads").orElse(Runtime.getRuntime().availableProcessors());
    List<String> engines = engines(given.text("device"));
    try (Job job = new Job()) {
      Path folder = job.temporaryFolder();
      List<Device> devices =
          engines.contains("opencl") ? Inventory.take().chosenBy(given.text("device")) : List.of();
      if (quality) {
        print(
            "decibels",
            "dB against the truth, on " + engines.get(0),
            new QualityBenchmark(this::jobFlows, job, folder)
                .score(engines.get(0), seed == null ? 1 : seed, effort));
      } else if (launches) {
        LaunchBenchmark.Counts counts =
            new LaunchBenchmark(this::jobFlows, job, folder).count(devices.get(0), threads, effort);
        out().println(json ? BenchJson.of(counts) : BenchText.of(counts));
      } else {
        Measurements results =
            Measurements.measure(
                engines, devices, new JobBenchmark(this::jobFlows, job, folder, effort), effort);
        out().println(json ? BenchJson.of(results, threads) : BenchText.of(results, threads));
      }
      out().flush();
    }
  }

  private void print(String name, String title, Map<String, Double> figures) {
    out().println(json ? BenchJson.of(name, figures) : BenchText.of(title, figures));
    out().flush();
  }

  private void refuseOthers(String option, Set<String> allowed) {
    spec().commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .filter(
            name -> !name.equals(option) && !name.equals("--verbose") && !allowed.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException(name + " does not go with " + option + ". Leave it out.");
            });
  }

  private List<String> engines(Optional<String> device) {
    if (launches || device.isPresent()) {
      if ("java".equals(engine)) {
        throw new BadInputException(
            (launches ? "--launches" : "--device") + " needs OpenCL. Leave out --engine java.");
      }
      // It refuses a machine that has none.
      Engines.open("opencl", 1).close();
      return List.of("opencl");
    }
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
