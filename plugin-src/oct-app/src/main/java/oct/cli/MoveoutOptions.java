package oct.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lets a command take input with NMO applied, by adding Inverse NMO to its flow. */
final class MoveoutOptions {
  @Option(
      names = "--nmo",
      paramLabel = "VELOCITIES",
      description = "IN has had NMO applied with these velocities: a table of picks, or a volume.")
  @Nullable Path velocities;

  /** The flow, with the moveout removed right after its Input. */
  Flow removingIn(Flow flow, Subcommand command) {
    List<Step> steps = new ArrayList<>(flow.steps());
    if (velocities != null) {
      steps.add(1, command.step("inverse-nmo", settings()));
    }
    return new Flow(flow.name(), steps);
  }

  private Map<String, Setting> settings() {
    return Map.of("velocities", new Setting(String.valueOf(velocities), "--nmo"));
  }

  /** The same for a regularization, which can also hand its result back with NMO applied. */
  static final class BothWays {
    @Mixin MoveoutOptions input = new MoveoutOptions();

    @Option(
        names = "--keep-nmo",
        description = "Apply the velocities of --nmo to OUT too, without a stretch mute.")
    boolean keep;

    /** The estimation's flow and the stack's, with the modules that the options ask for. */
    List<Flow> addedTo(List<Flow> flows, Subcommand command) {
      if (keep && input.velocities == null) {
        throw new BadInputException("--keep-nmo needs the velocities. Name them with --nmo.");
      }
      Flow last = input.removingIn(flows.get(1), command);
      List<Step> steps = new ArrayList<>(last.steps());
      if (keep) {
        Map<String, Setting> settings = new HashMap<>(input.settings());
        settings.put("stretch", new Setting("0", "--keep-nmo"));
        // The output's CDPs and lines need not be numbered as the input's are.
        steps
            .get(0)
            .reads()
            .forEach(in -> settings.put("numbered-as", new Setting(in.toString(), "IN")));
        steps.add(steps.size() - 1, command.step("nmo", settings));
      }
      return List.of(input.removingIn(flows.get(0), command), new Flow(last.name(), steps));
    }
  }
}
