package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.Pipe;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regularize",
    description = "Make regular gathers from irregular ones: estimate, stack and spread.")
class RegularizeCommand extends RegularizingCommand {
  private static final String KEEP_RECORDED = "keep-recorded";

  @Mixin PrestackInput in = new PrestackInput();

  @Parameters(index = "1", paramLabel = "OUT", description = "The result: .js, .sgy, .segy or .su.")
  Path out;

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

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT, KEEP_RECORDED);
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
    return keep != null ? keep : job.parametersFor(out);
  }

  /** The two flows, with the parameters stored under that name. */
  final List<Flow> flowsThrough(Path stored) {
    return flows(in.steps(this), given(ESTIMATION), parametersOutput(stored), writing());
  }

  /** The tail of the last flow: NMO and Keep Recorded if they are asked for, and Output. */
  private List<Step> writing() {
    List<Step> steps = new ArrayList<>();
    if (keepNmo) {
      if (in.velocities == null) {
        throw new BadInputException("--keep-nmo needs the velocities. Name them with --nmo.");
      }
      Map<String, Setting> settings = given("nmo");
      settings.putAll(in.moveout());
      settings.put("stretch", new Setting("0", "--keep-nmo"));
      // The output's CDPs and lines need not be numbered as the input's are.
      settings.put("numbered-as", new Setting(in.file.toString(), "IN"));
      steps.add(step("nmo", settings));
    }
    // A site's default for the distance does not ask for the recorded traces.
    if (keepRecorded || spec().commandLine().getParseResult().hasMatchedOption("--keep-within")) {
      if (in.velocities != null && !keepNmo) {
        throw new BadInputException(
            "--keep-recorded puts back the traces as they are, with NMO applied. Add --keep-nmo.");
      }
      steps.add(withFile(KEEP_RECORDED, given(KEEP_RECORDED), in.file));
    }
    steps.add(output(out));
    return steps;
  }

  /** Does the work, and then writes the report if one was asked for. Its name is checked first. */
  final void withReport(Job job, Runnable work) {
    Optional<ReportFile> file = reportFile(job);
    try {
      work.run();
      file.ifPresent(
          page -> page.write(job, this, in.file, out, Optional.of(parameters(job)), typed()));
    } finally {
      file.ifPresent(ReportFile::close);
    }
  }

  /** The report that was asked for. One that could not be written is refused. */
  final Optional<ReportFile> reportFile(Job job) {
    if (report == null) {
      return Optional.empty();
    }
    if (Pipe.isNamedBy(out)) {
      throw new BadInputException(
          "--report reads the output back, which a pipe does not allow. Give OUT a file name.");
    }
    if (in.velocities != null) {
      throw new BadInputException(
          "--report shows data without NMO. Remove the moveout in a flow with Inverse NMO first, or"
              + " leave --report out.");
    }
    boolean overwrite = output(out).parameters().flag("overwrite").orElse(false);
    return Optional.of(new ReportFile(report, overwrite, List.of(in.file, out, parameters(job))));
  }
}
