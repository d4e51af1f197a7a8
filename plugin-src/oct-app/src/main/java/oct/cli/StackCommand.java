package oct.cli;

import java.nio.file.Path;
import java.util.List;
import oct.flow.Flow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "stack", description = "Sum the data along the events that 'estimate' found.")
final class StackCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "Prestack data; with NMO applied, give --nmo.")
  Path in;

  @Parameters(index = "1", paramLabel = "OUT", description = "The stack. 'spread' needs a .js.")
  Path out;

  @Mixin TimesOption times = new TimesOption();

  @Mixin MoveoutOptions moveout = new MoveoutOptions();

  @Mixin JobOptions options = new JobOptions();

  @Override
  List<String> modules() {
    return List.of(STACK, INPUT, OUTPUT);
  }

  @Override
  public void run() {
    Flow flow = new Flow("stack", List.of(input(in), step(STACK, given(STACK)), output(out)));
    Job.run(moveout.removingIn(times.cutIn(flow, this), this), options, out());
  }
}
