package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edu.mines.jtk.util.ArrayMath;
import java.util.List;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;

class WavefieldTest {
  private static final TimeAxis TIME = new TimeAxis(450, 0.001, 0);

  /** The interface lies midway between two rows of cells. */
  private static final double DEPTH = 32.5 * Wavefield.CELL;

  private static Wavefield halfSpaces(double below) {
    return new Wavefield((x, z) -> z < DEPTH ? 2000 : below, 400, 300, 20);
  }

  private static float[] trace(Wavefield earth, double source, double receiver) {
    return earth.trace(Position.between(new Vector2(source, 0), new Vector2(receiver, 0)), TIME);
  }

  private static double peakTime(float[] samples) {
    int[] at = new int[1];
    ArrayMath.max(samples, at);
    return TIME.timeAt(at[0]);
  }

  @Test
  void aReflectionArrivesFromTheImageOfTheSource() {
    Wavefield earth = halfSpaces(2200);
    for (double offset : List.of(0.0, 100.0, 300.0)) {
      // In two dimensions the phase is turned by 45 degrees, which delays the peak a tenth of a
      // period.
      assertThat(peakTime(trace(earth, 50, 50 + offset)))
          .isCloseTo(Math.hypot(offset, 2 * DEPTH) / 2000 + 0.005, within(0.002));
    }
  }

  @Test
  void itsAmplitudeIsThatOfTheReflectionCoefficient() {
    float hard = ArrayMath.max(trace(halfSpaces(2400), 200, 200));
    float soft = ArrayMath.min(trace(halfSpaces(1800), 200, 200));
    assertThat((double) hard / soft)
        .isCloseTo((400 / 4400.0) / (-200 / 3800.0), withinPercentage(5));
  }

  @Test
  void sourceAndReceiverMayChangePlacesOverFaultedBeds() {
    Wavefield earth = new Wavefield(new FaultedBeds(400, 300, 3)::velocityAt, 400, 300, 20);
    float[] there = trace(earth, 50, 325);
    float peak = ArrayMath.max(there);
    assertThat(peak).isPositive();
    assertThat(trace(earth, 325, 50)).containsExactly(there, within(0.01f * peak));
  }
}
