package oct.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import oct.flow.Parameters;
import oct.predictor.BlendTrials;
import oct.predictor.Methods;
import oct.predictor.Predictor;
import oct.predictor.Stacker;
import oct.predictor.Trials;
import oct.predictor.Tuning;
import oct.spool.Recordings;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;
import org.junit.jupiter.api.Test;

/**
 * The default method's tuning on made-up blind tests, whose errors depend on the apertures alone.
 */
class TunerTest {
  private static final int TRACES = 100;
  private static final double STEP = Math.log(1.35);

  @Test
  void findsAGainThatNeedsBothAperturesWider() {
    assertThat(
            steps(
                tuned(
                    (midpoint, offset) ->
                        Math.min(midpoint, offset) > 1.5 ? 5 : midpoint < 0 ? -5 : 0,
                    true,
                    true)))
        .containsExactly(2, 2);
  }

  @Test
  void aSecondRoundWidensNoFurtherOnDoubtfulWins() {
    int[] once = steps(tuned((midpoint, offset) -> 1.5 * midpoint, false, false));
    int[] twice = steps(tuned((midpoint, offset) -> 1.5 * midpoint, false, true));

    assertThat(once[0]).isPositive();
    assertThat(twice).isEqualTo(once);
  }

  /** The gain is that of so many steps in each aperture, in standard errors of one step. */
  private static Predictor<?> tuned(DoubleBinaryOperator gain, boolean isSparse, boolean areCheap) {
    BiFunction<Predictor<?>, BlindTest.Referee, Outcome> test =
        (predictor, referee) -> {
          int[] steps = steps(predictor);
          Map<Long, Witness> witnesses = new HashMap<>();
          for (long trace = 0; trace < TRACES; trace++) {
            double scatter = (trace % 2 == 0 ? 1 : -1) * (steps[0] + steps[1]);
            double error =
                100 + scatter - gain.applyAsDouble(steps[0], steps[1]) / Math.sqrt(TRACES);
            witnesses.put(
                trace,
                new Witness(
                    Position.between(new Vector2((double) trace, 0), Vector2.ZERO),
                    1,
                    new float[0],
                    new Reconstruction(new float[0], 10),
                    200,
                    error));
          }
          return new Outcome(witnesses, Map.of());
        };
    Tuning tuning =
        new Tuning() {
          @Override
          public Recordings data() {
            throw new AssertionError("it needs only the sample");
          }

          @Override
          public Optional<VelocityRange> guided() {
            return Optional.of(new VelocityRange(1500, 3000));
          }

          @Override
          public Optional<Predictor<?>> draft() {
            return Optional.empty();
          }

          @Override
          public boolean hasSurface() {
            return false;
          }

          @Override
          public double decibels() {
            return 3;
          }

          @Override
          public <C> BlendTrials<C> blend(C first, Function<C, Stacker<?>> secondOf) {
            throw new AssertionError("a guide leaves the waves out");
          }

          @Override
          public <C> Trials<C> begin(
              Function<Start, C> first, Function<C, Predictor<?>> predictorOf) {
            return new Tuner<>(
                first.apply(new Start(List.of(), new Reach(100, 200))),
                predictorOf,
                test,
                isSparse,
                areCheap);
          }
        };
    Parameters given = new Parameters(Map.of("band", "40"));
    return Methods.askedFor(given)
        .choose(given, new TimeAxis(500, 0.004, 0), LengthUnit.METRES, tuning);
  }

  private static int[] steps(Predictor<?> predictor) {
    Reach reach = predictor.stackReach();
    return new int[] {
      (int) Math.round(Math.log(reach.midpoint() / 100) / STEP),
      (int) Math.round(Math.log(reach.halfOffset() / 200) / STEP)
    };
  }
}
