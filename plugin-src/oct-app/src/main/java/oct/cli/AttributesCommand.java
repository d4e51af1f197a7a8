package oct.cli;

import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "attributes",
    description =
        "Export the events' dip, coherence or anisotropy, as a volume on the output grid.")
final class AttributesCommand extends Subcommand {
  private static final String ATTRIBUTES = "oct-attributes";
  private static final String PARAMETERS = "parameters";

  @Parameters(index = "0", paramLabel = "PARAMETERS.js", description = "What 'estimate' wrote.")
  Path parameters;

  @Parameters(index = "1", paramLabel = "OUT", description = "The volume: .js, .sgy, .segy or .su.")
  Path volume;

  @Override
  List<String> modules() {
    return List.of(ATTRIBUTES, OUTPUT);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return !parameter.id().equals(PARAMETERS);
  }

  @Override
  public void run() {
    Map<String, Setting> settings = given(ATTRIBUTES);
    settings.put(PARAMETERS, new Setting(parameters.toString(), "the parameters' name"));
    runFlow(List.of(step(ATTRIBUTES, settings), output(volume)), new JobOptions());
  }
}
