package oct.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.Pipe;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;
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

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "Prestack data; with NMO applied, give --nmo.")
  Path in;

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

  @Mixin TimesOption times = new TimesOption();

  @Mixin ReportOption report = new ReportOption();

  @Mixin MoveoutOptions.BothWays moveout = new MoveoutOptions.BothWays();

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT, KEEP_RECORDED);
  }

  @Override
  public void run() {
    try (Job job = new Job(options)) {
      Path own =
          Pipe.isNamedBy(out)
              ? job.scratch().beside(options.scratch.resolve("out")).resolve("parameters.js")
              : Job.parametersFor(out);
      Path stored = keep != null ? keep : own;
      List<Flow> flows = flowsThrough(stored);
      report.around(job, in, out, stored, () -> job.run(flows));
      job.printSummary(out());
    }
  }

  /** The two flows, with the parameters stored under that name. */
  final List<Flow> flowsThrough(Path stored) {
    List<Flow> plain = flows(input(in), given(ESTIMATION), parametersOutput(stored), output(out));
    List<Flow> flows =
        moveout.addedTo(plain.stream().map(flow -> times.cutIn(flow, this)).toList(), this);
    return List.of(flows.get(0), keepingRecorded(flows.get(1)));
  }

  private Flow keepingRecorded(Flow flow) {
    Map<String, Setting> settings = given(KEEP_RECORDED);
    if (!keepRecorded && !settings.containsKey("keep-within")) {
      return flow;
    }
    if (moveout.input.velocities != null && !moveout.keep) {
      throw new BadInputException(
          "--keep-recorded puts back the traces as they are, with NMO applied. Add --keep-nmo.");
    }
    List<Step> steps = new ArrayList<>(flow.steps());
    steps.add(steps.size() - 1, withFile(KEEP_RECORDED, settings, in));
    return new Flow(flow.name(), steps);
  }
}
