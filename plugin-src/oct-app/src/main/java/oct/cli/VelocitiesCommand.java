package oct.cli;

import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.dataset.velocity.TableWriter;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "velocities",
    description = "Export the estimated velocities, smoothed, as a volume or as a table of picks.")
final class VelocitiesCommand extends Subcommand {
  private static final String VELOCITIES = "oct-velocities";
  private static final String TABLE = "velocity-table";
  private static final String PARAMETERS = "parameters";

  @Parameters(index = "0", paramLabel = "PARAMETERS.js", description = "What 'estimate' wrote.")
  Path parameters;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "OUT",
      description =
          "A volume (.js, .sgy, .segy, .su), a table (.txt, .csv), cards (.handvel, .vfunc), or .par for sunmo.")
  List<Path> outputs;

  @Override
  List<String> modules() {
    return List.of(VELOCITIES, TABLE, OUTPUT);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return !parameter.id().equals(PARAMETERS);
  }

  @Override
  public void run() {
    if (outputs.stream().allMatch(TableWriter::isTable)
        && spec().commandLine().getParseResult().hasMatchedOption("--su-byte-order")) {
      throw new BadInputException("--su-byte-order: no output is SU. Leave the option out.");
    }
    if (outputs.stream().allMatch(TableWriter::isTable)
        && spec().commandLine().getParseResult().hasMatchedOption("--output-bytes")) {
      throw new BadInputException("--output-bytes: no output is SEG-Y. Leave the option out.");
    }
    Map<String, Setting> settings = given(VELOCITIES);
    settings.put(PARAMETERS, new Setting(parameters.toString(), "the parameters' name"));
    List<Step> steps = new ArrayList<>(List.of(step(VELOCITIES, settings)));
    outputs.forEach(file -> steps.add(writing(file)));
    runFlow(steps, new JobOptions());
  }

  private Step writing(Path file) {
    if (TableWriter.isTable(file)) {
      return withFile(TABLE, given(TABLE), file);
    }
    if (!file.toString().matches("(?is)-|.*\\.(js|sgy|segy|su)")) {
      throw new BadInputException(
          file
              + ": the name does not say what to write. End it in .js, .sgy, .segy or .su for a"
              + " volume, in .txt or .csv for a table, in .handvel or .vfunc for cards, or in .par for sunmo.");
    }
    return output(file);
  }
}
