package oct.method.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
  /** Wiener's gain is the signal's share of the power, S / (S + N). */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 4, 100})
  void isWienersGainAtAThresholdOfOne(double signalOverNoise) {
    assertThat(gain(1 + signalOverNoise, 1))
        .isCloseTo(signalOverNoise / (1 + signalOverNoise), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 3, 15})
  void isShutUpToTheThresholdAndOpensWithoutAStep(double threshold) {
    assertThat(Gate.gains(new double[] {threshold, 1000}, threshold)).containsExactly(0, 0);
    assertThat(gain(1.001 * threshold, threshold)).isBetween(1e-4, 3e-3);
  }

  @Test
  void aHighGateLeavesAStrongEventWithinOnePercent() {
    assertThat(gain(10 * 15, 15)).isBetween(0.99, 1.0);
  }

  @Test
  void aTermThatNoiseExplainsIsDroppedBesideAStrongMean() {
    assertThat(Gate.gains(new double[] {1e4, 1, 1e4}, 3))
        .containsExactly(new double[] {1, 0, 1}, within(1e-3));
  }

  private static double gain(double power, double threshold) {
    return Gate.gains(new double[] {power}, threshold)[0];
  }
}
