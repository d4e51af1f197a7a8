package oct.cli;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "statics",
    description = "Apply or remove the statics in the headers, for a flat or floating datum.")
final class StaticsCommand extends Subcommand {
  private static final String STATICS = "statics";

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT",
      hideParamSyntax = true,
      description =
          "Files, or folders of them. The last name is the result: .js, .sgy, .segy or .su.")
  List<Path> names;

  @Override
  List<String> modules() {
    return List.of(STATICS, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    InputsAndOutput files = InputsAndOutput.of(names);
    runFlow(
        List.of(input(files.inputs()), step(STATICS, given(STATICS)), output(files.output())),
        new JobOptions());
  }
}
