package oct.method.events;

import static oct.kinematics.Sighting.TRACES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import oct.device.Loops;
import oct.kinematics.Sighting;
import oct.survey.TimeAxis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EventLoopsTest {
  @ParameterizedTest
  @EnumSource
  void theWindowsStartAtThePapersTimes(Loops form) {
    Scene scene = new Scene();
    scene.time = new TimeAxis(2000, 0.004, 0);
    Batch batch =
        new Batch(
            scene.predictor(), List.of(Collections.nCopies(TRACES, List.of())), 0, Windows.LENGTH);
    EventLoops loops = form.choose(EventLoops.class, PlainEventLoops::new);
    float[] starts = new float[TRACES];

    for (Sighting seen : Sighting.some(8)) {
      System.arraycopy(seen.geometry(), 0, batch.geometry, 0, 4 * TRACES);
      loops.starts(seen.surface(), batch, 0, TRACES, 0, starts);

      assertThat(starts).containsExactly(seen.times(), Sighting.CLOSE);
    }
  }
}
