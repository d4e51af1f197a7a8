package oct.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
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

    assertThat(plane.traveltimesIn(new Medium(2000, 0)).applyAsDouble(position))
        .isCloseTo(expected / 2000, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-4, 2e-4, 3e-4})
  void aRayShotThroughAGradientArrivesOnTime(double rayParameter) {
    var medium = new Medium(1800, 0.6);
    double distance = 0;
    double time = 0;
    // Snell's law, through layers of a tenth of a metre.
    for (int layer = 0; layer < 15_000; layer++) {
      double velocity = 1800 + 0.6 * (layer + 0.5) / 10;
      double angle = Math.asin(rayParameter * velocity);
      distance += 0.1 * Math.tan(angle);
      time += 0.1 / Math.cos(angle) / velocity;
    }

    assertThat(medium.time(Math.hypot(distance, 1500), 1500)).isCloseTo(time, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 70, 160})
  void aReflectionUnderAGradientTakesFermatsPath(double azimuth) {
    var medium = new Medium(1800, 0.6);
    var position = new Position(new Vector2(100, -200), Vector2.towards(azimuth).times(700));
    // The sphere that dips by 15 degrees at a depth of 1200, about a centre where v = 0.
    double radius = (1200 + 3000) / Math.cos(Math.toRadians(15));
    Vector2 centre = Vector2.towards(40).times(radius * Math.sin(Math.toRadians(15)));
    ToDoubleFunction<Vector2> via =
        point -> {
          double depth = Math.sqrt(radius * radius - Math.pow(point.distanceTo(centre), 2)) - 3000;
          return new Scatterer.Diffractor(point, depth, 1)
              .traveltimesIn(medium)
              .applyAsDouble(position);
        };
    Vector2 best = position.midpoint();
    for (double step = 200; step > 1e-3; step *= 0.9) {
      for (int direction = 0; direction < 360; direction += 45) {
        Vector2 next = best.plus(Vector2.towards(direction).times(step));
        best = via.applyAsDouble(next) < via.applyAsDouble(best) ? next : best;
      }
    }

    var reflector = new Scatterer.Plane(Vector2.ZERO, 1200, 15, 40, 1);

    assertThat(reflector.traveltimesIn(medium).applyAsDouble(position))
        .isCloseTo(via.applyAsDouble(best), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 15, 50})
  void theWaveletIsRickers(double frequency) {
    var earth = new Earth(2000, frequency, List.of(new Scatterer.Diffractor(Vector2.ZERO, 801, 1)));

    float[] trace =
        earth.trace(new Position(Vector2.ZERO, Vector2.ZERO), new TimeAxis(400, 0.004, 0));

    for (int i = 0; i < trace.length; i++) {
      double square = Math.pow(Math.PI * frequency * (0.004 * i - 0.801), 2);
      assertThat((double) trace[i]).isCloseTo((1 - 2 * square) * Math.exp(-square), within(1e-7));
    }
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
