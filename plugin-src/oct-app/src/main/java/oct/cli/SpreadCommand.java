package oct.cli;

import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.SPREAD;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "spread", description = "Carry the sums that 'stack' made to the output traces.")
final class SpreadCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "The dataset that 'stack' wrote.")
  Path stack;

  @Parameters(index = "1", paramLabel = "OUT", description = "The result: .js, .sgy, .segy or .su.")
  Path result;

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(SPREAD, OUTPUT);
  }

  @Override
  public void run() {
    runFlow(List.of(input(stack), step(SPREAD, given(SPREAD)), output(result)), options);
  }
}
