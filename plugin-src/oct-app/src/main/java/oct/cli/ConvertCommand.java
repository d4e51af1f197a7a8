package oct.cli;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Copy a dataset into another format.")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "JavaSeis, SEG-Y or SU; - for a pipe.")
  Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The copy: .js, .sgy, .segy or .su; - pipes SU.")
  Path out;

  @Override
  List<String> modules() {
    return List.of(INPUT, OUTPUT);
  }

  @Override
  public void run() {
    runFlow(List.of(input(in), output(out)), new JobOptions());
  }
}
