package oct.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import oct.flow.Parameters;
import oct.method.events.Choices;
import oct.method.events.LatticeMethod;
import oct.method.events.LatticeSettings;
import oct.survey.LengthUnit;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;
import oct.tuning.Outcome.Witness;
import org.junit.jupiter.api.Test;

/** The tuner on made-up blind tests, whose errors depend on the apertures alone. */
class TunerTest {
  private static final int TRACES = 100;
  private static final double STEP = Math.log(1.35);

  @Test
  void findsAGainThatNeedsBothAperturesWider() {
    Tuner tuner = tuner((midpoint, offset) -> Math.min(midpoint, offset) > 1.5 ? 5 : 0);

    tuner.tryBreadth();
    tuner.improve(2);

    assertThat(steps(tuner.result())).containsExactly(2, 2);
  }

  @Test
  void aSecondRoundWidensNoFurtherOnDoubtfulWins() {
    Tuner once = tuner((midpoint, offset) -> 1.5 * midpoint);
    Tuner twice = tuner((midpoint, offset) -> 1.5 * midpoint);

    once.improve(1);
    twice.improve(2);

    assertThat(steps(once.result())[0]).isPositive();
    assertThat(steps(twice.result())).isEqualTo(steps(once.result()));
  }

  /** The gain is that of so many steps in each aperture, in standard errors of one step. */
  private static Tuner tuner(DoubleBinaryOperator gain) {
    return new Tuner(
        new Choices(40, new VelocityRange(1500, 3000), new Reach(100, 200)),
        choices ->
            LatticeSettings.read(
                new Parameters(Map.of()), choices, new TimeAxis(500, 0.004, 0), LengthUnit.METRES),
        (method, referee) -> {
          int[] steps = steps(method);
          Map<Long, Witness> witnesses = new HashMap<>();
          for (long trace = 0; trace < TRACES; trace++) {
            double scatter = (trace % 2 == 0 ? 1 : -1) * (steps[0] + steps[1]);
            double error =
                100 + scatter - gain.applyAsDouble(steps[0], steps[1]) / Math.sqrt(TRACES);
            witnesses.put(trace, new Witness(0, 1, 10, new float[0], new float[0], 200, error));
          }
          return new Outcome(method, witnesses, List.of());
        });
  }

  private static int[] steps(LatticeMethod method) {
    Reach reach = method.stackApertures().largest();
    return new int[] {
      (int) Math.round(Math.log(reach.midpoint() / 100) / STEP),
      (int) Math.round(Math.log(reach.halfOffset() / 200) / STEP)
    };
  }
}
