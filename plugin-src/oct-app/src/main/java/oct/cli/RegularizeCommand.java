package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.SPREAD;
import static oct.modules.Shorthands.KEEP_RECORDED;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Pipe;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Step;
import oct.job.Job;
import oct.modules.KeepRecorded;
import oct.modules.Shorthands;
import oct.predictor.Options;
import oct.report.ReportRequest;
import oct.targets.OutputGeometry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regularize",
    description = "Make regular gathers from irregular ones: estimate, stack and spread.")
class RegularizeCommand extends RegularizingCommand {

  private static final String RECORDED = "recorded";

  @Mixin PrestackInput in = new PrestackInput();

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT",
      hideParamSyntax = true,
      description = PrestackInput.HELP + "the result: .js, .sgy, .segy or .su.")
  List<Path> names;

  @Option(
      names = "--parameters",
      paramLabel = "KEEP.js",
      description = "Keep the estimated parameters, to view them or to stack with them again.")
  @Nullable Path keep;

  @Option(
      names = "--keep-recorded",
      description = "Keep the recorded traces and fill only the gaps. Their OCT_REC is 1.")
  boolean keepRecorded;

  @Option(
      names = "--keep-nmo",
      description = "Apply the velocities of --nmo to OUT too, without a stretch mute.")
  boolean keepNmo;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a QC report, with pictures of the data before and after.")
  @Nullable Path report;

  @Option(
      names = "--stations",
      paramLabel = "FILE.csv",
      description = "Also write each source's and receiver's fitted delay and gain.")
  @Nullable Path stations;

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT, KEEP_RECORDED, SPREAD);
  }

  /** The parameters and the recorded data are the command's own. */
  @Override
  boolean offers(ParameterSpec parameter) {
    return !Set.of("parameters", RECORDED).contains(parameter.id());
  }

  final List<Path> inputs() {
    return InputsAndOutput.of(names).inputs();
  }

  final Path result() {
    return InputsAndOutput.of(names).output();
  }

  /** The settings of the Estimation module. */
  Map<String, Setting> estimation() {
    Map<String, Setting> settings = given(ESTIMATION);
    if (Options.vintages(step(ESTIMATION, settings).parameters()) > 1) {
      throw new BadInputException(
          "--vintages: this command would stack them all into one. Use oct estimate, and then oct stack and oct spread on each.");
    }
    if (stations != null) {
      settings.putIfAbsent("surface", new Setting("yes", "--stations"));
      var checked = step(ESTIMATION, settings).parameters();
      if (!checked.flag("surface").orElseThrow()
          || checked.text("preset").equals(Optional.of("paper"))) {
        throw new BadInputException(
            "--stations writes the surface of the default method. Leave out --surface no and --preset paper.");
      }
    }
    return settings;
  }

  @Override
  public void run() {
    try (Job job = new Job(options.scratch)) {
      List<Flow> flows = flowsThrough(parameters(job));
      withReport(job, () -> job.run(flows, options.start()));
      job.printSummary(out());
    }
  }

  /** Where the parameters are stored between the two flows. */
  final Path parameters(Job job) {
    return keep != null ? keep : job.parametersFor(result());
  }

  /** The two flows, with the parameters stored under that name. */
  final List<Flow> flowsThrough(Path stored) {
    return flows(
        in.steps(this, inputs()),
        estimation(),
        parametersOutput(stored),
        residuals(),
        writing(stored));
  }

  /** What Spread needs for the difference and the add-back, if it is to subtract. */
  private Map<String, Setting> residuals() {
    Map<String, Setting> settings = given(SPREAD);
    settings.keySet().retainAll(Set.of("add-back", "difference", "overwrite"));
    boolean isAsked = shorthands().subtracts(settings);
    boolean denoises =
        step(ESTIMATION, estimation()).parameters().flag(OutputGeometry.LIKE_INPUT).orElse(false);
    if (!isAsked && (!denoises || in.velocities != null)) {
      return Map.of();
    }
    settings.putAll(withFiles(given(INPUT), RECORDED, inputs()));
    return settings;
  }

  /** The tail of the last flow: the modules that were asked for after Spread, and Output. */
  private List<Step> writing(Path stored) {
    return joined(
        shorthands()
            .afterSpread(
                new Setting(stored.toString(), "--parameters"),
                name -> withFiles(Map.of(), name, inputs())),
        List.of(output(result())));
  }

  private Shorthands shorthands() {
    Map<String, Setting> asked = in.shorthands();
    if (keepNmo) {
      asked.put(Shorthands.KEEP_NMO, new Setting("yes", "--keep-nmo"));
    }
    // A site's default for the distance does not ask for the recorded traces.
    if (keepRecorded || spec().commandLine().getParseResult().hasMatchedOption("--keep-within")) {
      if (Options.removesStationTerms(step(ESTIMATION, estimation()).parameters())) {
        throw new BadInputException(KeepRecorded.WITHOUT_TERMS);
      }
      asked.put(KEEP_RECORDED, new Setting("yes", "--keep-recorded"));
    }
    if (stations != null) {
      asked.put(Shorthands.STATIONS, new Setting(stations.toString(), "--stations"));
    }
    return new Shorthands(
        asked,
        (module, own) -> {
          Map<String, Setting> settings = given(module);
          settings.putAll(own);
          return step(module, settings);
        });
  }

  /** Does the work, and then writes the report if one was asked for. Its name is checked first. */
  final void withReport(Job job, Runnable work) {
    Optional<ReportFile> file = reportFile(job);
    try {
      work.run();
      file.ifPresent(
          page ->
              page.write(
                  job,
                  this,
                  inputs(),
                  result(),
                  Optional.of(parameters(job)),
                  new ReportRequest.AppliedNmo(Optional.ofNullable(in.velocities), keepNmo),
                  typed()));
    } finally {
      file.ifPresent(ReportFile::close);
    }
  }

  /** The report that was asked for. One that could not be written is refused. */
  final Optional<ReportFile> reportFile(Job job) {
    if (report == null) {
      return Optional.empty();
    }
    if (Pipe.isNamedBy(result())) {
      throw new BadInputException(
          "--report reads the output back, which a pipe does not allow. Give OUT a file name.");
    }
    boolean overwrite = output(result()).parameters().flag("overwrite").orElse(false);
    return Optional.of(
        new ReportFile(
            report, overwrite, Stream.concat(names.stream(), Stream.of(parameters(job))).toList()));
  }
}
