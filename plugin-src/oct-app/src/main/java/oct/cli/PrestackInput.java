package oct.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.flow.Setting;
import oct.flow.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The data that a command estimates on or stacks, and what is done to them first. */
final class PrestackInput {
  static final String HELP =
      "Prestack data: files, or folders of them. With NMO applied, give --nmo. The last name is ";

  @Option(
      names = "--times",
      paramLabel = "FIRST:LAST",
      description = "Work on these times alone, as a test. Leave a margin for the moveout. [ms]")
  @Nullable String times;

  @Option(
      names = "--nmo",
      paramLabel = "VELOCITIES",
      description = "IN has had NMO applied with these velocities: a table of picks, or a volume.")
  @Nullable Path velocities;

  /** The head of a flow: Input, and Inverse NMO and Time Range if they are asked for. */
  List<Step> steps(Subcommand command, List<Path> files) {
    List<Step> steps = new ArrayList<>(List.of(command.input(files)));
    if (velocities != null) {
      steps.add(command.step("inverse-nmo", moveout()));
    }
    if (times != null) {
      steps.add(command.step("time-range", Map.of("times", new Setting(times, "--times"))));
    }
    return steps;
  }

  Map<String, Setting> moveout() {
    return Map.of("velocities", new Setting(String.valueOf(velocities), "--nmo"));
  }
}
