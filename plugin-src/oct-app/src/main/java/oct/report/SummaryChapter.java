package oct.report;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.report.evidence.Evidence;
import oct.report.evidence.Selection;
import oct.report.figure.Markup;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/**
 * The head of the report: a few figures, the warnings, and what the datasets are.
 *
 * @param score of the blind test, in dB
 * @param leakage as a percentage in words
 */
record SummaryChapter(
    ReportRequest request, Evidence evidence, Optional<Double> score, Optional<String> leakage) {
  Chapter chapter(List<String> datasetWarnings) {
    Set<String> warnings = new LinkedHashSet<>(datasetWarnings);
    warnings.addAll(request.warnings());
    if (score.filter(decibels -> decibels < 1).isPresent()) {
      warnings.add("The blind test predicted less than a fifth of the withheld energy.");
    }
    if (dead() > 0) {
      warnings.add(
          count(dead())
              + " of the "
              + count(made())
              + " output traces had no data in reach, and are dead.");
    }
    return new Chapter(
        "Summary",
        "",
        List.of(
            Markup.of("<ul class='headlines'>%s</ul>", headlines()),
            warnings(warnings),
            Markup.of(
                "<table>%s%s</table>\n",
                facts(), warnings.isEmpty() ? fact("Warnings", "None") : Markup.NONE)));
  }

  static Markup warnings(Collection<String> warnings) {
    Markup listed =
        warnings.stream().map(text -> Markup.of("<li>%s</li>", text)).collect(Markup.joining());
    return warnings.isEmpty()
        ? Markup.NONE
        : Markup.of("<div class='warnings'><h3>Warnings</h3><ul>%s</ul></div>", listed);
  }

  private long made() {
    return evidence.selection().sample().regular().seen();
  }

  private long dead() {
    return evidence.support().deadTraces();
  }

  private Markup headlines() {
    return Stream.of(
            headline(
                count(evidence.counts().before().traces()), "recorded traces in the output's bins"),
            headline(count(made() - dead()), "live output traces"),
            headline(count(dead()), "dead output traces"),
            score
                .map(db -> headline(String.format(Locale.ROOT, "%.1f dB", db), "in the blind test"))
                .orElse(Markup.NONE),
            leakage
                .map(share -> headline(share, "leakage: the energy removed from sampled traces"))
                .orElse(Markup.NONE))
        .collect(Markup.joining());
  }

  private Markup facts() {
    Selection selection = evidence.selection();
    long live = selection.sample().recorded().seen();
    return Stream.of(
            fact("Before", request.recorded() + ": " + count(live) + " live traces"),
            fact("After", request.regular() + ": " + count(made()) + " traces"),
            evidence
                .settings()
                .map(known -> fact("Method", known.method().words()))
                .orElse(Markup.NONE),
            fact("Time", words(selection.time())),
            fact("Bins", selection.bins().words(selection.unit())),
            fact(
                "Display gain",
                evidence.gain().words() + " Panels that are compared share their clip."))
        .collect(Markup.joining());
  }

  private static String words(TimeAxis time) {
    String range = Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end());
    return range + " ms, every " + Numbers.brief("", 1000 * time.interval()) + " ms";
  }

  static Markup headline(String value, String meaning) {
    return Markup.of("<li><strong>%s</strong>%s</li>", value, meaning);
  }

  static Markup fact(String label, String value) {
    return Markup.of("<tr><th>%s</th><td>%s</td></tr>", label, value);
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
