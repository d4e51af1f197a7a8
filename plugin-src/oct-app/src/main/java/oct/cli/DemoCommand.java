package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.job.Job;
import oct.job.Start;
import oct.qc.Comparison;
import oct.report.ReportRequest;
import oct.synthetic.DemoScene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    description = "Model a small survey, regularize it, score the result, and write its report.")
final class DemoCommand extends RegularizingCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "Where to write, or replace, the demo-* files. Default: oct-demo.")
  Path folder = Path.of("oct-demo");

  @Override
  List<String> modules() {
    return List.of(ESTIMATION);
  }

  /** The grid is that of the truth. */
  @Override
  boolean offers(ParameterSpec parameter) {
    return !parameter.section().equals("Output grid");
  }

  @Override
  public void run() {
    Path recorded = folder.resolve("demo-recorded.sgy");
    Path truth = folder.resolve("demo-truth.sgy");
    Path regular = folder.resolve("demo-regular.sgy");
    Path page = folder.resolve("demo-report.html");
    Path parameters = folder.resolve("demo-parameters.js");
    Map<String, Setting> settings = given(ESTIMATION);
    DemoScene.parameters()
        .forEach((name, value) -> settings.putIfAbsent(name, new Setting(value, name)));
    List<Flow> flows = flows(input(recorded), settings, replacing(parameters), replacing(regular));

    makeFolder();
    try (ReportFile report = new ReportFile(page, true, List.of());
        Job job = new Job()) {
      DemoScene.recorded().writeTo(recorded);
      DemoScene.truth().writeTo(truth);
      job.run(flows, Start.AFRESH);
      double score = Comparison.of(truth, regular).decibels();
      job.report("Score", String.format(Locale.ROOT, "%.1f dB against %s", score, truth));
      report.write(
          job,
          this,
          List.of(recorded),
          regular,
          Optional.of(parameters),
          ReportRequest.AppliedNmo.NONE,
          typed());
      job.printSummary(out());
      out().printf("%nTo see the result, open %s in a browser.%n", page).flush();
    }
  }

  private void makeFolder() {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException(
          folder + ": no folder can be made here. Name another, as in 'oct demo DIR'.", e);
    }
  }
}
