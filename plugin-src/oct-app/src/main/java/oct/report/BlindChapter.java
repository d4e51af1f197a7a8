package oct.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.predictor.Settings;
import oct.report.evidence.Selection;
import oct.report.figure.Figure;
import oct.report.figure.Ink;
import oct.report.figure.Panel;
import oct.report.figure.Scale;
import oct.survey.Vector2;

/** The blind test, as the job left it in its notes. */
record BlindChapter(Selection selection, Optional<Settings> settings) {
  private static final String TITLE = "Blind test";

  private static Parameters notes(Settings of) {
    return Notes.in(of.notes().properties());
  }

  /** In dB. */
  private Optional<Double> score() {
    return settings.flatMap(known -> notes(known).number(Settings.BLIND_SCORE));
  }

  Chapter chapter() {
    if (score().isEmpty()) {
      return Chapter.of(TITLE, whyNone(), List.of());
    }
    Parameters notes = notes(settings.orElseThrow());
    List<Vector2> byTime = scores(notes, Settings.BLIND_BY_TIME);
    List<Vector2> byOffset = scores(notes, Settings.BLIND_BY_OFFSET);
    DoubleSummaryStatistics all =
        Stream.concat(byTime.stream(), byOffset.stream())
            .mapToDouble(Vector2::y)
            .summaryStatistics();
    Scale y =
        Scale.of("Score (dB)", 1.1 * Math.min(0, all.getMin()), 1.1 * Math.max(1, all.getMax()));
    List<Panel> panels = new ArrayList<>();
    bars("By time", "Time (ms)", byTime, y).ifPresent(panels::add);
    bars("By offset", "Offset (" + selection.unit() + ")", byOffset, y).ifPresent(panels::add);
    return Chapter.of(
        TITLE,
        String.format(
            Locale.ROOT,
            "%s recorded traces were withheld from the tuning, and predicted from the others. They"
                + " scored %.1f dB: their energy over that of the error. At 0 dB the prediction is"
                + " no better than silence. Noise cannot be predicted, so the score can be no higher"
                + " than the data's own ratio of signal plus noise to noise.",
            notes.text(Settings.BLIND_TRACES).orElse("Some"),
            score().orElseThrow()),
        panels.isEmpty() ? List.of() : List.of(new Figure("Score", "", 220, panels)));
  }

  private String whyNone() {
    if (settings.isEmpty()) {
      return "The score is kept with the parameters. Give --parameters to show it.";
    }
    return !settings.get().method().isTuned()
        ? "The "
            + settings.get().method().preset()
            + " preset has no blind test. Judge this result by its leakage, below."
        : "No blind test is stored for these settings. Either too few recorded traces lie near the output, or Stack or Spread had other apertures than the estimation. The job's log has the score of Stack's own.";
  }

  private static List<Vector2> scores(Parameters notes, String name) {
    double[] pairs =
        notes.text(name).orElse("").isEmpty() ? new double[0] : notes.numbers(name).orElseThrow();
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> new Vector2(pairs[2 * i], pairs[2 * i + 1]))
        .filter(score -> Double.isFinite(score.y()))
        .toList();
  }

  private static Optional<Panel> bars(String title, String label, List<Vector2> scores, Scale y) {
    if (scores.isEmpty()) {
      return Optional.empty();
    }
    double first = scores.get(0).x();
    double last = scores.get(scores.size() - 1).x();
    double step =
        IntStream.range(1, scores.size())
            .mapToDouble(i -> scores.get(i).x() - scores.get(i - 1).x())
            .min()
            .orElse(Math.abs(first));
    return Optional.of(
        new Panel(title, Scale.of(label, first - step / 2, last + step / 2), y)
            .ruled()
            .bars(Ink.BLUE, scores, 0.8 * step));
  }
}
