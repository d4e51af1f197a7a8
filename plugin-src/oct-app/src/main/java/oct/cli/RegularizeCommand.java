package oct.cli;

import java.nio.file.Path;
import java.util.List;
import oct.flow.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "regularize",
    description = "Make regular gathers from irregular ones: estimate, stack and spread.")
final class RegularizeCommand extends RegularizingCommand {
  @Parameters(index = "0", paramLabel = "IN", description = "Prestack data without NMO.")
  Path in;

  @Parameters(index = "1", paramLabel = "OUT", description = "The result: .js, .sgy, .segy or .su.")
  Path out;

  @Option(
      names = "--parameters",
      paramLabel = "KEEP.js",
      description = "Keep the estimated parameters, to view them or to stack with them again.")
  @Nullable Path keep;

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    Step input = input(in);
    Step output = output(out);
    try (Job job = new Job()) {
      Path stored = keep != null ? keep : job.scratch().beside(out).resolve("parameters.js");
      job.run(flows(input, given(ESTIMATION), parametersOutput(stored), output));
      job.printSummary(out());
    }
  }
}
