package oct.method.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import oct.device.Engine;
import oct.device.Variant;
import oct.method.events.StationTerms.Station;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;

/** One shot and one receiver of a line are at fault, and the terms must lay the blame on them. */
class StationTermsTest {
  private static final Vector2 LATE_SHOT = Scene.CENTRE.plus(new Vector2(-300, 0));
  private static final Vector2 WEAK_RECEIVER = Scene.CENTRE.plus(new Vector2(300, 0));

  @Test
  void findsTheDelayOfAShotAndTheGainOfAReceiver() {
    Scene scene = new Scene();
    scene.recorded = new ArrayList<>();
    for (int shot = -15; shot <= 15; shot++) {
      for (int receiver = -15; receiver <= 15; receiver++) {
        scene.recorded.add(
            Position.between(
                LATE_SHOT.plus(new Vector2(20 * shot, 0)),
                WEAK_RECEIVER.plus(new Vector2(20 * receiver, 0))));
      }
    }
    scene.targets = List.of(Position.between(LATE_SHOT, WEAK_RECEIVER));
    scene.arrivals =
        List.of(
            new Scene.Arrival(
                at -> Scene.PLANE.timeAt(at) + (at.source().distanceTo(LATE_SHOT) < 1 ? 0.004 : 0),
                at -> at.receiver().distanceTo(WEAK_RECEIVER) < 1 ? 0.6 : 1));
    scene.events = 1;
    scene.noise = 0.02;
    scene.surfaceConsistent = true;

    List<List<Station>> stations;
    try (Engine engine = Variant.JAVA_PLAIN.open(1)) {
      stations = scene.run(engine).stacks().get(0).model().orElseThrow().stations();
    }

    // Those of the nearest trace come first.
    double interval = scene.predictor().workingTimes().interval();
    assertThat(stations.get(0).get(0).delay() * interval).isCloseTo(0.004, within(0.0008));
    assertThat(stations.get(1).get(0).gainChange()).isCloseTo(-0.4f, within(0.08f));
    assertThat(stations.get(0).subList(1, 12))
        .allMatch(
            shot ->
                Math.abs(shot.delay() * interval) < 0.0008 && Math.abs(shot.gainChange()) < 0.08);
    assertThat(stations.get(1).subList(1, 12))
        .allMatch(
            receiver ->
                Math.abs(receiver.delay() * interval) < 0.0008
                    && Math.abs(receiver.gainChange()) < 0.08);
  }
}
