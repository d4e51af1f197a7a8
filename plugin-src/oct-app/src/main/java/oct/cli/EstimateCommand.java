package oct.cli;

import java.nio.file.Path;
import java.util.List;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Find the events' velocities and slopes, and store them as a JavaSeis dataset.")
final class EstimateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "Prestack data; with NMO applied, give --nmo.")
  Path in;

  @Parameters(index = "1", paramLabel = "PARAMETERS.js", description = "The dataset to write.")
  Path parameters;

  @Mixin TimesOption times = new TimesOption();

  @Mixin MoveoutOptions moveout = new MoveoutOptions();

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT, OUTPUT);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return !parameter.id().equals(OUTPUT_FORMAT);
  }

  @Override
  public void run() {
    Step estimation = step(ESTIMATION, given(ESTIMATION));
    Flow flow = new Flow("estimate", List.of(input(in), estimation, parametersOutput(parameters)));
    Job.run(moveout.removingIn(times.cutIn(flow, this), this), options, out());
  }
}
