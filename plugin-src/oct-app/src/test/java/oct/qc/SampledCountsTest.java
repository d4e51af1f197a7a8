package oct.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import oct.survey.Hash;
import oct.survey.Vector2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledCountsTest {
  @ParameterizedTest
  @CsvSource({"100, false, 0", "800, true, 1"})
  void countsTheBinsOfASquareThatIsCoveredThreeTimes(int side, boolean estimate, double percent) {
    SampledCounts counts = new SampledCounts();
    long bins = (long) side * side;
    for (int i = 0; i < 3 * bins; i++) {
      counts.add(Hash.of(0, new Vector2(i % side, i / side % side)));
    }

    assertThat(counts.isEstimate()).isEqualTo(estimate);
    assertThat(counts.distinct()).isCloseTo(bins, withinPercentage(percent));
    assertThat(counts.repeats()).isCloseTo(2 * bins, withinPercentage(percent));
    assertThat(counts.statistics().getMin()).isEqualTo(3);
  }
}
