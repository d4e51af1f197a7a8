package oct.method.paper;

import static oct.method.paper.Scene.NODE;
import static oct.method.paper.Scene.at;
import static oct.method.paper.Scene.decibels;
import static oct.predictor.Attribute.FOLD;
import static oct.predictor.Attribute.SEMBLANCE;
import static oct.predictor.Attribute.SLOPE_X;
import static oct.predictor.Attribute.SLOPE_Y;
import static oct.predictor.Attribute.VELOCITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Variant;
import oct.kinematics.Plane;
import oct.method.paper.Scene.Result;
import oct.predictor.Gather;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Physics, and the method's traps, in each language. AgreementTest joins the other variants. */
@ParameterizedClass
@EnumSource(names = {"JAVA_PLAIN", "OPENCL_VECTOR_8"})
class PaperMethodTest {
  private final Variant variant;
  private final Scene scene = new Scene();

  PaperMethodTest(Variant variant) {
    this.variant = variant;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.04, 0.11})
  void recoversAPlanesVelocitySlopeAndAmplitude(double window) {
    scene.window = window;
    Result result = run();
    int peak = scene.peak();
    assertThat((double) result.attribute(VELOCITY)[peak])
        .isCloseTo(Scene.VELOCITY, withinPercentage(2));
    assertThat(slope(result, peak).distanceTo(scene.plane.slopeAt(NODE))).isLessThan(2e-5);
    assertThat(result.attribute(SEMBLANCE)[peak]).isBetween(0.97f, 1f);
    for (float[] trace : List.of(result.stacked(), result.spread())) {
      assertThat(trace[peak]).isCloseTo(scene.truth(NODE)[peak], withinPercentage(2));
      assertThat(decibels(trace, scene.truth(NODE))).isGreaterThan(28);
    }
  }

  @Test
  void spreadsToAnOffsetWhereThereIsNoNode() {
    scene.nodes = IntStream.range(-4, 5).mapToObj(i -> at(10 * i, 0, 300, 0)).toList();
    Position target = at(25, 5, 380, 30);
    try (Engine engine = variant.open(2)) {
      var traces =
          scene
              .predictor()
              .spread(engine, Scene.modelsOf(scene.run(engine).stacks()), List.of(target));
      assertThat(decibels(traces.get(0).samples(), scene.truth(target))).isGreaterThan(22);
    }
  }

  @Test
  void followsAperturesThatVaryWithTimeAndDifferBetweenSteps() {
    scene.time = new TimeAxis(150, 0.004, 0.7);
    var deep = new Plane(Scene.CENTRE, 1150, Vector2.ZERO, Scene.VELOCITY);
    scene.plane = new Plane(Scene.CENTRE, 750, Vector2.ZERO, Scene.VELOCITY);
    int early = scene.peak();
    Gather gather = scene.gather();
    scene.plane = deep;
    int late = scene.peak();
    for (Recorded trace : gather.traces()) {
      float[] second = scene.truth(trace.position());
      IntStream.range(0, second.length).forEach(n -> trace.samples()[n] += second[n]);
    }
    scene.searchApertures = new Apertures(ramp(30, 60), ramp(100, 150));
    scene.stackApertures = Scene.apertures(20, 120);
    Result result = run(gather);
    assertThat(result.attribute(FOLD)[early]).isCloseTo(within(30, 100), withinPercentage(10));
    assertThat(result.attribute(FOLD)[late]).isCloseTo(within(60, 150), withinPercentage(10));
    assertThat(result.stacks().get(0).trace().fold()).isLessThan(1.5f * within(20, 120));
  }

  @Test
  void takesTheMirroredTracesOnlyUnderReciprocity() {
    float[] expected = run().spread();
    scene.recorded = scene.recorded.stream().map(Position::mirrored).toList();
    assertThat(decibels(run().spread(), expected)).isGreaterThan(60);
    scene.reciprocity = false;
    assertThat(run().traces().get(0).isDead()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {-70, 70})
  void scalesWithAnyAmplitude(int exponent) {
    scene.noise = 0.1;
    float[] expected = run().spread();
    scene.amplitude = Math.scalb(1.0, exponent);
    scene.noise *= scene.amplitude;
    float[] scaled = run().spread();
    IntStream.range(0, scaled.length).forEach(n -> scaled[n] = Math.scalb(scaled[n], -exponent));
    assertThat(scaled).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5})
  void findsNoSlopeAcrossALineThatIsStraightOrCrooked(double wander) {
    Vector2 along = Vector2.towards(57);
    scene.plane = new Plane(Scene.CENTRE, 800, along.times(-0.4), Scene.VELOCITY);
    scene.noise = 0.2;
    scene.recorded =
        Scene.random(
            300,
            r -> {
              double x = r.nextDouble(-200, 200);
              Vector2 step = along.times(x).plus(along.left().times(wander * Math.cos(x / 40)));
              return new Position(Scene.CENTRE.plus(step), along.times(r.nextDouble(150, 450)));
            });
    Position node = new Position(Scene.CENTRE.plus(along.left().times(10)), along.times(300));
    scene.nodes = List.of(node);
    Result result = run();
    for (int n = 0; n < scene.time.count(); n++) {
      assertThat(Math.abs(slope(result, n).dot(along.left()))).isLessThan(2e-5);
    }
    assertThat(slope(result, scene.peak()).distanceTo(scene.plane.slopeAt(node))).isLessThan(5e-5);
  }

  @Test
  void doesNotWinByLeavingTheSurveyOrTheRecord() {
    // At the survey's edge a steep trajectory keeps a handful of traces, which agree by chance.
    scene.time = new TimeAxis(300, 0.004, 0.74);
    scene.recorded = Scene.scatter(150, 30, 100);
    scene.nodes = List.of(at(30, 30, 400, 0));
    scene.searchApertures = Scene.apertures(30, 200);
    scene.amplitude = 0;
    scene.noise = 1;
    Result result = run();
    float[] folds = result.attribute(FOLD);
    // Far from the ends of the record, only the aperture can cost a trace.
    assertThat(mean(Arrays.copyOfRange(folds, 60, 240))).isGreaterThan(0.5 * within(30, 200));
    // The traces all have shorter offsets, so an event at the first sample precedes their records.
    assertThat(IntStream.range(1, folds.length).filter(n -> folds[n] < 3)).isEmpty();
    assertThat(mean(result.attribute(SEMBLANCE))).isLessThan(0.2);
  }

  @Test
  void isNotLedAstrayByOneLoudTraceThatCouldStandAlone() {
    scene.noise = 0.3;
    scene.recorded = Scene.scatter(40, 25, 80);
    Gather gather = scene.gather();
    var traces = new ArrayList<>(gather.traces());
    float[] loud = new float[scene.time.count()];
    Arrays.fill(loud, 100);
    traces.add(new Recorded(at(-90, 0, 200, 0), loud));
    Result result = run(new Gather(traces));
    assertThat(result.spread()[scene.peak()])
        .isCloseTo(scene.truth(NODE)[scene.peak()], withinPercentage(20));
  }

  @Test
  void keepsAmplitudeAtTheEndOfTheRecord() {
    scene.time = new TimeAxis(scene.peak() + 4, 0.004, 0.74);
    int peak = scene.peak();
    assertThat(run().spread()[peak]).isCloseTo(scene.truth(NODE)[peak], withinPercentage(5));
  }

  @Test
  void keepsAMuteQuietAndTheEventBelowItWhole() {
    scene.noise = 0.05;
    Gather gather = scene.gather();
    for (Recorded trace : gather.traces()) {
      double end = scene.time.indexOf(scene.plane.timeAt(trace.position())) - 8;
      Arrays.fill(trace.samples(), 0, (int) Math.max(0, end), 0);
    }
    int peak = scene.peak();
    float[] trace = run(gather).spread();
    assertThat(Arrays.copyOf(trace, peak - 12)).containsOnly(0f);
    assertThat(trace[peak]).isCloseTo(scene.truth(NODE)[peak], withinPercentage(5));
  }

  @Test
  void keepsADirectArrivalAndIsSilentBeforeAnyIsPossible() {
    scene.time = new TimeAxis(130, 0.004, -0.02);
    scene.arrival = position -> position.offset() / 1800;
    scene.noise = 0.01;
    scene.searchApertures = Scene.apertures(40, 60);
    scene.stackApertures = scene.searchApertures;
    Result result = run();
    int peak = scene.peak();
    assertThat(result.spread()[peak]).isCloseTo(scene.truth(NODE)[peak], withinPercentage(10));
    int impossible = (int) scene.time.indexOf(600.0 / 3500);
    assertThat(Arrays.copyOf(result.attribute(VELOCITY), impossible)).containsOnly(0f);
    assertThat(Arrays.copyOf(result.stacked(), impossible)).containsOnly(0f);
  }

  @Test
  void givesADeadTraceWhereNoneIsInReach() {
    // The second node could reach traces along a steep trajectory, but that would be a guess.
    scene.nodes = List.of(at(5000, 0, 300, 0), at(200, 0, 300, 0), at(0, 0, 900, 0));
    for (Result result : List.of(run(), run(new Gather(List.of())))) {
      assertThat(result.events()).allMatch(events -> events.tracks().isEmpty());
      assertThat(result.traces()).allMatch(trace -> trace.isDead());
      assertThat(result.spread()).hasSize(scene.time.count()).containsOnly(0f);
    }
  }

  @Test
  void returnsALoneTraceAsItIs() {
    scene.noise = 0.5;
    scene.recorded = List.of(NODE);
    scene.nodes = List.of(NODE);
    assertThat(decibels(run().spread(), scene.gather().traces().get(0).samples()))
        .isGreaterThan(60);
  }

  @Test
  void ensReachesAHigherSemblanceThanDifferentialEvolution() {
    scene.noise = 0.2;
    double ens = mean(run().attribute(SEMBLANCE));
    scene.search = PaperSettings.Search.DE;
    double plain = mean(run().attribute(SEMBLANCE));
    scene.evaluations = 1024;
    assertThat(plain).isLessThan(ens).isLessThan(mean(run().attribute(SEMBLANCE)));
  }

  private Result run() {
    return run(scene.gather());
  }

  private Result run(Gather gather) {
    try (Engine engine = variant.open(2)) {
      return scene.run(engine, gather);
    }
  }

  private float within(double midpoint, double halfOffset) {
    return scene.recorded.stream()
        .filter(p -> p.midpoint().distanceTo(scene.nodes.get(0).midpoint()) <= midpoint)
        .filter(p -> p.halfOffset().distanceTo(scene.nodes.get(0).halfOffset()) <= halfOffset)
        .count();
  }

  private static Aperture ramp(double early, double late) {
    return new Aperture(List.of(new Aperture.Knot(0.9, early), new Aperture.Knot(1.1, late)));
  }

  private static Vector2 slope(Result result, int sample) {
    return new Vector2(result.attribute(SLOPE_X)[sample], result.attribute(SLOPE_Y)[sample]);
  }

  private static DoubleStream values(float[] samples) {
    return IntStream.range(0, samples.length).mapToDouble(n -> samples[n]);
  }

  private static double mean(float[] samples) {
    return values(samples).average().orElseThrow();
  }
}
