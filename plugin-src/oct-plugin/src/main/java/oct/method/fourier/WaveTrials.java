package oct.method.fourier;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import oct.predictor.BlendTrials;
import oct.predictor.BlendWeights;
import oct.survey.Reach;
import oct.survey.VelocityRange;

/** Which settings of the waves are tried, in what order, and whether they are worth having. */
public final class WaveTrials {
  /** In standard errors. */
  private static final double CLEAR = 0.7;

  private static final double BEYOND_DOUBT = 1.5;

  /** In dB. A blend that gains less is not worth the waves' time. */
  private static final double WORTHWHILE = 0.02;

  /**
   * In dB. Where the waves gain less, their settings hardly matter, and only a cheaper one is
   * tried.
   */
  private static final double MUCH = 0.15;

  /** In dB. A round that gains this much gets another. */
  private static final double HANDSOME = 0.5;

  private static final int MOST_ROUNDS = 3;
  private static final int MOST_STEPS = 3;

  /** A slice holds about so many periods of the highest frequency. */
  private static final double PERIODS = 9;

  /**
   * What the waves must keep within.
   *
   * @param allEnergy whether they may be steeper in offset than the velocities allow
   */
  public record Limits(
      Reach smallest,
      Reach largest,
      double midpointSlope,
      VelocityRange velocities,
      boolean allEnergy) {
    /** The slowest and the fastest reflections part by this much, at the longest offsets. */
    double offsetSlope() {
      return allEnergy
          ? Double.POSITIVE_INFINITY
          : 1 / velocities.slowest() - 1 / velocities.fastest();
    }

    WaveSettings hold(WaveSettings free) {
      return new WaveSettings(
          free.patch().or(smallest).within(largest),
          free.seconds(),
          Math.min(free.midpointSlope(), midpointSlope),
          Math.min(free.offsetSlope(), offsetSlope()));
    }
  }

  private final BlendTrials<WaveSettings> trials;
  private final BlendWeights form;
  private final Limits limits;

  public WaveTrials(BlendTrials<WaveSettings> trials, BlendWeights form, Limits limits) {
    this.trials = trials;
    this.form = form;
    this.limits = limits;
  }

  /** Where the trials start, beside events of that aperture and steepest slope, in that band. */
  public static WaveSettings first(Reach aperture, double maxSlope, double band, Limits limits) {
    double slowness = 1 / limits.velocities.slowest();
    // The events leave out the steepest energy, which is the weakest.
    double slope = Math.max(0.5 * slowness, 1.8 * maxSlope);
    return limits.hold(
        new WaveSettings(
            aperture.times(1.1), PERIODS / band, slope, Math.min(0.3 * slowness, slope / 5)));
  }

  public WaveSettings choices() {
    return trials.choices();
  }

  /** Makes the trials, and gives the weights unless the waves are neither wanted nor of use. */
  public Optional<BlendTrials.Weighing> finish(boolean wanted) {
    if (limits.allEnergy) {
      // Ground roll may be ten times slower than any reflection, so small steps would not find it.
      WaveSettings start = choices();
      for (double steeper : List.of(5.0, 12.0, 30.0)) {
        attempt(
            any -> start.steeper(0.7, steeper).scaled(1, Math.min(1, 7 / steeper)).longer(2),
            CLEAR);
      }
    }
    BlendTrials.Weighing weighing = trials.weigh(form);
    if (!wanted && weighing.decibels() < WORTHWHILE) {
      return Optional.empty();
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = weighing.decibels();
      if (before > MUCH) {
        varyAll();
      } else {
        attempt(old -> old.scaled(0.55, 1), 0);
      }
      weighing = trials.weigh(form);
      if (weighing.decibels() < before + HANDSOME) {
        break;
      }
    }
    return wanted || (weighing.decibels() >= WORTHWHILE && weighing.lead() > BEYOND_DOUBT)
        ? Optional.of(weighing)
        : Optional.empty();
  }

  private void varyAll() {
    // The test sees wider gaps than the job will, and so leans towards a patch that is too wide.
    if (attempt(old -> old.scaled(1 / 1.5, 1), -BEYOND_DOUBT)) {
      climb(old -> old.scaled(1 / 1.5, 1));
    } else {
      attempt(old -> old.scaled(1.5, 1), BEYOND_DOUBT);
    }
    vary(factor -> old -> old.scaled(1, factor), 1 / 1.4);
    vary(factor -> old -> old.steeper(factor, 1), 1 / 2.0);
    vary(factor -> old -> old.steeper(1, factor), 1 / 1.7);
    vary(factor -> old -> old.longer(factor), 1.5);
  }

  /** Steps by a factor while that wins, or else by its inverse. */
  private void vary(DoubleFunction<UnaryOperator<WaveSettings>> change, double factor) {
    if (!climb(change.apply(factor))) {
      climb(change.apply(1 / factor));
    }
  }

  private boolean climb(UnaryOperator<WaveSettings> step) {
    int steps = 0;
    while (steps < MOST_STEPS && attempt(step, CLEAR)) {
      steps++;
    }
    return steps > 0;
  }

  private boolean attempt(UnaryOperator<WaveSettings> change, double lead) {
    return trials.attempt(limits.hold(change.apply(choices())), lead);
  }
}
