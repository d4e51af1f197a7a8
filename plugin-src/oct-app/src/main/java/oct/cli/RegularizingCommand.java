package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oct.flow.Flow;
import oct.flow.Setting;
import oct.flow.Step;

/** A command that runs the two flows of a regularization. */
abstract class RegularizingCommand extends Subcommand {
  /** All the other settings reach Stack and Spread in the parameter dataset. */
  private static final Set<String> FOR_EVERY_MODULE =
      Set.of("preset", "engine", "device", "threads");

  /** The flows from an Input to an Output, with Estimation's settings and its Output. */
  final List<Flow> flows(Step input, Map<String, Setting> settings, Step parameters, Step output) {
    return flows(List.of(input), settings, parameters, Map.of(), List.of(output));
  }

  /**
   * The same, with further steps after the Input or before the Output, and settings of Spread's
   * own.
   */
  final List<Flow> flows(
      List<Step> reading,
      Map<String, Setting> settings,
      Step parameters,
      Map<String, Setting> ofSpread,
      List<Step> writing) {
    Path stored = parameters.writes().get(0);
    Step estimation = step(ESTIMATION, settings);
    Step stack = using(stored, STACK, settings, Map.of());
    Step spread = using(stored, SPREAD, settings, ofSpread);
    return List.of(
        new Flow("estimation", joined(reading, List.of(estimation, parameters))),
        new Flow("stack", joined(joined(reading, List.of(stack, spread)), writing)));
  }

  /** The Output module for a file of the command's own, which it may replace. */
  final Step replacing(Path file) {
    return withFile(OUTPUT, Map.of("overwrite", new Setting("yes", "overwrite")), file);
  }

  private Step using(
      Path parameters, String module, Map<String, Setting> estimation, Map<String, Setting> own) {
    Map<String, Setting> settings = new LinkedHashMap<>(estimation);
    settings.keySet().retainAll(FOR_EVERY_MODULE);
    settings.putAll(own);
    settings.put("parameters", new Setting(parameters.toString(), "--parameters"));
    return step(module, settings);
  }
}
