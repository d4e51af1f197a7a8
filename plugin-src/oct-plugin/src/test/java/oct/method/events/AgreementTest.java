package oct.method.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import oct.device.Engine;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Variant;
import oct.device.Workers;
import oct.kinematics.Plane;
import oct.method.events.Scene.Arrival;
import oct.method.events.Scene.Result;
import oct.predictor.Attribute;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.Part;
import oct.survey.Vector2;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every form of the default method's kernels, against the plain Java ones. */
@Tag("slow")
class AgreementTest {
  private static final Scene SCENE = new Scene();
  private static Result plain;

  @BeforeAll
  static void runPlainly() {
    Plane other = new Plane(Scene.CENTRE, 820, new Vector2(-0.3, 0.2), Scene.VELOCITY);
    SCENE.arrivals = List.of(Arrival.of(Scene.PLANE), Arrival.of(other));
    SCENE.noise = 0.2;
    SCENE.events = 3;
    SCENE.surfaceConsistent = true;
    SCENE.recorded = Scene.scatter(1200, 130, 220);
    SCENE.targets =
        List.of(Scene.at(-45, 0, 300, 0), Scene.at(0, 0, 320, 0), Scene.at(45, 0, 300, 0));
    try (Engine engine = Variant.JAVA_PLAIN.open(1)) {
      plain = SCENE.run(engine);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JAVA_PLAIN")
  void theSameEventsStackAndSpreadToTheSameSamples(Variant variant) {
    try (Engine engine = variant.open(2)) {
      float[][] got = SCENE.finish(engine, plain.events()).samples();

      for (int i = 0; i < got.length; i++) {
        assertThat(got[i]).containsExactly(plain.samples()[i], within(0.003f));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSearchesDoAsWellAndTheBitsDoNotDependOnTheThreads(Variant variant) {
    try (Engine one = variant.open(1);
        Engine three = variant.open(3)) {
      Result result = SCENE.run(one);

      assertThat(result.decibels()).isGreaterThan(18).isCloseTo(plain.decibels(), within(1.5));
      assertThat(SCENE.run(three).samples()).isDeepEqualTo(result.samples());
    }
  }

  /** Later layers part by rounding, but the first is the same search of the same traces. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JAVA_PLAIN")
  void theFirstSearchFindsTheSameSemblances(Variant variant) {
    try (Engine java = Variant.JAVA_PLAIN.open(1);
        Engine engine = variant.open(2)) {
      assertThat(firstSemblances(engine)).containsExactly(firstSemblances(java), within(0.02f));
    }
  }

  @Test
  void aCardWithRoomForOneNodeGivesTheSameBits() {
    Engine.Twins<EventSteps> cramped =
        new Engine.Twins<>() {
          @Override
          public EventSteps inJava(Loops loops, Workers workers) {
            throw new UnsupportedOperationException();
          }

          @Override
          public EventSteps inOpenCl(Session session, Workers workers) {
            return new EventSteps(new GpuSchedule(session, workers, 1), workers);
          }
        };
    List<Part<NodeEvents>> parts = List.of(new Part<>(SCENE.gather(), plain.events()));
    try (Engine engine = Variant.OPENCL_WORK_GROUP.open(2)) {
      assertThat(
              engine.run(cramped, steps -> steps.stack(SCENE.predictor(), parts)).stream()
                  .map(stack -> stack.trace().samples()))
          .hasSizeGreaterThan(1)
          .containsExactlyElementsOf(
              SCENE.finish(engine, plain.events()).stacks().stream()
                  .map(stack -> stack.trace().samples())
                  .toList());
    }
  }

  private static float[] firstSemblances(Engine engine) {
    Part<Node> first = new Part<>(SCENE.gather(), SCENE.nodes().subList(0, 1));
    return Scouting.of(engine, SCENE.predictor(), first, 64, (work, search) -> search.run())
        .get(0)
        .tracks()
        .get(0)
        .get(Attribute.SEMBLANCE);
  }
}
