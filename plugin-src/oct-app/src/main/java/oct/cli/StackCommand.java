package oct.cli;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "stack", description = "Sum the data along the events that 'estimate' found.")
final class StackCommand extends Subcommand {
  @Mixin PrestackInput in = new PrestackInput();

  @Parameters(index = "1", paramLabel = "OUT", description = "The stack. 'spread' needs a .js.")
  Path out;

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(STACK, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    runFlow(joined(in.steps(this), List.of(step(STACK, given(STACK)), output(out))), options);
  }
}
