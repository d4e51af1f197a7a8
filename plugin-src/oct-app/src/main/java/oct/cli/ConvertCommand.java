package oct.cli;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Copy a dataset into another format, or join several.")
final class ConvertCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT",
      hideParamSyntax = true,
      description =
          "JavaSeis, SEG-Y or SU: files, or folders of them. The last name is the copy: .js, .sgy, .segy or .su. - pipes SU.")
  List<Path> names;

  @Override
  List<String> modules() {
    return List.of(INPUT, OUTPUT);
  }

  @Override
  public void run() {
    InputsAndOutput files = InputsAndOutput.of(names);
    runFlow(List.of(input(files.inputs()), output(files.output())), new JobOptions());
  }
}
