package oct.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oct.flow.Setting;
import oct.flow.Step;
import oct.modules.Shorthands;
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
    return Subcommand.joined(
        List.of(command.input(files)), new Shorthands(shorthands(), command::step).beforeFit());
  }

  /** Those that were given. The map may be changed. */
  Map<String, Setting> shorthands() {
    Map<String, Setting> asked = new HashMap<>();
    if (velocities != null) {
      asked.put(Shorthands.NMO, new Setting(velocities.toString(), "--nmo"));
    }
    if (times != null) {
      asked.put(Shorthands.TIMES, new Setting(times, "--times"));
    }
    return asked;
  }
}
