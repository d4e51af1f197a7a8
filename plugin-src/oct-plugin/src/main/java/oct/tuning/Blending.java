package oct.tuning;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.predictor.BlendTrials;
import oct.predictor.BlendWeights;
import oct.predictor.Stacker;
import org.apache.logging.log4j.LogManager;

/** The search for a second predictor, and the weights of its blend with the first. */
final class Blending<C> implements BlendTrials<C> {
  /**
   * The ways to damp the weights towards two constants, of which the one that holds best on other
   * shots is taken. So weights vary only where the blind test shows a gain.
   */
  private static final List<Double> DAMPINGS = List.of(100.0, 1e-1, 1e-2, 1e-3, 1e-4);

  /**
   * In dB. A first predictor that the blend beats by this much has been misled by energy that it
   * cannot hold. What it adds in one band at the test's places does not hold in the output.
   */
  private static final double MISLED = 5;

  /** What the latest weights gained, in dB. */
  private double gain;

  private final Outcome first;
  private final Tuner<C, Stacker<?>> tuner;

  // The second predictor's own outcome: in the latest trial, and with the best choices.
  private Outcome latest = new Outcome();
  private Outcome best;

  Blending(
      BlindTest test, Outcome first, C start, Function<C, Stacker<?>> secondOf, Runnable onTrial) {
    this.first = first;
    tuner =
        new Tuner<>(
            start,
            secondOf,
            (second, referee) -> {
              latest =
                  test.follow(
                      second,
                      first,
                      (soFar, share) -> referee.isHopeless(plainBlend(soFar), share));
              onTrial.run();
              return plainBlend(latest);
            },
            false,
            false);
    best = latest;
  }

  @Override
  public C choices() {
    return tuner.choices();
  }

  @Override
  public boolean attempt(C changed, double lead) {
    boolean won = tuner.attempt(changed, lead);
    best = won ? latest : best;
    return won;
  }

  @Override
  public Weighing weigh(BlendWeights form) {
    Outcome second = best;
    Outcome alone = second.with((address, own) -> own.predictedAs(firstAt(address).predicted()));
    double[] plain = plainWeights(second);
    double[] usual = toArray(BlendWeights.constant(plain[0], plain[1]));
    Regression regression = new Regression(usual.length);
    second
        .witnesses()
        .forEach((address, own) -> regression.add(own, termsOf(form, firstAt(address), own)));
    List<Double> ways =
        tuner.decibels() > alone.decibels() + MISLED ? DAMPINGS.subList(0, 1) : DAMPINGS;
    double[] dampings =
        ways.stream()
            .flatMap(
                ofCurves ->
                    ways.stream()
                        .map(
                            ofTrends ->
                                IntStream.range(0, usual.length)
                                    .mapToDouble(
                                        i ->
                                            i % BlendWeights.EACH < BlendWeights.KNOTS
                                                ? ofCurves
                                                : ofTrends)
                                    .toArray()))
            .min(Comparator.comparingDouble(some -> regression.blindError(usual, some)))
            .orElseThrow();
    double[] fitted = regression.weights(usual, dampings);
    gain =
        Outcome.decibels(
            regression.error(toArray(BlendWeights.constant(1, 0))),
            regression.blindError(usual, dampings));
    BlendWeights weights =
        form.with(
            DoubleStream.of(fitted).mapToObj(weight -> Math.rint(1000 * weight) / 1000).toList());
    Outcome blended =
        second.with(
            (address, own) ->
                own.predictedAs(
                    weights.blend(
                        firstAt(address).predicted(),
                        own.predicted(),
                        firstAt(address).prediction().distance())));

    Weighing weighing = new Weighing(weights.numbers(), gain, blended.leadOver(alone));
    LogManager.getLogger(Blending.class).debug("{}", weighing);
    return weighing;
  }

  double gain() {
    return gain;
  }

  private static List<float[]> termsOf(BlendWeights form, Witness one, Witness other) {
    List<float[]> terms = new ArrayList<>();
    for (Witness part : List.of(one, other)) {
      terms.addAll(form.terms(part.predicted(), one.prediction().distance()));
    }
    return terms;
  }

  /** With one weight for each, which is enough to compare two trials. */
  private Outcome plainBlend(Outcome second) {
    double[] weights = plainWeights(second);
    return second.with(
        (address, own) ->
            own.predictedAs(
                ArrayMath.add(
                    ArrayMath.mul((float) weights[0], firstAt(address).predicted()),
                    ArrayMath.mul((float) weights[1], own.predicted()))));
  }

  private double[] plainWeights(Outcome second) {
    Regression regression = new Regression(2);
    second
        .witnesses()
        .forEach(
            (address, own) ->
                regression.add(own, List.of(firstAt(address).predicted(), own.predicted())));
    return regression.weights(new double[] {1, 0}, new double[] {1e-7, 1e-7});
  }

  private static double[] toArray(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Witness firstAt(long address) {
    return Objects.requireNonNull(first.witnesses().get(address));
  }
}
