package oct.method.events;

import static org.assertj.core.api.Assertions.assertThat;

import oct.kinematics.Traveltime;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicatePicksTest {
  /** The dipping event lies 24 samples above the flat one, and meets it 100 m from the node. */
  @ParameterizedTest
  @CsvSource({"100, false", "0, true", "-100, true"})
  void aWindowLosesAnEventThatAFitterOneMeetsOnTheTraces(double tracesAt, boolean kept) {
    Layer layer = new Layer(20);
    enter(layer, 10, 0.24f, 0.3f);
    enter(layer, 13, 0, 0.8f);
    enter(layer, 14, 0, 0.5f);

    new DuplicatePicks(
            new NodeFrame(new Position(Vector2.ZERO, Vector2.ZERO), new Reach(1, 1)),
            new Position(new Vector2(tracesAt, 0), Vector2.ZERO),
            new TimeAxis(160, 0.004, 0))
        .settle(layer);

    assertThat(new boolean[] {layer.found[10], layer.found[13], layer.found[14]})
        .containsExactly(kept, true, true);
  }

  private static void enter(Layer layer, int window, float slope, float semblance) {
    layer.found[window] = true;
    layer.events[window * SearchPlan.EVENT + Traveltime.SLOPE_X] = slope;
    layer.events[window * SearchPlan.EVENT + Traveltime.SLOWNESS] = 0.06f;
    layer.events[window * SearchPlan.EVENT + SearchPlan.SEMBLANCE] = semblance;
  }
}
