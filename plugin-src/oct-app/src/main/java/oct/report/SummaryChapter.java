package oct.report;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import oct.Faults;
import oct.predictor.BlindScore;
import oct.predictor.Judgement;
import oct.report.evidence.Evidence;
import oct.report.evidence.Selection;
import oct.report.figure.Markup;
import oct.survey.Appraisal;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/**
 * The head of the report: the verdict, a few figures, the warnings, and what the datasets are.
 *
 * @param leakage as a share of the recorded energy
 * @param leaked the same, with the noise in it
 */
record SummaryChapter(
    ReportRequest request,
    Evidence evidence,
    Optional<BlindScore> score,
    Optional<Double> leakage,
    Optional<Appraisal> leaked) {
  static SummaryChapter of(ReportRequest request, Evidence evidence, FidelityChapter fidelity) {
    return new SummaryChapter(
        request,
        evidence,
        evidence.settings().flatMap(known -> BlindScore.in(known.remarks())),
        fidelity.leakage(),
        evidence.settings().flatMap(known -> fidelity.appraisal(known.predictor())));
  }

  /** The worse of what the blind test and the leakage say. */
  Judgement judgement() {
    return Stream.concat(
            score.map(Judgement::of).stream(),
            leaked
                .map(
                    known ->
                        Judgement.of(
                            known,
                            "The leakage is "
                                + Appraisal.percent(known.error())
                                + " of the recorded energy, and the noise in it "
                                + Appraisal.percent(known.noise())
                                + "."))
                .stream())
        .reduce(Judgement::and)
        .orElse(
            new Judgement(
                Optional.empty(),
                List.of(
                    evidence.parameters().isEmpty()
                        ? "Give the result's parameters, by which its blind test and its leakage are judged."
                        : "Too few recorded traces lie near the output to judge it.")))
        .withDead(dead(), made());
  }

  Chapter chapter(List<String> datasetWarnings) {
    Judgement judgement = judgement();
    Set<String> warnings = new LinkedHashSet<>(datasetWarnings);
    warnings.addAll(request.warnings());
    if (score.filter(known -> known.decibels() < 1).isPresent()) {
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
            Markup.of(
                "<div class='verdict %s'><h3>Verdict: %s</h3><p>%s</p></div>",
                judgement.word().toLowerCase(Locale.ROOT),
                judgement.word(),
                String.join(" ", judgement.reasons())),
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
                count(evidence.counts().before().traces()),
                "recorded traces in the output's bins and offsets"),
            headline(count(made() - dead()), "live output traces"),
            headline(count(dead()), "dead output traces"),
            score
                .map(
                    known ->
                        headline(
                            Faults.text("%.1f dB", known.decibels()),
                            "in the blind test"
                                + known
                                    .appraisal()
                                    .map(
                                        noise ->
                                            Faults.text(
                                                ", where the noise allows %.1f dB",
                                                noise.allowed()))
                                    .orElse("")))
                .orElse(Markup.NONE),
            leakage
                .map(
                    share ->
                        headline(
                            Appraisal.percent(share),
                            "of the energy is removed from sampled traces"
                                + leaked
                                    .map(
                                        known ->
                                            ", where "
                                                + Appraisal.percent(known.noise())
                                                + " is noise")
                                    .orElse("")))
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
