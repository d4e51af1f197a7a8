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

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT",
      hideParamSyntax = true,
      description = PrestackInput.HELP + "the stack. 'spread' needs a .js.")
  List<Path> names;

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(STACK, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    InputsAndOutput files = InputsAndOutput.of(names);
    runFlow(
        joined(
            in.steps(this, files.inputs()),
            List.of(step(STACK, given(STACK)), output(files.output()))),
        options);
  }
}
