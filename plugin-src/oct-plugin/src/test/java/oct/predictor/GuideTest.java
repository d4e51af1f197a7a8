package oct.predictor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;
import org.junit.jupiter.api.Test;

class GuideTest {
  private static final TimeAxis TIME = new TimeAxis(500, 0.004, 0);
  private static final Position NODE = new Position(Vector2.ZERO, new Vector2(750, 0));
  private static final Guide GUIDE =
      Guide.around(
          VelocityField.uniform(
              new VelocityFunction(new double[] {0, 2}, new double[] {1500, 2500})),
          0.1);

  @Test
  void takesTheVelocityOfTheZeroOffsetTime() {
    // At 1 s it is 2000 m/s, and that hyperbola reaches 1500 m at 1.25 s.
    VelocityRange range = at(1.25, new VelocityRange(1000, 5000));

    assertThat(range.slowest()).isCloseTo(1800, withinPercentage(0.5));
    assertThat(range.fastest()).isCloseTo(2200, withinPercentage(0.5));
  }

  @Test
  void staysWithinTheUsersRange() {
    assertThat(at(1.25, new VelocityRange(1900, 2100))).isEqualTo(new VelocityRange(1900, 2100));
  }

  private static VelocityRange at(double seconds, VelocityRange limits) {
    return GUIDE.corridor(NODE, TIME, limits).get((int) TIME.indexOf(seconds));
  }
}
