package oct.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.BadInputException;
import oct.Pipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The --report option of a command that regularizes. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a QC report, with pictures of the data before and after.")
  @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /**
   * Runs a job's work, and then writes its report if one was asked for. The name is checked first.
   */
  void around(Job job, Path in, Path out, Path parameters, Runnable work) {
    if (file == null) {
      work.run();
      return;
    }
    if (Pipe.isNamedBy(out)) {
      throw new BadInputException(
          "--report reads the output back, which a pipe does not allow. Give OUT a file name.");
    }
    if (command.commandLine().getParseResult().hasMatchedOption("--nmo")) {
      throw new BadInputException(
          "--report shows data without NMO. Remove the moveout in a flow with Inverse NMO first, or"
              + " leave --report out.");
    }
    Subcommand owner = (Subcommand) command.userObject();
    boolean overwrite = owner.output(out).parameters().flag("overwrite").orElse(false);
    try (ReportFile report = new ReportFile(file, overwrite, List.of(in, out, parameters))) {
      work.run();
      report.write(job, owner, in, out, Optional.of(parameters), ReportFile.typed(command));
    }
  }
}
