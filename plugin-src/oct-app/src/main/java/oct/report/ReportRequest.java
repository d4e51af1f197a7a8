package oct.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.Parameters;
import oct.survey.TimeWindow;

/**
 * What a report is about.
 *
 * @param base another vintage to compare the result with
 * @param reading the parameters of the Input module for the recorded data
 * @param options those of Estimation that were given, of which the engine and the velocities count
 * @param typed the words of the command that made the output, or none if they are not known
 * @param warnings those that the job gave
 */
public record ReportRequest(
    Path recorded,
    Path regular,
    Optional<Path> parameters,
    Optional<Base> base,
    Map<String, String> reading,
    Parameters options,
    AppliedNmo moveout,
    List<String> typed,
    List<String> warnings) {
  /** The result of another vintage, and the times in which the two are compared. */
  public record Base(Path file, Optional<TimeWindow> window) {}

  /**
   * The velocities with which the recorded data have had NMO applied, and whether the result has
   * too.
   */
  public record AppliedNmo(Optional<Path> velocities, boolean inResult) {
    public static final AppliedNmo NONE = new AppliedNmo(Optional.empty(), false);
  }
}
