package oct.report;

import static oct.flow.ModuleIds.ESTIMATION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oct.dataset.Reading;
import oct.flow.Descriptor;
import oct.flow.Notes;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.predictor.Settings;
import oct.report.evidence.Selection;
import oct.report.evidence.Spot;
import oct.report.figure.Markup;
import oct.stored.ParameterDataset;
import oct.surface.HeaderStatics;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import oct.targets.Targets;

/**
 * The settings of the job, and commands that repeat it.
 *
 * @param isCut whether the output has only a range of the recorded times
 */
record SettingsChapter(
    ReportRequest request,
    Selection selection,
    Optional<Settings> settings,
    Optional<ParameterDataset> parameters,
    boolean isCut) {
  Chapter chapter() {
    List<Markup> content = new ArrayList<>();
    settings.ifPresent(known -> content.add(table(known)));
    if (!request.typed().isEmpty()) {
      content.add(command("The command that was run", request.typed()));
    }
    settings.ifPresent(
        known ->
            content.add(
                command("To repeat the OCT steps, with every setting spelt out", repeat(known))));
    return new Chapter(
        "Settings",
        settings.isPresent()
            ? "Apertures are radii, and offsets are full source-receiver distances."
            : "The settings are kept with the parameters. Give --parameters to list them.",
        content);
  }

  /** The parameters of Estimation that have a stored value, in the descriptor's order. */
  private static Map<ParameterSpec, String> valuesOf(Settings settings) {
    Parameters notes = Notes.in(settings.notes().properties());
    Map<ParameterSpec, String> values = new LinkedHashMap<>();
    for (ParameterSpec spec : Descriptor.load().module(ESTIMATION).orElseThrow().parameters()) {
      notes.text(spec.id()).ifPresent(value -> values.put(spec, value));
    }
    return values;
  }

  private Markup table(Settings known) {
    return Markup.of(
        "<table><tr><th>Setting</th><th>Option</th><th>Value</th></tr>%s</table>\n",
        valuesOf(known).entrySet().stream()
            .map(
                row ->
                    Markup.of(
                        "<tr><td>%s</td><td><code>--%s</code></td><td>%s %s</td></tr>",
                        row.getKey().label(),
                        row.getKey().id(),
                        row.getValue().replace(",", ", "),
                        row.getKey().unit().replace("length", selection.unit())))
            .collect(Markup.joining()));
  }

  private List<String> repeat(Settings known) {
    String name = String.valueOf(request.regular().getFileName());
    List<String> words = new ArrayList<>(List.of("regularize", spelt(request.recorded())));
    request
        .reading()
        .getOrDefault(Reading.MORE, "")
        .lines()
        .forEach(more -> words.add(spelt(Path.of(more))));
    words.add(spelt(request.regular().resolveSibling("repeated-" + name)));
    words.addAll(gridOptions().orElseGet(() -> List.of("--like", spelt(request.regular()))));
    valuesOf(known).forEach((spec, value) -> words.addAll(List.of("--" + spec.id(), value)));
    if (isCut) {
      words.addAll(
          List.of(
              "--times",
              Numbers.brief(":", 1000 * selection.time().start(), 1000 * selection.time().end())));
    }
    if (words.contains("--guide-tolerance")) {
      words.addAll(List.of("--guide", request.options().text("guide").orElse("VELOCITIES")));
    }
    request.reading().entrySet().stream()
        .filter(option -> !option.getKey().equals(Reading.MORE))
        .forEach(
            option ->
                words.add(
                    "--"
                        + option.getKey()
                        + (option.getValue().equals("true") ? "" : "=" + option.getValue())));
    parameters
        .flatMap(stored -> stored.notes().text(HeaderStatics.NAME))
        .ifPresent(state -> words.addAll(List.of("--statics", state)));
    request.moveout().velocities().ifPresent(file -> words.addAll(List.of("--nmo", spelt(file))));
    if (request.moveout().inResult()) {
      words.add("--keep-nmo");
    }
    request
        .options()
        .text("engine")
        .filter(engine -> !engine.equals("auto"))
        .ifPresent(engine -> words.addAll(List.of("--engine", engine)));
    return words;
  }

  /** The stored grid, if the output lies on it and options can say all of it. */
  private Optional<List<String>> gridOptions() {
    if (parameters.isEmpty()) {
      return Optional.empty();
    }
    try (Targets targets = parameters.get().targets(new Parameters(Map.of()))) {
      // The summary is the options, and then the count of traces in brackets.
      String[] parts = targets.summary().split(" \\(", -1);
      return parts.length == 2 && parts[0].startsWith("--") && isTheOutput(targets)
          ? Optional.of(List.of(parts[0].split(" ", -1)))
          : Optional.empty();
    }
  }

  // Spread may have been given another grid than the stored one.
  private boolean isTheOutput(Targets targets) {
    List<Position> sample =
        selection.sample().regular().kept().stream().map(Spot::position).toList();
    Set<Position> missing = new HashSet<>(sample.subList(0, Math.min(8, sample.size())));
    Reach rounding = new Reach(Vector2.SAME_STATION, Vector2.SAME_STATION);
    if (targets.leastCount() == selection.sample().regular().seen()) {
      targets.forEach(
          (target, number) -> missing.removeIf(at -> rounding.joins(at, target.position())));
    }
    return missing.isEmpty();
  }

  private static String spelt(Path file) {
    String name = file.toString();
    return name.startsWith("-") && name.length() > 1 ? "./" + name : name;
  }

  private static Markup command(String title, List<String> words) {
    return Markup.of(
        "<h3>%s</h3><pre>oct %s</pre>\n",
        title,
        words.stream()
            .map(word -> Markup.of("<span>%s</span> ", quoted(word)))
            .collect(Markup.joining()));
  }

  /** A word as a POSIX shell must be given it. */
  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
