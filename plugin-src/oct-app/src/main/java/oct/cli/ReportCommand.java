package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.ParameterSpec;
import oct.job.Job;
import oct.report.ReportRequest;
import oct.survey.TimeWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Show a result beside its input, in one HTML file.")
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT FILE.html",
      hideParamSyntax = true,
      description =
          "The recorded data, the result that was made from them, and the report to write.")
  List<Path> names;

  @Option(
      names = "--nmo",
      paramLabel = "VELOCITIES",
      description = "IN has had NMO applied with these velocities. The report takes it out.")
  @Nullable Path velocities;

  @Option(names = "--keep-nmo", description = "OUT has had that NMO applied too.")
  boolean keepNmo;

  @Option(
      names = "--parameters",
      paramLabel = "PARAMETERS.js",
      description =
          "The result's parameters, for the settings, V0, the blind test and the leakage.")
  @Nullable Path parameters;

  @Option(
      names = "--base",
      paramLabel = "DATASET",
      description = "Another vintage's result. Adds maps of NRMS, predictability and time shift.")
  @Nullable Path base;

  @Option(
      names = "--base-times",
      paramLabel = "FIRST:LAST",
      description = "The window in which OUT is compared with the base. [ms]")
  @Nullable String baseTimes;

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
    return Set.of(
                "engine",
                "device",
                "threads",
                "stack-midpoint-aperture",
                "stack-offset-aperture",
                "spread-aperture")
            .contains(parameter.id())
        || descriptor().module(INPUT).orElseThrow().parameters().contains(parameter);
  }

  @Override
  public void run() {
    if (names.size() < 3 || (keepNmo && velocities == null)) {
      throw new BadInputException(
          names.size() < 3
              ? "Missing a name. Give the recorded data, the result, and the report's FILE.html."
              : "--keep-nmo needs the velocities. Name them with --nmo.");
    }
    if (baseTimes != null && base == null) {
      throw new BadInputException("--base-times needs the other vintage. Name it with --base.");
    }
    Optional<TimeWindow> window = CompareCommand.window(this, "--base-times", baseTimes);
    Optional<Path> vintage = Optional.ofNullable(base);
    Optional<Path> stored = Optional.ofNullable(parameters);
    InputsAndOutput all = InputsAndOutput.of(names);
    InputsAndOutput data = InputsAndOutput.of(all.inputs());
    try (ReportFile report =
            new ReportFile(
                all.output(),
                overwrite,
                Stream.of(all.inputs().stream(), stored.stream(), vintage.stream())
                    .flatMap(files -> files)
                    .toList());
        Job job = new Job()) {
      vintage.ifPresent(file -> report.compareWith(new ReportRequest.Base(file, window)));
      report.write(
          job,
          this,
          data.inputs(),
          data.output(),
          stored,
          new ReportRequest.AppliedNmo(Optional.ofNullable(velocities), keepNmo),
          List.of());
      job.printSummary(out());
    }
  }
}
