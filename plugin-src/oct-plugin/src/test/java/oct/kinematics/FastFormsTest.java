package oct.kinematics;

import static oct.kinematics.Sighting.CLOSE;
import static oct.kinematics.Sighting.TRACES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import oct.device.Program;
import oct.device.Session;
import oct.device.Shape;
import oct.device.Variant;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The operator in floats, in Java and in OpenCL, against the paper's equations. */
class FastFormsTest {
  private static final Program TIMES =
      new Program(
          FastFormsTest.class,
          List.of("operator.cl", "times.cl"),
          Program.constantsOf(Traveltime.class));

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 8})
  void theSurface(int parameters) {
    for (Sighting seen : Sighting.some(parameters)) {
      assertThat(seen.each(at -> Traveltime.timeAt(seen.surface(), at)))
          .containsExactly(seen.times(), CLOSE);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theKernels(Shape shape) {
    try (Session session = new Session(Variant.device(), shape, 1)) {
      for (int parameters : new int[] {3, 5, 8}) {
        for (Sighting seen : Sighting.some(parameters)) {
          session
              .kernel(TIMES, "times")
              .set("given", seen.event())
              .set("t0", seen.t0())
              .set("h0", seen.h0())
              .set("count", TRACES)
              .set("at", seen.geometry())
              .set("to", session.buffer("to").clear(4 * TRACES))
              .run(1, job -> 1);
          float[] rows = session.buffer("to").readFloats(4 * TRACES);

          for (int form = 0; form < (parameters == 3 ? 3 : 1); form++) {
            assertThat(Arrays.copyOfRange(rows, form * TRACES, (form + 1) * TRACES))
                .containsExactly(seen.times(), CLOSE);
          }
          assertThat(Arrays.copyOfRange(rows, 3 * TRACES, 4 * TRACES))
              .containsExactly(seen.misses(), CLOSE);
        }
      }
    }
  }

  /** At zero offset a diffraction's time is the hyperbola of its distance, however far. */
  @Test
  void aCurvatureOfS0IsADiffraction() {
    Event apex =
        Event.isotropic(
            new Position(Vector2.ZERO, Vector2.ZERO), 2 * 600 / 2000.0, Vector2.ZERO, 2000);

    assertThat(
            Trajectory.through(apex)
                .timeAt(new Position(new Vector2(480, 640), Vector2.ZERO), apex.slowness()))
        .isCloseTo(2 * 1000 / 2000.0, within(1e-12));
  }
}
