package oct.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import oct.Faults;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Reviser;
import oct.predictor.BlindScore;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.survey.Appraisal;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import org.apache.logging.log4j.LogManager;

/** What the last blind test says, to the user and in the datasets' notes. */
record Verdict(Outcome sealed, Notes notes) {
  private static final int FEWEST_TRACES = 3;

  /** With fewer, the score's standard error is about a decibel or more. */
  private static final int ENOUGH_TRACES = 30;

  /** In dB: too little for the prediction of multiples. */
  private static final double POOR = 6;

  private static final int TIMES = 12;
  private static final int MOST_OFFSETS = 8;
  private static final int TRACES_AN_OFFSET = 8;

  /** Makes the sealed test of a site, and gives its outcome with the notes on it. */
  static Verdict of(TestSite site, Predictor<?> predictor, ModuleContext context) {
    BlindTest test = site.sealed();
    Outcome sealed = test.run(predictor, BlindTest.Referee.NONE);
    Notes notes = announce(sealed, site.setup().withholding(), context);
    BlindScore.in(notes)
        .flatMap(
            score ->
                Appraisal.of(
                    Math.pow(10, -score.decibels() / 10),
                    test.errors(),
                    predictor.tracks().period() / predictor.time().interval()))
        .ifPresent(
            known ->
                notes.put(
                    Settings.BLIND_NOISE, Numbers.brief("", Numbers.round(known.noise(), 3))));
    return new Verdict(sealed, notes);
  }

  /** The notes, with what the tuning's own test says of the stations. */
  Notes notesWith(Outcome open) {
    return BlindScore.in(notes).isEmpty()
        ? notes
        : notes.put(
            Settings.BLIND_STATIONS,
            Numbers.brief("", Numbers.round(StationSigns.shared(open), 2)));
  }

  private static Notes announce(Outcome sealed, Withholding withholding, ModuleContext context) {
    List<Witness> witnesses = List.copyOf(sealed.witnesses().values());
    if (witnesses.size() < FEWEST_TRACES) {
      Reviser.revise(
          context, BlindScore.LABEL, "none: too few recorded traces lie near the output");
      LogManager.getLogger(Verdict.class)
          .warn("Too few recorded traces lie near the output to test the result. Check it by eye.");
      return new Notes();
    }
    String score = String.format(Locale.ROOT, "%.2f", sealed.decibels());
    Reviser.revise(
        context,
        BlindScore.LABEL,
        String.format(
            Locale.ROOT,
            "%s dB on %,d traces, withheld as %s and not used in the tuning%s",
            score,
            witnesses.size(),
            withholding.words(),
            witnesses.size() < ENOUGH_TRACES ? "; unsure on so few" : ""));
    if (sealed.decibels() < 0.1 || sealed.leadOverSilence() < 2) {
      LogManager.getLogger(Verdict.class)
          .warn(
              "The blind test could predict nothing ({} dB), so do not trust the output. The input"
                  + " may be only noise, or its geometry or the velocity range may be wrong.",
              score);
    }
    if (witnesses.size() < ENOUGH_TRACES) {
      LogManager.getLogger(Verdict.class)
          .warn(
              "The blind test rests on only {} traces, so its score and the tuned settings are unsure. Check the result by eye, or ask for more output among the recorded traces.",
              witnesses.size());
    }
    long reversed = sealed.reversed();
    if (reversed >= FEWEST_TRACES) {
      LogManager.getLogger(Verdict.class)
          .warn(
              "{} of the blind test's {} traces have the opposite polarity to their neighbours, and spoil the result near them. Look for reversed shots or receivers.",
              reversed,
              witnesses.size());
    }
    return new Notes()
        .put(Settings.BLIND_SCORE, score)
        .put(Settings.BLIND_TRACES, Integer.toString(witnesses.size()))
        .put(Settings.BLIND_GAP, Numbers.brief("", gapOf(witnesses)))
        .put(Settings.BLIND_BY_TIME, byTime(witnesses, context.input().time()))
        .put(Settings.BLIND_BY_OFFSET, byOffset(witnesses, context.input().time()));
  }

  /** Tells of a second test, which withheld the nearest offsets. */
  static void announce(NearGap gap, Outcome near, Outcome usual, ModuleContext context) {
    int count = near.witnesses().size();
    String unit = context.input().unit().symbol();
    context.report(
        "Near offsets",
        Faults.text("those under %.0f %s are extrapolated; ", gap.recorded(), unit)
            + (count < FEWEST_TRACES
                ? "too few traces lie near to test that"
                : Faults.text(
                    "%.2f dB on %,d traces, withheld as near offsets", near.decibels(), count)));
    if (count >= FEWEST_TRACES && near.decibels() < Math.min(POOR, usual.decibels() / 2)) {
      LogManager.getLogger(Verdict.class)
          .warn(
              "The nearest offsets could not be predicted from the rest, so do not trust the output under {} {}.",
              Math.round(gap.recorded()),
              unit);
    }
  }

  private static double gapOf(List<Witness> witnesses) {
    double[] gaps =
        witnesses.stream()
            .mapToDouble(one -> Math.max(0, one.prediction().distance()))
            .sorted()
            .toArray();
    return Numbers.round(gaps[gaps.length * 9 / 10], 3);
  }

  private static String byTime(List<Witness> witnesses, TimeAxis time) {
    List<String> pairs = new ArrayList<>();
    for (int part = 0; part < TIMES; part++) {
      int first = part * time.count() / TIMES;
      int end = (part + 1) * time.count() / TIMES;
      add(500 * (time.timeAt(first) + time.timeAt(end - 1)), witnesses, first, end, pairs);
    }
    return String.join(",", pairs);
  }

  // Each part has as many traces as the next, so that all the scores are as sure.
  private static String byOffset(List<Witness> witnesses, TimeAxis time) {
    List<Witness> sorted =
        witnesses.stream().sorted(Comparator.comparingDouble(Witness::offset)).toList();
    int parts = Math.max(1, Math.min(MOST_OFFSETS, sorted.size() / TRACES_AN_OFFSET));
    List<String> pairs = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      List<Witness> some =
          sorted.subList(part * sorted.size() / parts, (part + 1) * sorted.size() / parts);
      add(some.get(some.size() / 2).offset(), some, 0, time.count(), pairs);
    }
    return String.join(",", pairs);
  }

  /** Adds the score of those samples, unless they are muted. */
  private static void add(double centre, List<Witness> some, int first, int end, List<String> to) {
    double energy = 0;
    double error = 0;
    for (Witness witness : some) {
      for (int s = first; s < end; s++) {
        energy += witness.weight() * Math.pow(witness.truth()[s], 2);
        error +=
            witness.weight() * Math.pow(witness.truth()[s] - (double) witness.predicted()[s], 2);
      }
    }
    if (energy > 0) {
      to.add(String.format(Locale.ROOT, "%.1f=%.2f", centre, Outcome.decibels(energy, error)));
    }
  }
}
