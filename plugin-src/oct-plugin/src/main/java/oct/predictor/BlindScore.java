package oct.predictor;

import java.util.Optional;
import oct.Faults;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Appraisal;

/** The blind test's result, as a dataset's notes keep it. */
public record BlindScore(double decibels, Optional<Appraisal> appraisal) {
  /** The label of the line in a job's summary. */
  public static final String LABEL = "Blind test";

  public static Optional<BlindScore> in(Notes remarks) {
    Parameters notes = Notes.in(remarks.properties());
    return notes
        .number(Settings.BLIND_SCORE)
        .map(
            score ->
                new BlindScore(
                    score,
                    notes
                        .number(Settings.BLIND_NOISE)
                        .map(noise -> new Appraisal(Math.pow(10, -score / 10), noise))));
  }

  /** The score beside the one that the noise allows, as a sentence. */
  public String figures() {
    return Faults.text("The blind test scored %.1f dB", decibels)
        + appraisal
            .map(
                known ->
                    Faults.text(
                        ", and noise of about %s allows %.1f dB.",
                        Appraisal.percent(known.noise()), Math.max(decibels, known.allowed())))
            .orElse(", but has no estimate of the noise to set that against.");
  }
}
