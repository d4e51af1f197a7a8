package oct.survey;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import oct.Faults;

/**
 * What predictions leave of some recorded traces, set against their noise. Noise cannot be
 * predicted, so only the rest is lost signal.
 *
 * @param error what they leave, as a share of the traces' energy
 * @param noise the share that is random noise
 */
public record Appraisal(double error, double noise) {
  /** The label of the line in a job's summary. */
  public static final String LABEL = "Verdict";

  // The shares of the signal that a good and a fair result may lose.
  private static final double GOOD = 0.1;
  private static final double FAIR = 0.4;

  /** Traces of which more than this is left are too noisy to show that a result is good. */
  private static final double MOSTLY_LEFT = 0.8;

  private static final double NEAR_THE_NOISE = 1.25;
  private static final double ALL_LEFT = 0.97;
  private static final double LEAST_NOISE = 1e-6;

  /** From the worst to the best. */
  public enum Grade {
    POOR,
    FAIR,
    GOOD;

    public String word() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The noise is that part of the error which neighbouring traces do not share. With too few of
   * those there is no appraisal.
   *
   * @param errors what is left of some of the traces, each with what is left of its neighbour
   * @param period the length of a wavelet, in samples
   */
  public static Optional<Appraisal> of(double error, List<Coherence.Pair> errors, double period) {
    return errors.size() < Coherence.FEWEST_PAIRS || !Double.isFinite(error)
        ? Optional.empty()
        : Optional.of(
            new Appraisal(
                error,
                Math.max(LEAST_NOISE, Math.min(1, error) * (1 - Coherence.of(errors, period)))));
  }

  /** The score of a perfect prediction, in dB. */
  public double allowed() {
    return -10 * Math.log10(noise) + 0.0;
  }

  /** The share of the signal that is lost. */
  public double lost() {
    return error > ALL_LEFT ? 1 : Math.max(0, error - noise) / (1 - noise);
  }

  public Grade grade() {
    return lost() > FAIR
        ? Grade.POOR
        : lost() > GOOD || error > MOSTLY_LEFT ? Grade.FAIR : Grade.GOOD;
  }

  /** The reason for the grade, as a sentence. */
  public String reason() {
    if (error > ALL_LEFT && noise > MOSTLY_LEFT) {
      return "No signal was found. The input may be only noise, or its geometry may be wrong.";
    }
    if (lost() <= GOOD) {
      return error > MOSTLY_LEFT
          ? "The data are mostly noise, so a loss of signal would hardly show."
          : error > NEAR_THE_NOISE * noise
              ? "Only " + percent(lost()) + " of the coherent energy is not predicted."
              : "Hardly more is left unpredicted than the noise.";
    }
    return Faults.text(
        "About %.0f %% of the coherent energy is not predicted. Check the velocities, the apertures and the statics.",
        100 * lost());
  }

  /** A share of the energy, for the user. */
  public static String percent(double share) {
    return Numbers.brief("", Numbers.round(100 * share, 2)) + " %";
  }
}
