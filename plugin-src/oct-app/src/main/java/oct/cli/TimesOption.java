package oct.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Lets a command work on a range of times, by adding Time Range to its flows. */
final class TimesOption {
  @Option(
      names = "--times",
      paramLabel = "FIRST:LAST",
      description = "Work on these times alone, as a test. Leave a margin for the moveout. [ms]")
  @Nullable String times;

  /** The flow, with its traces cut right after its Input. */
  Flow cutIn(Flow flow, Subcommand command) {
    List<Step> steps = new ArrayList<>(flow.steps());
    if (times != null) {
      steps.add(1, command.step("time-range", Map.of("times", new Setting(times, "--times"))));
    }
    return new Flow(flow.name(), steps);
  }
}
