package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.List;
import oct.flow.ParameterSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Find the events' velocities and slopes, and store them as a JavaSeis dataset.")
final class EstimateCommand extends Subcommand {
  @Mixin PrestackInput in = new PrestackInput();

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... PARAMETERS.js",
      hideParamSyntax = true,
      description = PrestackInput.HELP + "the dataset to write.")
  List<Path> names;

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return !FOR_TRACES.contains(parameter.id());
  }

  @Override
  public void run() {
    InputsAndOutput files = InputsAndOutput.of(names);
    runFlow(
        joined(
            in.steps(this, files.inputs()),
            List.of(step(ESTIMATION, given(ESTIMATION)), parametersOutput(files.output()))),
        options);
  }
}
