package oct.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import oct.survey.Appraisal.Grade;
import org.junit.jupiter.api.Test;

class AppraisalTest {
  private static final int SAMPLES = 600;
  private static final double PERIOD = 12;

  private final Random random = new Random(1);

  /** Unit power, in a band about the period. */
  private float[] bandLimited() {
    float[] samples = new float[SAMPLES + 10];
    int waves = 200;
    for (int wave = 0; wave < waves; wave++) {
      double frequency = 2 * Math.PI / PERIOD * (0.3 + 1.4 * random.nextDouble());
      double phase = 2 * Math.PI * random.nextDouble();
      for (int s = 0; s < samples.length; s++) {
        samples[s] += (float) (Math.sqrt(2.0 / waves) * Math.cos(frequency * s + phase));
      }
    }
    return samples;
  }

  /** Neighbours that share so much of their power, with a dip between them. */
  private List<Coherence.Pair> pairs(double shared) {
    return Stream.generate(
            () -> {
              float[] signal = bandLimited();
              return new Coherence.Pair(mixed(signal, 0, shared), mixed(signal, 3, shared));
            })
        .limit(40)
        .toList();
  }

  private float[] mixed(float[] signal, int delay, double shared) {
    return ArrayMath.add(
        ArrayMath.mul((float) Math.sqrt(shared), ArrayMath.copy(SAMPLES, delay, signal)),
        ArrayMath.mul((float) Math.sqrt(1 - shared), ArrayMath.copy(SAMPLES, bandLimited())));
  }

  @Test
  void anErrorOfNoiseAloneIsGoodHoweverLargeTheLeakageLooks() {
    Appraisal appraisal = Appraisal.of(0.46, pairs(0), PERIOD).orElseThrow();
    assertThat(appraisal.noise()).isCloseTo(0.46, within(0.02));
    assertThat(appraisal.grade()).isEqualTo(Grade.GOOD);
  }

  @Test
  void theSameErrorIsPoorIfNeighboursShareIt() {
    Appraisal appraisal = Appraisal.of(0.46, pairs(1), PERIOD).orElseThrow();
    assertThat(appraisal.noise()).isLessThan(0.02);
    assertThat(appraisal.grade()).isEqualTo(Grade.POOR);
  }

  @Test
  void aSmallLossUnderLessNoiseIsGoodAndIsNamed() {
    assertThat(new Appraisal(0.06, 0.01).grade()).isEqualTo(Grade.GOOD);
    assertThat(new Appraisal(0.06, 0.01).reason()).startsWith("Only 5.1 %");
  }

  @Test
  void predictingNothingIsNeverGood() {
    Appraisal appraisal = Appraisal.of(1, pairs(0), PERIOD).orElseThrow();
    assertThat(appraisal.grade()).isEqualTo(Grade.POOR);
    assertThat(appraisal.reason()).contains("No signal");
  }

  @Test
  void coherenceGrowsWithWhatIsSharedAndNeverPassesIt() {
    List<Double> shares = List.of(0.0, 0.6, 0.8, 0.95);
    List<Double> measured =
        shares.stream().map(share -> Coherence.of(pairs(share), PERIOD)).toList();
    assertThat(measured)
        .isSorted()
        .doesNotHaveDuplicates()
        .zipSatisfy(shares, (found, share) -> assertThat(found).isLessThan(share + 0.03));
  }

  @Test
  void aFewTracesGiveNoVerdict() {
    assertThat(Appraisal.of(0.5, pairs(0).subList(0, 3), PERIOD)).isEmpty();
  }
}
