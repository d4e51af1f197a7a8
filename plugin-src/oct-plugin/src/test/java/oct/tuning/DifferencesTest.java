package oct.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferencesTest {
  private static final double[] OF_SHOTS = {1, 3, -1, 5, 2};

  /** The mean is 2 and the deviation √5, so Student's t of five values is 2. */
  @ParameterizedTest
  @ValueSource(ints = {1, 10, 1000})
  void tracesThatErrAlikeCountAsOneShot(int traces) {
    Differences gains = new Differences();
    for (int shot = 0; shot < OF_SHOTS.length; shot++) {
      for (int receiver = 0; receiver < traces; receiver++) {
        gains.add(
            Position.between(new Vector2(100 * shot, 0), new Vector2(receiver, 0)),
            1,
            OF_SHOTS[shot]);
      }
    }

    assertThat(gains.significance()).isCloseTo(2, within(1e-9));
  }
}
