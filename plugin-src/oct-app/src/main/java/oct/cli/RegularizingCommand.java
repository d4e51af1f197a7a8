package oct.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;

/** A command that runs the two flows of a regularization. */
abstract class RegularizingCommand extends Subcommand {
  /** All the other settings reach Stack and Spread in the parameter dataset. */
  private static final Set<String> FOR_EVERY_MODULE = Set.of("preset", "engine", "threads");

  /** The flows from an Input to an Output, by way of a parameter dataset. */
  final List<Flow> flows(Step input, Step estimation, Step parameters, Step output) {
    Path stored = parameters.writes().get(0);
    return List.of(
        new Flow("estimation", List.of(input, estimation, parameters)),
        new Flow("stack", List.of(input, using(stored, STACK), using(stored, SPREAD), output)));
  }

  private Step using(Path parameters, String module) {
    Map<String, Setting> settings = given(module);
    settings.keySet().retainAll(FOR_EVERY_MODULE);
    settings.put("parameters", new Setting(parameters.toString(), "--parameters"));
    return step(module, settings);
  }
}
