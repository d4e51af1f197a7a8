package oct.method.events;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import oct.predictor.Trials;
import oct.predictor.Tuning;
import oct.survey.Reach;
import oct.survey.VelocityRange;

/**
 * Which changes of the default method's choices are tried, in what order, and by how much each must
 * win.
 */
final class TrialOrder {
  /** In standard errors. */
  private static final double CLEAR = 1;

  /** A limit may cost events in the places that the test did not see, so it must win by more. */
  private static final double BEYOND_DOUBT = 2.5;

  private static final double APERTURE_STEP = 1.35;
  private static final double WIDE_SEARCH = 1.7;
  private static final double HIGH_GATE = 5;
  private static final int AMPLE_EVENTS = 6;
  private static final double SHUT = 15;
  private static final double HANDSOME_DECIBELS = 1;
  private static final double NOISY_DECIBELS = 5;
  private static final double SLIGHT_DECIBELS = 0.25;
  private static final double GROWTH = 1.6;

  /** The least offset aperture, in widths of the gap at the near offsets. */
  private static final double BEYOND_THE_GAP = 1.65;

  /** The sine beyond which moveout stretches a wavelet by over a tenth. */
  private static final double OBLIQUE = 0.45;

  private static final int MOST_ROUNDS = 3;
  private static final int MOST_STEPS = 4;

  /** At this fold the stack draws from its traces, and a larger aperture adds none. */
  private static final double FULL_FOLD = 2500;

  private final Trials<Choices> trials;

  TrialOrder(Trials<Choices> trials) {
    this.trials = trials;
  }

  /** Takes the range that predicts best, and narrows it to the events that were found. */
  void findVelocities(List<VelocityRange> candidates) {
    for (VelocityRange range : candidates) {
      attempt(next -> next.velocities = range, CLEAR);
    }
    if (trials.leadOverSilence() > BEYOND_DOUBT) {
      VelocityRange filled =
          VelocityRanges.filledBy(trials.events()).orElse(trials.choices().velocities);
      attempt(next -> next.velocities = filled, -CLEAR);
    }
  }

  /** Takes the large steps that sparse data call for. */
  TrialOrder open() {
    if (trials.isSparse()) {
      tryCaution();
      tryBreadth();
    }
    return this;
  }

  Choices choices() {
    return trials.choices();
  }

  /** Widens an aperture that hardly spans the gaps, in which no other trial could show anything. */
  void spanTheGaps() {
    double factor = 1;
    for (int step = 0;
        step < MOST_STEPS
            && trials.decibels() < HANDSOME_DECIBELS
            && trials.gap() > factor * trials.choices().aperture.midpoint() / 2;
        step++) {
      factor *= APERTURE_STEP * APERTURE_STEP;
      factor =
          trials.settleFor(trials.choices().with(scaling(factor, factor)), -HANDSOME_DECIBELS)
              ? 1
              : factor;
    }
  }

  /** Makes all the other trials, and gives the choices that they come to. */
  Choices finish(Optional<Tuning.NearOffsets<Choices>> near, boolean isTimeLapse) {
    improve(trials.areCheap() ? 2 : 1);
    if (trials.fold() < FULL_FOLD) {
      // Deep events are flatter and noisier than shallow ones.
      attempt(next -> next.growth = GROWTH, BEYOND_DOUBT);
    }
    if (isTimeLapse) {
      // A change is small and weak, so the test hardly feels it being smoothed away.
      trials.settleFor(trials.choices().with(scaling(1 / APERTURE_STEP, 1)), SLIGHT_DECIBELS);
    }
    near.filter(any -> trials.leadOverSilence() > BEYOND_DOUBT).ifPresent(this::extrapolate);
    // With no signal to lose, the test cannot tell the gates apart. A high one invents least.
    return trials.leadOverSilence() < BEYOND_DOUBT
        ? trials.choices().with(next -> next.gate = Math.max(next.gate, SHUT))
        : trials.choices();
  }

  /**
   * Tries what carries events to offsets nearer than any recorded. The rest of the output may pay a
   * little for it.
   */
  private void extrapolate(Tuning.NearOffsets<Choices> near) {
    Reach tuned = trials.choices().aperture;
    Reach spanning =
        tuned.or(new Reach(0, Math.min(BEYOND_THE_GAP * near.width() / 2, 2 * tuned.halfOffset())));
    TrialOrder own =
        new TrialOrder(
            near.trialsFrom()
                .apply(
                    trials
                        .choices()
                        .with(
                            next -> {
                              next.aperture = spanning;
                              // The test reaches too short a way to show the need of these two.
                              next.centred =
                                  Spreading.obliquityIn(
                                          near.nearest(), near.time(), next.velocities.slowest())
                                      > OBLIQUE;
                              next.spreading = Spreading.powerIn(near.nearest(), near.time());
                            })));
    own.attempt(next -> next.centred = true, CLEAR);

    own.attempt(next -> next.searchScale = 1, CLEAR);
    own.attempt(next -> next.parameters = 3, CLEAR);
    trials.settleFor(own.choices(), HANDSOME_DECIBELS + 10 * near.share());
  }

