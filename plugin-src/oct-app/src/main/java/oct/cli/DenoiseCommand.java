package oct.cli;

import java.util.Map;
import java.util.Set;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.targets.OutputGeometry;
import picocli.CommandLine.Command;

@Command(
    name = "denoise",
    description = "Replace each recorded trace by its prediction, under its own headers.")
final class DenoiseCommand extends RegularizeCommand {
  /** The output lies where the input does, or on some of its lines. */
  @Override
  boolean offers(ParameterSpec parameter) {
    return super.offers(parameter)
        && (!parameter.section().equals("Output grid")
            || Set.of("inlines", "crosslines").contains(parameter.id()));
  }

  @Override
  Map<String, Setting> estimation() {
    Map<String, Setting> settings = super.estimation();
    settings.put(OutputGeometry.LIKE_INPUT, new Setting("yes", "denoise"));
    return settings;
  }
}
