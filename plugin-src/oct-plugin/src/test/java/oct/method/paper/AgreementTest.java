package oct.method.paper;

import static oct.method.paper.Scene.decibels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import oct.device.Engine;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Shape;
import oct.device.Variant;
import oct.device.Workers;
import oct.kinematics.Event;
import oct.kinematics.Trajectory;
import oct.method.paper.Scene.Result;
import oct.predictor.Attribute;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Stacking and spreading are sums, and agree to rounding. A search compares sums, so rounding can
 * send it another way: it must end as high, and with the same trace.
 */
class AgreementTest {
  private final Scene scene = new Scene();

  AgreementTest() {
    scene.noise = 0.2;
    scene.window = 0.07;
    scene.time = new TimeAxis(30, 0.004, 0.8);
    scene.recorded = Scene.scatter(600, 100, 150);
  }

  @ParameterizedTest
  @EnumSource
  void theSameEventsStackAndSpreadToTheSameSamples(Variant variant) {
    Result expected = run(Variant.JAVA_PLAIN, 1);
    try (Engine engine = variant.open(2)) {
      var stacks = scene.predictor().stack(engine, scene.gather(), expected.events());
      var traces = scene.predictor().spread(engine, Scene.modelsOf(expected.stacks()), scene.nodes);
      for (int i = 0; i < stacks.size(); i++) {
        assertThat(stacks.get(i).trace().samples())
            .containsExactly(expected.stacks().get(i).trace().samples(), within(1e-4f));
        assertThat(traces.get(i).samples())
            .containsExactly(expected.traces().get(i).samples(), within(1e-4f));
        assertThat(traces.get(i).fold()).isCloseTo(expected.traces().get(i).fold(), within(0.01f));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSearchesReachTheSameSemblanceAndTrace(Variant variant) {
    for (PaperSettings.Search search : PaperSettings.Search.values()) {
      scene.search = search;
      Result expected = run(Variant.JAVA_PLAIN, 1);
      Result result = run(variant, 2);
      assertThat(
              decibels(
                  result.attribute(Attribute.SEMBLANCE), expected.attribute(Attribute.SEMBLANCE)))
          .isGreaterThan(35);
      assertThat(decibels(result.spread(), expected.spread())).isGreaterThan(28);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBitsDoNotDependOnTheThreads(Variant variant) {
    assertThat(run(variant, 1)).usingRecursiveComparison().isEqualTo(run(variant, 3));
  }

  /** Counting with the operator in doubles, over every trace, also shows that none was culled. */
  @ParameterizedTest
  @EnumSource
  void theFoldIsWhatTheOperatorPutsInTheAperture(Variant variant) {
    Result result = run(variant, 2);
    for (int n = 0; n < scene.time.count(); n++) {
      var slope =
          new Vector2(
              result.attribute(Attribute.SLOPE_X)[n], result.attribute(Attribute.SLOPE_Y)[n]);
      double velocity = result.attribute(Attribute.VELOCITY)[n];
      var path =
          Trajectory.through(Event.isotropic(Scene.NODE, scene.time.timeAt(n), slope, velocity));
      long fold =
          scene.recorded.stream()
              .filter(p -> p.halfOffset().distanceTo(Scene.NODE.halfOffset()) <= 150)
              .filter(
                  p -> p.midpoint().distanceTo(path.at(p.halfOffset()).position().midpoint()) <= 40)
              .mapToDouble(p -> scene.time.indexOf(path.timeAt(p)))
              .filter(index -> index >= -0.1 && index <= scene.time.count() - 0.9)
              .count();
      assertThat(result.attribute(Attribute.FOLD)[n]).isCloseTo((float) fold, within(1f));
      assertThat(path.q().length() * path.zeroOffsetTime()).isLessThan(2.001 / velocity);
    }
  }

  @Test
  void theJavaKernelsSpendExactlyTheBudget() {
    try (var workers = new Workers(2)) {
      assertBudget(new JavaPaperKernels(workers, Loops.PLAIN), workers);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDeviceKernelsSpendExactlyTheBudget(Shape shape) {
    try (var workers = new Workers(2);
        var session = new Session(Variant.device(), shape, 2)) {
      assertBudget(new OpenClPaperKernels(session), workers);
    }
  }

  private void assertBudget(PaperKernels kernels, Workers workers) {
    for (PaperSettings.Search search : PaperSettings.Search.values()) {
      for (int budget : List.of(3, 50, 128)) {
        scene.search = search;
        scene.evaluations = budget;
        var steps = new PaperSteps(kernels, workers);
        steps.estimate(scene.predictor(), scene.gather(), scene.numberedNodes());
        assertThat(steps.semblances())
            .isEqualTo((long) budget * scene.nodes.size() * scene.time.count());
      }
    }
  }

  private Result run(Variant variant, int threads) {
    try (Engine engine = variant.open(threads)) {
      return scene.run(engine);
    }
  }
}
