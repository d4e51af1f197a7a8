package oct.predictor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.Faults;
import oct.survey.Appraisal;
import oct.survey.Appraisal.Grade;

/** Whether a job is good, and why. It has no grade if nothing was measured. */
public record Judgement(Optional<Grade> grade, List<String> reasons) {
  /** By the blind test of those settings. */
  public static Judgement of(Settings settings) {
    return BlindScore.in(settings.remarks())
        .map(Judgement::of)
        .orElse(
            new Judgement(
                Optional.empty(),
                List.of(
                    "These settings had no blind test. A QC report judges them by their leakage.")));
  }

  public static Judgement of(BlindScore score) {
    return score
        .appraisal()
        .map(known -> of(known, score.figures()))
        .orElse(new Judgement(Optional.empty(), List.of(score.figures())));
  }

  public static Judgement of(Appraisal appraisal, String figures) {
    return new Judgement(Optional.of(appraisal.grade()), List.of(appraisal.reason(), figures));
  }

  /** The worse of two, with the figures of both. */
  public Judgement and(Judgement other) {
    if (grade.isEmpty() || other.grade.isEmpty()) {
      return other.grade.isEmpty() ? this : other;
    }
    return other.grade.get().compareTo(grade.get()) < 0
        ? other.and(this)
        : new Judgement(
            grade, Stream.concat(reasons.stream(), other.reasons.stream().skip(1)).toList());
  }

  /** A dead trace invents nothing, but an output that is mostly dead is not what was asked for. */
  public Judgement withDead(long dead, long traces) {
    return 2 * dead <= traces
        ? this
        : new Judgement(
            grade.map(own -> own == Grade.GOOD ? Grade.FAIR : own),
            Stream.concat(
                    Stream.of(
                        Faults.text(
                            "%.0f %% of the output traces are dead.", 100.0 * dead / traces)),
                    reasons.stream())
                .toList());
  }

  public String word() {
    return grade.map(Grade::word).orElse("None");
  }

  public String words() {
    return word() + ". " + String.join(" ", reasons);
  }
}
