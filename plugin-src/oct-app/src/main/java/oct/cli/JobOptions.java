package oct.cli;

import java.nio.file.Path;
import oct.BadInputException;
import oct.modules.spool.Scratch;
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

  Work.Start start() {
    if (resume && restart) {
      throw new BadInputException("--resume keeps what --restart discards. Give one of them.");
    }
    return resume ? Work.Start.RESUME : restart ? Work.Start.RESTART : Work.Start.AFRESH;
  }
}
