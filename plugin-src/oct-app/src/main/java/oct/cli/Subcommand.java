package oct.cli;

import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.OUTPUT;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Pipe;
import oct.dataset.Reading;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowFile;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.SiteDefaults;
import oct.flow.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command of {@code oct}, with an option for each parameter of the modules that it uses. */
abstract class Subcommand implements Runnable {
  /** The parameters of Output that a parameter dataset does not take. */
  static final Set<String> FOR_TRACES =
      Set.of("output-format", SiteDefaults.SU_BYTE_ORDER, SiteDefaults.OUTPUT_BYTES);

  /** The parameter of Input and Output that commands take by position. */
  private static final String FILE = "file";

  private static final Set<String> BY_POSITION = Set.of(FILE, Reading.MORE);

  private static final String SITE_OPTION = "--site-defaults";

  private @Nullable SiteDefaults siteDefaults;
  private boolean pipesOut;
  private @Nullable Descriptor descriptor;
  private @Nullable CommandLine commandLine;

  /** The modules whose parameters are this command's options. */
  List<String> modules() {
    return List.of();
  }

  /** Whether one of those parameters is offered. */
  boolean offers(ParameterSpec parameter) {
    return true;
  }

  boolean takesSiteDefaults() {
    return !modules().isEmpty();
  }

  final CommandLine commandLine(Descriptor descriptor) {
    this.descriptor = descriptor;
    CommandSpec spec = CommandSpec.forAnnotatedObject(this);
    ModuleOptions.addTo(
        spec,
        modules().stream()
            .flatMap(id -> module(id).parameters().stream())
            .filter(parameter -> !BY_POSITION.contains(parameter.id()) && offers(parameter))
            .toList());
    if (takesSiteDefaults()) {
      spec.addOption(
          OptionSpec.builder(SITE_OPTION)
              .type(String.class)
              .paramLabel("FILE")
              .description(
                  "Default option values, in place of those in " + SiteDefaults.VARIABLE + ".")
              .build());
    }
    commandLine = new CommandLine(spec);
    return commandLine;
  }

  final Descriptor descriptor() {
    return Objects.requireNonNull(descriptor);
  }

  /** Standard output, for results; or standard error, once a step is to pipe traces out. */
  final PrintWriter out() {
    CommandLine line = Objects.requireNonNull(commandLine);
    return pipesOut ? line.getErr() : line.getOut();
  }

  /** The words after "oct" of the command line that is running. */
  final List<String> typed() {
    return spec().root().commandLine().getParseResult().originalArgs();
  }

  /** Runs steps as a flow that has the command's name, and prints the summary. */
  final void runFlow(List<Step> steps, JobOptions options) {
    options.run(List.of(new Flow(spec().name(), steps)), out());
  }

  static List<Step> joined(List<Step> head, List<Step> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }

  /** The flows of some files, with the values of --set and the site's defaults. */
  final List<Flow> readFlows(List<Path> files, Map<String, String> overrides) {
    List<Flow> flows = FlowFile.read(files, overrides, descriptor(), siteDefaults());
    flows.forEach(flow -> flow.steps().forEach(this::notePipe));
    return flows;
  }

  /** The Input module for a dataset, with the options that were given for it. */
  final Step input(Path file) {
    return input(List.of(file));
  }

  final Step input(List<Path> files) {
    return step(INPUT, withFiles(given(INPUT), FILE, files));
  }

  /** Some settings, with the first of the files under that name and the rest as further ones. */
  static Map<String, Setting> withFiles(
      Map<String, Setting> settings, String name, List<Path> files) {
    Map<String, Setting> all = new LinkedHashMap<>(settings);
    all.put(name, named(files.get(0)));
    if (files.size() > 1) {
      if (files.stream()
          .skip(1)
          .map(Path::toString)
          .anyMatch(more -> more.lines().count() != 1 || !more.equals(more.strip()))) {
        throw new BadInputException(
            "Among several inputs, no name may hold a line break, or begin or end with a space. Rename the file, or name its folder.");
      }
      all.put(
          Reading.MORE,
          new Setting(
              files.stream().skip(1).map(file -> file + "\n").collect(Collectors.joining()),
              "the file names"));
    }
    return all;
  }

  /** The Output module for a dataset, with the options that were given for it. */
  final Step output(Path file) {
    return withFile(OUTPUT, given(OUTPUT, Map.of(FILE, named(file))), file);
  }

  /** The Output module for a parameter dataset, which only JavaSeis can hold, and only exactly. */
  final Step parametersOutput(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".js")) {
      throw new BadInputException(
          file + ": parameters are stored as a JavaSeis dataset. Give a name that ends in .js.");
    }
    Map<String, Setting> settings = given(OUTPUT);
    settings.keySet().removeAll(FOR_TRACES);
    return withFile(OUTPUT, settings, file);
  }

  final Step withFile(String module, Map<String, Setting> settings, Path file) {
    Map<String, Setting> all = new LinkedHashMap<>(settings);
    all.put(FILE, named(file));
    return step(module, all);
  }

  private static Setting named(Path file) {
    return new Setting(file.toString(), "the file name");
  }

  final Step step(String module, Map<String, Setting> settings) {
    Step step = module(module).configure(spec().name(), settings);
    notePipe(step);
    return step;
  }

  private void notePipe(Step step) {
    pipesOut |= step.writes().stream().anyMatch(Pipe::isNamedBy);
  }

  /** A module's options, from the command line or else the site. The map may be changed. */
  final Map<String, Setting> given(String module) {
    return given(module, Map.of());
  }

  private Map<String, Setting> given(String module, Map<String, Setting> byPosition) {
    Map<String, Setting> settings = siteDefaults().completing(module(module), byPosition);
    settings.keySet().removeIf(name -> spec().findOption("--" + name) == null);
    for (ParameterSpec parameter : module(module).parameters()) {
      OptionSpec option = spec().findOption("--" + parameter.id());
      if (option != null && !option.originalStringValues().isEmpty()) {
        Object value = option.getValue();
        settings.put(parameter.id(), new Setting(String.valueOf(value), option.longestName()));
      }
    }
    return settings;
  }

  private SiteDefaults siteDefaults() {
    if (siteDefaults == null) {
      OptionSpec option = spec().findOption(SITE_OPTION);
      String named = option == null ? null : option.getValue();
      String file = named != null ? named : System.getenv().getOrDefault(SiteDefaults.VARIABLE, "");
      siteDefaults = SiteDefaults.NONE;
      if (!file.isEmpty()) {
        siteDefaults = SiteDefaults.read(Path.of(file), descriptor());
        System.err.println("note: defaults from " + file + ": " + siteDefaults);
      }
    }
    return siteDefaults;
  }

  private ModuleSpec module(String id) {
    return descriptor().module(id).orElseThrow();
  }

  final CommandSpec spec() {
    return Objects.requireNonNull(commandLine).getCommandSpec();
  }
}
