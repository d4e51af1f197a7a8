package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarthTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 75, 120, 200})
  void aPlanesMoveoutIsLevinsHyperbola(double azimuth) {
    var plane = new Scatterer.Plane(Vector2.ZERO, 1000, 40, 30, 1);
    double dip = Math.toRadians(40);
    double apparent = Math.sin(dip) * Math.cos(Math.toRadians(azimuth - 30));
    double expected =
        Math.hypot(2 * 1000 * Math.cos(dip), 900 * Math.sqrt(1 - apparent * apparent));

    var position = new Position(Vector2.ZERO, Vector2.towards(azimuth).times(450));

    assertThat(plane.pathLength(position)).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aDiffractionPeaksAtItsTraveltimeWithItsAmplitude() {
    // Two 3-4-5 triangles: 1000 m of path, which takes 0.5 s.
    var earth = new Earth(2000, 25, List.of(new Scatterer.Diffractor(Vector2.ZERO, 400, 0.7)));
    var position = Position.between(new Vector2(300, 0), new Vector2(0, -300));

    float[] trace = earth.trace(position, new TimeAxis(200, 0.004, 0.1));

    assertThat(trace[100]).isCloseTo(0.7f, within(1e-6f));
    assertThat(trace[99]).isLessThan(trace[100]).isCloseTo(trace[101], within(1e-6f));
  }
}
