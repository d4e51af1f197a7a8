package oct.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.List;
import oct.device.Engine;
import oct.predictor.Guide;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.survey.Frame;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.junit.jupiter.api.Test;

class AreaTest {
  private static final TimeAxis TIME = new TimeAxis(10_000, 0.001, 0);
  private static final Reach REACH = new Reach(600, 10);

  @Test
  void placesThatReachEightyMegabytesAreReadHalfAtATime() {
    float[] samples = new float[TIME.count()];
    Arrays.fill(samples, 1);
    try (Scratch scratch = new Scratch()) {
      Recordings data = new Recordings(scratch);
      for (int x = 0; x < 2000; x++) {
        Trace trace =
            OutputHeaders.trace(
                OutputHeaders.at(at(x), OutputHeaders.STANDARD),
                new Reconstruction(samples, 1),
                TIME);
        data.add(List.of(new Frame(x, List.of(trace))));
      }
      data.end();
      List<Position> places = List.of(at(500), at(1500));
      var setup =
          new BlindTest.Setup(
              mock(Engine.class),
              data,
              Guide.NONE,
              Withholding.likeTheGaps(data.spool(), places, REACH),
              new Balance(List.of(new Recorded(at(0), samples)), TIME));
      Area area = new Area(setup, 0, false);
      area.centres.addAll(places);

      assertThat(area.around(places, REACH)).isEmpty();
      assertThat(area.halves())
          .hasSize(2)
          .allSatisfy(
              half -> assertThat(half.around(List.copyOf(half.centres), REACH)).isPresent());
    }
  }

  private static Position at(double x) {
    return new Position(new Vector2(x, 0), new Vector2(100, 0));
  }
}
