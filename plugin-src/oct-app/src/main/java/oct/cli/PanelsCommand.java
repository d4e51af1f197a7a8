package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Spelling;
import oct.flow.Step;
import oct.job.Job;
import oct.panels.PanelInput;
import oct.panels.PanelResult;
import oct.panels.PanelSite;
import oct.panels.PanelsPage;
import oct.spool.Scratch;
import oct.targets.Acquisition;
import oct.targets.HeaderIndex;
import oct.targets.OutputGeometry;
import oct.targets.Targets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "panels",
    description =
        "Make one gather and one section for each value of an option, and show them side by side.")
final class PanelsCommand extends RegularizingCommand {
  private static final String GRID = "Output grid";
  private static final int MOST_VALUES = 20;

  /** In the apertures that the tuning starts from. It seldom ends with nodes that read farther. */
  private static final double USUAL_REACH = 4;

  @Mixin PrestackInput in = new PrestackInput();

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT.html",
      hideParamSyntax = true,
      description = PrestackInput.HELP + "the page to write.")
  List<Path> names;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=A,B,C",
      description =
          "An option of the method, and its values. Part values that hold commas with semicolons.")
  String vary = "";

  @Option(names = "--overwrite", description = "Replace a page that exists.")
  boolean overwrite;

  @Override
  List<String> modules() {
    return List.of(ESTIMATION, INPUT);
  }

  /** The panels show gathers, and hold them against traces that have their station terms. */
  @Override
  boolean offers(ParameterSpec parameter) {
    return !Set.of("sort", "station-terms").contains(parameter.id());
  }

  @Override
  public void run() {
    InputsAndOutput files = InputsAndOutput.of(names);
    String name = vary.split("=", 2)[0].replaceFirst("^--", "");
    Map<String, Map<String, Setting>> trials = trials(name);
    List<Step> reading = in.steps(this, files.inputs());
    try (ReportFile page = new ReportFile(files.output(), overwrite, files.inputs());
        Job job = new Job()) {
      Path folder = job.temporaryFolder();
      trials
          .values()
          .forEach(
              settings ->
                  job.check(
                      List.of(
                          new Flow(
                              "panels",
                              joined(
                                  reading,
                                  List.of(
                                      step(ESTIMATION, settings),
                                      replacing(folder.resolve("check.js"))))))));
      PanelInput input = excerpt(reading, trials.values(), folder, job);
      List<PanelResult> results = new ArrayList<>();
      trials.forEach((value, settings) -> results.add(panel(value, settings, input, folder, job)));
      page.save(new PanelsPage(name, input, results).html());
      results.forEach(result -> job.report(name + " " + result.value(), result.score()));
      job.report("Panels", files.output().toString());
      job.printSummary(out());
    }
  }

  /** The settings of Estimation for each value. */
  private Map<String, Map<String, Setting>> trials(String name) {
    List<String> known =
        descriptor().module(ESTIMATION).orElseThrow().parameters().stream()
            .filter(spec -> offers(spec) && !spec.section().equals(GRID))
            .map(ParameterSpec::id)
            .toList();
    if (!known.contains(name)) {
      throw new BadInputException(
          "--vary: " + name + " is not an option of the method. " + Spelling.advice(name, known));
    }
    String list = vary.substring(vary.indexOf('=') + 1);
    List<String> values = List.of(list.split(list.contains(";") ? ";" : ",", -1));
    if (!vary.contains("=")
        || values.size() > MOST_VALUES
        || spec().commandLine().getParseResult().hasMatchedOption("--" + name)) {
      throw new BadInputException(
          "--vary: give "
              + name
              + "=A,B,C with up to "
              + MOST_VALUES
              + " values, and leave --"
              + name
              + " out.");
    }
    Map<String, Map<String, Setting>> trials = new LinkedHashMap<>();
    for (String value : values) {
      Map<String, Setting> settings = given(ESTIMATION);
      settings.put(name, new Setting(value, "--vary " + name));
      trials.put(value.strip(), settings);
    }
    return trials;
  }

  /** Copies the input near the panels, and writes their template. */
  private PanelInput excerpt(
      List<Step> reading, Collection<Map<String, Setting>> trials, Path folder, Job job) {
    var read = reading.get(0).parameters();
    PanelSite site;
    try (DatasetReader reader = Reading.open(read, "file");
        Scratch scratch = new Scratch()) {
      Acquisition survey = HeaderIndex.of(read, reader, scratch);
      try (Targets targets =
          new OutputGeometry(
                  step(ESTIMATION, given(ESTIMATION)).parameters(),
                  reader.framework().time(),
                  reader.framework().unit())
              .over(survey)) {
        site = PanelSite.of(targets, survey.traces());
      }
    }
    // A node reaches about one aperture to the output, and another to its input.
    double radius =
        trials.stream()
            .map(settings -> step(ESTIMATION, settings).parameters())
            .flatMap(
                given ->
                    Stream.of("midpoint-aperture", "stack-midpoint-aperture", "spread-aperture")
                        .flatMap(aperture -> given.aperture(aperture).stream()))
            .mapToDouble(aperture -> 2 * aperture.largest())
            .reduce(USUAL_REACH * site.holdout().aperture().midpoint(), Math::max);
    List<PanelInput> made = new ArrayList<>();
    new FlowRunner(
            job,
            (spec, module) -> {
              if (!spec.id().equals(OUTPUT)) {
                return module;
              }
              made.add(0, new PanelInput(site, radius, module));
              return made.get(0);
            })
        .run(new Flow("panels", joined(reading, List.of(replacing(folder.resolve("input.js"))))));
    made.get(0).writeTemplate(folder.resolve("template.js"));
    return made.get(0);
  }

  private PanelResult panel(
      String value, Map<String, Setting> settings, PanelInput input, Path folder, Job job) {
    ModuleSpec estimation = descriptor().module(ESTIMATION).orElseThrow();
    settings
        .keySet()
        .removeIf(name -> estimation.parameter(name).orElseThrow().section().equals(GRID));
    settings.put("like", new Setting(folder.resolve("template.js").toString(), "the panels"));
    Map<String, String> summary = new HashMap<>();
    FlowRunner runner =
        new FlowRunner(
            new FlowListener() {
              @Override
              public void progress(String stage, long done, long total) {
                job.progress(value + ": " + stage, done, total);
              }

              @Override
              public void report(String label, String text) {
                summary.put(label, text);
              }
            });
    Path result = folder.resolve("result.js");
    flows(
            withFile(INPUT, Map.of(), folder.resolve("input.js")),
            settings,
            replacing(folder.resolve("parameters.js")),
            replacing(result))
        .forEach(runner::run);
    return PanelResult.read(value, result, input, summary.getOrDefault("Settings", ""));
  }
}
