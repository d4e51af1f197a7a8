package oct.cli;

import java.nio.file.Path;
import java.util.List;
import oct.Pipe;
import oct.flow.Flow;
import oct.modules.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regularize",
    description = "Make regular gathers from irregular ones: estimate, stack and spread.")
class RegularizeCommand extends RegularizingCommand {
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

  @Mixin MoveoutOptions.BothWays moveout = new MoveoutOptions.BothWays();

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    try (Job job = new Job(options)) {
      Path own =
          Pipe.isNamedBy(out)
              ? job.scratch().beside(options.scratch.resolve("out")).resolve("parameters.js")
              : Job.parametersFor(out);
      List<Flow> flows = flowsThrough(keep != null ? keep : own);
      job.claim(flows, options.start());
      complete(job, flows, Workspace.Part.WHOLE);
      job.printSummary(out());
    }
  }

  /** The two flows, with the parameters stored under that name. */
  final List<Flow> flowsThrough(Path stored) {
    return moveout.addedTo(
        flows(input(in), given(ESTIMATION), parametersOutput(stored), output(out)), this);
  }

  /** Takes a job that has claimed its flows to its end. */
  final void complete(Job job, List<Flow> flows, Workspace.Part part) {
    job.run(flows, part);
  }
}