  /**
   * Sparse, noisy data punish freedom, and no single change shows it. So this tries all the
   * cautious choices at once, and keeps them unless they clearly lose.
   */
  private void tryCaution() {
    attempt(next -> next.reciprocity = !next.reciprocity, CLEAR);
    attempt(
        scaling(0.75, 0.9)
            .andThen(
                next -> {
                  next.steepness = 0.35;
                  next.gate = 1.4;
                  next.searchScale = WIDE_SEARCH;
                  next.surfaceConsistent = true;
                }),
        -CLEAR);
  }

  /** With few traces, the test may miss the gain of a small step in either aperture. */
  private void tryBreadth() {
    double twoSteps = APERTURE_STEP * APERTURE_STEP;
    attempt(scaling(twoSteps, twoSteps), CLEAR);
  }

  /** Goes through all the choices up to so many times, and more while that pays handsomely. */
  private void improve(int rounds) {
    boolean paid = true;
    for (int done = 1; ; done++) {
      Choices before = trials.choices();
      double score = trials.decibels();
      // The test sees thinner data than the job will, so small wins for wider apertures mislead.
      round(paid ? CLEAR : BEYOND_DOUBT);
      paid = trials.decibels() > score + HANDSOME_DECIBELS;
      if (trials.choices().equals(before)
          || (!isNoisy() && trials.decibels() < score + SLIGHT_DECIBELS)
          || done >= (paid ? MOST_ROUNDS : rounds)) {
        return;
      }
    }
  }

  private void round(double leadToWiden) {
    attempt(next -> next.reciprocity = !next.reciprocity, CLEAR);
    attempt(next -> next.surfaceConsistent = !next.surfaceConsistent, 2 * CLEAR);
    Consumer<Choices> raise = next -> next.gate = Math.min(30, next.gate * 2.2);
    if (attempt(raise, trials.choices().gate < HIGH_GATE ? CLEAR : BEYOND_DOUBT)) {
      climb(raise, BEYOND_DOUBT);
    } else {
      climb(next -> next.gate = Math.max(0.7, next.gate / 1.7), CLEAR);
    }
    if (!climb(next -> next.steepness = Math.max(0.02, next.steepness / 2.5), BEYOND_DOUBT)) {
      climb(next -> next.steepness = Math.min(2, 2 * next.steepness), eased(CLEAR));
    }
    if (trials.choices().searchScale == 1) {
      // Under strong noise it gains more than the test can see, so it has the benefit of the doubt.
      attempt(next -> next.searchScale = WIDE_SEARCH, -CLEAR);
    } else {
      attempt(next -> next.searchScale = 1, CLEAR);
    }
    scale(APERTURE_STEP, 1, eased(leadToWiden));
    scale(1, APERTURE_STEP, eased(leadToWiden));
    // The places that the test did not see may have more events. But behind a low gate, a layer
    // without any lets noise through.
    double doubt = trials.choices().gate > HIGH_GATE ? -CLEAR : 0;
    Consumer<Choices> more = next -> next.events = Math.min(8, next.events + 2);
    if (attempt(more, trials.choices().events < AMPLE_EVENTS ? doubt : CLEAR)) {
      climb(more, CLEAR);
    } else {
      climb(next -> next.events = Math.max(1, next.events / 2), CLEAR);
    }
    attempt(next -> next.parameters = next.parameters == 8 ? 3 : 8, BEYOND_DOUBT);
  }

  /**
   * Random noise then makes most of the test's error, and a real gain hardly shows in its score.
   */
  private boolean isNoisy() {
    return trials.choices().gate > HIGH_GATE && trials.decibels() < NOISY_DECIBELS;
  }

  private double eased(double lead) {
    return isNoisy() ? lead / 2 : lead;
  }

  private void scale(double midpoint, double halfOffset, double leadToWiden) {
    boolean grown = false;
    for (int step = 0;
        step < MOST_STEPS
            && trials.fold() < FULL_FOLD
            && attempt(scaling(midpoint, halfOffset), leadToWiden);
        step++) {
      grown = true;
    }
    if (!grown) {
      climb(scaling(1 / midpoint, 1 / halfOffset), CLEAR);
    }
  }

  private static Consumer<Choices> scaling(double midpoint, double halfOffset) {
    return next ->
        next.aperture =
            new Reach(next.aperture.midpoint() * midpoint, next.aperture.halfOffset() * halfOffset);
  }

  private boolean climb(Consumer<Choices> step, double lead) {
    int steps = 0;
    while (steps < MOST_STEPS && attempt(step, lead)) {
      steps++;
    }
    return steps > 0;
  }

  private boolean attempt(Consumer<Choices> change, double lead) {
    return trials.attempt(trials.choices().with(change), lead);
  }
}
