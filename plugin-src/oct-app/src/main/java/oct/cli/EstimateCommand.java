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

  @Parameters(index = "1", paramLabel = "PARAMETERS.js", description = "The dataset to write.")
  Path parameters;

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
    runFlow(
        joined(
            in.steps(this),
            List.of(step(ESTIMATION, given(ESTIMATION)), parametersOutput(parameters))),
        options);
  }
}
