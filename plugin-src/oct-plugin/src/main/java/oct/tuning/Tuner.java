package oct.tuning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import oct.predictor.NodeEvents;
import oct.predictor.Stacker;
import oct.predictor.Trials;
import oct.tuning.BlindTest.Referee;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;

/** Holds the best choices of any method, and sets each challenger against them in a blind test. */
final class Tuner<C, P extends Stacker<?>> implements Trials<C> {
  /** In standard errors. A trial is given up when it is this far behind. */
  private static final double HOPELESS = 2;

  /**
   * Until this share of a test is done, it has seen too few shots to know its own error, and needs
   * one more.
   */
  private static final double EARLY = 0.25;

  private final Function<C, P> predictorOf;
  private final BiFunction<P, Referee, Outcome> test;
  private final Set<Record> tried = new HashSet<>();
  private final boolean isSparse;
  private final boolean areCheap;
  private C choices;
  private Outcome best;

  Tuner(
      C first,
      Function<C, P> predictorOf,
      BiFunction<P, Referee, Outcome> test,
      boolean isSparse,
      boolean areCheap) {
    this.predictorOf = predictorOf;
    this.test = test;
    this.isSparse = isSparse;
    this.areCheap = areCheap;
    choices = first;
    P predictor = predictorOf.apply(first);
    tried.add(predictor.settings());
    best = test.apply(predictor, Referee.NONE);
  }

  @Override
  public boolean attempt(C changed, double lead) {
    P predictor = predictorOf.apply(changed);
    if (!tried.add(predictor.settings())) {
      return false;
    }
    // A change that will end with the needed lead has √share of it by now, give or take the rest.
    Outcome outcome =
        test.apply(
            predictor,
            (soFar, share) ->
                soFar.leadOver(best)
                    < lead * Math.sqrt(share)
                        - (share < EARLY ? HOPELESS + 1 : HOPELESS) * Math.sqrt(1 - share));
    double margin = outcome.leadOver(best);
    LogManager.getLogger(Tuner.class)
        .printf(
            Level.DEBUG,
            "%+5.1f standard errors, %s: %s",
            margin,
            margin > lead ? "kept" : "dropped",
            changed);
    if (margin > lead) {
      choices = changed;
      best = outcome;
    }
    return margin > lead;
  }

  @Override
  public boolean settleFor(C changed, double loss) {
    P predictor = predictorOf.apply(changed);
    Outcome outcome =
        predictor.settings().equals(predictorOf.apply(choices).settings())
            ? best
            : test.apply(predictor, Referee.NONE);
    tried.add(predictor.settings());
    boolean isKept = outcome.decibels() >= best.decibels() - loss;
    LogManager.getLogger(Tuner.class)
        .printf(
            Level.DEBUG,
            "%+5.1f dB, %s: %s",
            outcome.decibels() - best.decibels(),
            isKept ? "kept" : "dropped",
            changed);
    if (isKept) {
      choices = changed;
      best = outcome;
    }
    return isKept;
  }

  @Override
  public C choices() {
    return choices;
  }

  @Override
  public double decibels() {
    return best.decibels();
  }

  @Override
  public double leadOverSilence() {
    return best.leadOverSilence();
  }

  @Override
  public double gap() {
    return best.gap();
  }

  @Override
  public double fold() {
    return best.fold();
  }

  @Override
  public List<NodeEvents> events() {
    return best.events();
  }

  @Override
  public boolean isSparse() {
    return isSparse;
  }

  @Override
  public boolean areCheap() {
    return areCheap;
  }

  Outcome best() {
    return best;
  }
}
