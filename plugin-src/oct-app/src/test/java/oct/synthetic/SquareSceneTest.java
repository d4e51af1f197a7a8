package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquareSceneTest {
  @Test
  void thePapersLayoutHasThePapersCounts() {
    Layout shots = SquareScene.PAPER.recorded().layout();
    Layout gathers = SquareScene.PAPER.truth().layout();

    assertThat(shots.frames()).isEqualTo(16 * 16);
    assertThat(shots.tracesPerFrame()).isEqualTo(76 * 76);
    assertThat(gathers.traces()).isEqualTo(151 * 151 * 49);
    var corner = new Vector2(3000, 3000);
    assertThat(shots.frame().apply(255)).endsWith(Position.between(corner, corner));
    assertThat(gathers.frame().apply(151 * 151 - 1))
        .endsWith(new Position(corner, new Vector2(1200, 0)));
  }

  @ParameterizedTest
  @CsvSource({"100,50", "100,5000", "3000,50", "3000,551", "20000,551", "20000,3000"})
  void everyCornerOfAnySurveyLiesAboveEvents(double size, int samples) {
    for (int seed = 0; seed < 10; seed++) {
      Survey truth = new SquareScene(size, 100, 50, samples, 15, 0, seed).truth();
      for (int bin : new int[] {0, truth.layout().frames() - 1}) {
        List<Position> gather = truth.layout().frame().apply(bin);
        float[] trace = truth.earth().trace(gather.get(0), truth.time());

        assertThat(energy(trace)).isGreaterThan(1);
      }
    }
  }

  @Test
  void noiseHasItsStrengthAndTheWaveletsBand() {
    var time = new TimeAxis(300, 0.004, 0);
    Noise noise = Noise.inBand(0.5, 15, time);
    var random = new SplittableRandom(1);
    double energy = 0;
    double neighbours = 0;
    for (int trace = 0; trace < 500; trace++) {
      float[] samples = new float[time.count()];
      noise.addTo(samples, random);
      energy += energy(samples);
      for (int i = 5; i < samples.length; i++) {
        neighbours += samples[i] * samples[i - 5];
      }
    }

    assertThat(Math.sqrt(energy / 500 / 300)).isCloseTo(0.5, within(0.01));
    // The autocorrelation of a Ricker wavelet, at a lag of 20 ms.
    double u = Math.pow(Math.PI * 15 * 0.02, 2);
    assertThat(neighbours / 295 / (energy / 300))
        .isCloseTo((1 - 2 * u + u * u / 3) * Math.exp(-u / 2), within(0.02));
  }

  private static double energy(float[] samples) {
    double energy = 0;
    for (float sample : samples) {
      energy += sample * sample;
    }
    return energy;
  }
}
