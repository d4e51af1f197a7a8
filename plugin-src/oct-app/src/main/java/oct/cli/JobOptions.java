package oct.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import oct.BadInputException;
import oct.flow.Flow;
import oct.job.Job;
import oct.job.Start;
import oct.spool.Scratch;
import picocli.CommandLine.Option;

/** The options of a run that are not the modules' business, and do not bear on its results. */
final class JobOptions {
  @Option(
      names = "--resume",
      description = "Carry on from the tiles that an earlier run finished, if there are any.")
  boolean resume;

  @Option(names = "--restart", description = "Discard the tiles that an earlier run finished.")
  boolean restart;

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description = "The folder for temporary files. Default: TMPDIR, or else /tmp.")
  Path scratch = Scratch.usualFolder();

  /** Runs flows as one job, and prints its summary. */
  void run(List<Flow> flows, PrintWriter out) {
    run(flows, new Job(scratch), out);
  }

  void run(List<Flow> flows, Job job, PrintWriter out) {
    try (job) {
      job.run(flows, start());
      job.printSummary(out);
    }
  }

  Start start() {
    if (resume && restart) {
      throw new BadInputException("--resume keeps what --restart discards. Give one of them.");
    }
    return resume ? Start.RESUME : restart ? Start.RESTART : Start.AFRESH;
  }
}
