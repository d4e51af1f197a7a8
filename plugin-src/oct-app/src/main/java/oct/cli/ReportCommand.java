package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.flow.ParameterSpec;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Show a result beside its input, in one HTML file.")
final class ReportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The recorded data.")
  Path in;

  @Parameters(index = "1", paramLabel = "OUT", description = "The result that was made from them.")
  Path out;

  @Parameters(index = "2", paramLabel = "FILE.html", description = "The report to write.")
  Path file;

  @Option(
      names = "--parameters",
      paramLabel = "PARAMETERS.js",
      description =
          "The result's parameters, for the settings, V0, the blind test and the leakage.")
  @Nullable Path parameters;

  @Option(names = "--overwrite", description = "Replace a report that exists.")
  boolean overwrite;

  @Option(
      names = "--velocity",
      paramLabel = "MIN:MAX",
      description = "The range of the velocity spectra, in place of the stored one. [length/s]")
  @Nullable String velocity;

  @Override
  List<String> modules() {
    return List.of(INPUT, ESTIMATION);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return Set.of("engine", "threads").contains(parameter.id())
        || descriptor().module(INPUT).orElseThrow().parameters().contains(parameter);
  }

  @Override
  public void run() {
    Optional<Path> stored = Optional.ofNullable(parameters);
    List<Path> datasets = Stream.concat(Stream.of(in, out), stored.stream()).toList();
    try (ReportFile report = new ReportFile(file, overwrite, datasets);
        Job job = new Job()) {
      report.write(job, this, in, out, stored, List.of());
      job.printSummary(out());
    }
  }
}
