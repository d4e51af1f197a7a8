package oct.method.events;

import static oct.method.events.Scene.CENTRE;
import static oct.method.events.Scene.PLANE;
import static oct.method.events.Scene.VELOCITY;
import static oct.method.events.Scene.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.device.Variant;
import oct.kinematics.Plane;
import oct.kinematics.Traveltime;
import oct.method.events.Scene.Arrival;
import oct.method.events.Scene.Result;
import oct.predictor.Attribute;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default method must make of events whose times and amplitudes are known exactly. */
class EventMethodTest {
  private static final Engine ENGINE = Variant.JAVA_VECTOR.open(2);

  private final Scene scene = new Scene();

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  @Test
  void recoversAPlanesVelocitySlopeAndAmplitude() {
    Result result = scene.run(ENGINE);

    NodeEvents events = result.events().get(0);
    Position node = events.position();
    int window = (int) Math.round(scene.predictor().eventTimes().indexOf(PLANE.timeAt(node)));
    NodeEvents.Track track = events.tracks().get(0);
    assertThat((double) track.get(Attribute.VELOCITY)[window])
        .isCloseTo(VELOCITY, withinPercentage(2));
    assertThat((double) track.get(Attribute.SLOPE_X)[window])
        .isCloseTo(PLANE.slopeAt(node).x(), withinPercentage(3));
    assertThat(result.gainOf(scene.truth())).isCloseTo(1, within(0.01));
    assertThat(result.decibels()).isGreaterThan(30);
  }

  @Test
  void keepsAWeakDiffractionThatCrossesAReflection() {
    Vector2 apex = CENTRE.plus(new Vector2(250, -150));
    Arrival diffraction =
        new Arrival(
            at ->
                (Math.hypot(at.source().distanceTo(apex), 750)
                        + Math.hypot(at.receiver().distanceTo(apex), 750))
                    / VELOCITY,
            at -> 0.3);
    scene.arrivals = List.of(Arrival.of(PLANE), diffraction);
    scene.events = 4;
    scene.noise = 0.1;

    Result result = scene.run(ENGINE);

    float[][] alone = scene.truthOf(List.of(diffraction));
    assertThat(result.misfit(scene.truth())).isLessThan(0.05 * Scene.product(alone, alone));
  }

  @Test
  void followsAVelocityThatDependsOnAzimuth() {
    scene.arrivals =
        List.of(
            new Arrival(
                at -> {
                  Vector2 h = at.halfOffset().along(Vector2.towards(45));
                  return Math.sqrt(
                      0.64 + Math.pow(2 * h.x() / 2300, 2) + Math.pow(2 * h.y() / 1900, 2));
                },
                at -> 1));

    assertThat(scene.run(ENGINE).decibels()).isGreaterThan(30);
  }

  @Test
  void keepsTheInterceptAndGradientOfAnAmplitudeThatChangesSign() {
    Plane flat = new Plane(CENTRE, 800, Vector2.ZERO, VELOCITY);
    scene.time = new TimeAxis(130, 0.004, 0.7);
    scene.arrivals = List.of(new Arrival(flat::timeAt, at -> 0.5 - 2.5 * sine2(at)));
    scene.noise = 0.025;
    scene.aperture = new Reach(200, 400);
    scene.recorded = line(-300, 300, 25, 150, 750, 12.5);
    scene.targets = line(0, 0, 1, 0, 700, 25);

    float[][] got = scene.run(ENGINE).samples();

    double[] sums = new double[4];
    for (int i = 0; i < got.length; i++) {
      float[][] unit = {scene.trace(scene.targets.get(i), List.of(Arrival.of(flat)))};
      double amplitude = Scene.product(new float[][] {got[i]}, unit) / Scene.product(unit, unit);
      double x = sine2(scene.targets.get(i));
      double[] terms = {x, amplitude, x * x, x * amplitude};
      Arrays.setAll(sums, k -> sums[k] + terms[k] / got.length);
    }
    double gradient = (sums[3] - sums[0] * sums[1]) / (sums[2] - sums[0] * sums[0]);
    assertThat(gradient).isCloseTo(-2.5, withinPercentage(5));
    assertThat(sums[1] - gradient * sums[0]).isCloseTo(0.5, withinPercentage(5));
  }

  @Test
  void doesNotLetAnAmplitudeGrowWithoutBoundBeyondTheTraces() {
    // A parabola through the recorded offsets would pass 3 at the target.
    scene.arrivals =
        List.of(new Arrival(PLANE::timeAt, at -> 1 - 0.3 * Math.cos((at.offset() - 400) / 40)));
    scene.recorded = line(-100, 100, 10, 160, 240, 5);
    scene.targets = List.of(at(0, 0, 200, 0), at(0, 0, 310, 0));

    float[] beyond = scene.run(ENGINE).samples()[1];

    assertThat(IntStream.range(0, beyond.length).mapToDouble(n -> beyond[n]).max().orElseThrow())
        .isBetween(0.7, 2.0);
  }

  @Test
  void keepsBothSidesOfAFault() {
    Plane thrown = new Plane(CENTRE, 850, PLANE.tilt(), VELOCITY);
    scene.arrivals =
        List.of(
            new Arrival(
                at -> (at.midpoint().x() < CENTRE.x() ? PLANE : thrown).timeAt(at), at -> 1));
    scene.events = 4;
    scene.targets = List.of(at(-60, 0, 300, 0), at(60, 0, 300, 0));

    assertThat(scene.run(ENGINE).decibels()).isGreaterThan(15);
  }

  @Test
  void keepsAnEventSixtyDecibelsBelowAnEarlierOne() {
    Arrival deep = new Arrival(new Plane(CENTRE, 1300, Vector2.ZERO, VELOCITY)::timeAt, at -> 1e-3);
    scene.time = new TimeAxis(200, 0.004, 0.66);
    scene.arrivals = List.of(Arrival.of(PLANE), deep);

    assertThat(scene.run(ENGINE).gainOf(scene.truthOf(List.of(deep)))).isCloseTo(1, within(0.03));
  }

  @Test
  void givesAlmostNothingForNoise() {
    scene.arrivals = List.of();
    scene.noise = 1;
    scene.gate = 15;

    double power = scene.run(ENGINE).misfit(scene.truth()) / (3 * scene.time.count());

    assertThat(10 * Math.log10(power)).isLessThan(-35);
  }

  @Test
  void isNotSpoiltByBurstsAndBadChannels() {
    scene.noise = 0.1;
    double clean = scene.run(ENGINE).decibels();
    var random = new Random(3);
    scene.damage =
        (at, samples) -> {
          int kind = Math.floorMod(at.hashCode(), 30);
          int end = kind == 0 ? samples.length : kind == 1 ? 55 : 0;
          for (int n = kind == 1 ? 35 : 0; n < end; n++) {
            samples[n] = (float) (10 * random.nextGaussian());
          }
        };

    assertThat(scene.run(ENGINE).decibels()).isGreaterThan(clean - 1.5);
  }

  @Test
  void keepsAnEventWholeBesideAMuteThatCutsIt() {
    scene.damage = (at, samples) -> Arrays.fill(samples, 0, at.offset() > 850 ? 80 : 0, 0);
    scene.targets = List.of(at(0, 0, 280, 0));

    assertThat(scene.run(ENGINE).gainOf(scene.truth())).isCloseTo(1, within(0.05));
  }

  @Test
  void undoesTheStaticsOfTheShots() {
    scene.recorded = new ArrayList<>();
    for (int shot = -20; shot <= 20; shot++) {
      for (int channel = 8; channel < 40; channel++) {
        Vector2 source = CENTRE.plus(new Vector2(20 * shot - 300, 0));
        scene.recorded.add(Position.between(source, source.plus(new Vector2(25 * channel, 0))));
      }
    }
    scene.targets = scene.recorded.subList(20 * 32 + 12, 20 * 32 + 20);
    scene.arrivals =
        List.of(
            new Arrival(
                at -> PLANE.timeAt(at) + 0.005 * Math.sin(Math.rint(at.source().x() - CENTRE.x())),
                at -> 1));
    double plain = scene.run(ENGINE).decibels();
    scene.surfaceConsistent = true;

    assertThat(scene.run(ENGINE).decibels()).isGreaterThan(Math.max(15, plain + 6));
  }

  @Test
  void leavesNoSeamBetweenNodes() {
    scene.noise = 0.5;
    scene.recorded = Scene.scatter(3000, 220, 200);
    scene.targets = IntStream.rangeClosed(-240, 240).mapToObj(i -> at(i / 2.0, 0, 300, 0)).toList();
    scene.arrivals = List.of(Arrival.of(new Plane(CENTRE, 800, Vector2.ZERO, VELOCITY)));

    Result result = scene.run(ENGINE);

    // The event is flat, so a step from one trace to the next could only be the nodes' doing.
    // Rounding a time to a 64th of a sample steps by up to 0.014, and their noise by 0.1.
    float[][] got = result.samples();
    assertThat(result.events()).hasSizeGreaterThan(3);
    for (int i = 1; i < got.length; i++) {
      assertThat(got[i]).containsExactly(got[i - 1], within(0.02f));
    }
  }

  @Test
  void findsAsMuchFromANeighboursEventsAsAfresh() {
    scene.noise = 0.3;
    scene.recorded = Scene.scatter(3000, 150, 280);
    scene.targets = Scene.scatter(60, 55, 110);
    List<NodeEvents> afresh =
        scene.nodes().stream()
            .flatMap(
                node ->
                    scene
                        .predictor()
                        .estimate(
                            ENGINE,
                            scene.gather(),
                            List.of(new Node(node.number(), node.position(), node.position())))
                        .stream())
            .toList();

    assertThat(scene.nodes().stream().map(Node::leader).distinct().count())
        .isLessThan(afresh.size() / 2);
    assertThat(scene.run(ENGINE).decibels())
        .isGreaterThan(scene.finish(ENGINE, afresh).decibels() - 1);
  }

  @Test
  void carriesAPlaneExactlyToAnotherMidpointOffsetAndAzimuth() {
    NodeEvents donor = scene.run(ENGINE).events().get(0);
    Position there = at(40, -30, 330, 110);
    NodeFrame frame = new NodeFrame(there, scene.aperture);

    Layer seeds = Seeds.from(donor, frame, scene.predictor()).get(0);

    float[] event =
        seeds.event((int) Math.round(scene.predictor().eventTimes().indexOf(PLANE.timeAt(there))));
    Vector2 slope =
        frame
            .worldSlope(new Vector2(event[Traveltime.SLOPE_X], event[Traveltime.SLOPE_Y]))
            .times(scene.predictor().workingTimes().interval());
    assertThat(slope.distanceTo(PLANE.slopeAt(there))).isLessThan(0.05 * slope.length());
  }

  @Test
  void countsANearOffsetTraceAndItsMirrorImageOnce() {
    scene.recorded =
        IntStream.range(0, 8)
            .mapToObj(i -> at(20 * Math.cos(i * Math.PI / 4), 20 * Math.sin(i * Math.PI / 4), 5, 0))
            .toList();
    scene.targets = List.of(at(0, 0, 0, 0));

    assertThat(scene.run(ENGINE).traces().get(0).fold()).isCloseTo(8, within(0.01f));
  }

  @Test
  void countsARepeatedTraceOnce() {
    scene.noise = 0.5;
    float[][] once = scene.run(ENGINE).samples();
    scene.recorded = scene.recorded.stream().flatMap(at -> Stream.of(at, at)).toList();

    assertThat(scene.run(ENGINE).misfit(once)).isLessThan(1e-4 * Scene.product(once, once));
  }

  @Test
  void staysOnThePrimariesThatAGuideNames() {
    Arrival multiple = Arrival.of(new Plane(CENTRE, 580, Vector2.ZERO, 1500));
    Arrival primary = Arrival.of(new Plane(CENTRE, 950, Vector2.ZERO, 2500));
    scene.arrivals = List.of(primary, multiple);
    scene.aperture = new Reach(100, 400);
    scene.recorded = line(-100, 100, 10, 50, 700, 12.5);
    scene.targets = List.of(at(0, 0, 400, 0));
    scene.events = 1;
    scene.guide = Guide.around(VelocityField.uniform(VelocityFunction.constant(2500)), 0.1);

    Result result = scene.run(ENGINE);

    assertThat(result.gainOf(scene.truthOf(List.of(primary)))).isGreaterThan(0.9);
    assertThat(result.gainOf(scene.truthOf(List.of(multiple)))).isLessThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-21, 1e21})
  void scalesWithAnyAmplitude(double scale) {
    scene.arrivals = List.of(new Arrival(PLANE::timeAt, at -> scale));

    assertThat(scene.run(ENGINE).decibels()).isGreaterThan(30);
  }

  @Test
  void givesTheDistanceToTheNearestTraceAndADeadOneWhereNoneIsInReach() {
    scene.recorded = line(-100, 100, 20, 200, 400, 50);
    scene.targets = List.of(at(0, 0, 300, 0), at(0, 30, 300, 40), at(0, 900, 300, 0));

    List<Reconstruction> traces = scene.run(ENGINE).traces();

    assertThat(traces.get(0).distance()).isCloseTo(0, within(0.01f));
    assertThat(traces.get(1).distance()).isCloseTo(50, within(0.01f));
    assertThat(traces.get(2).isDead()).isTrue();
    assertThat(traces.get(2).samples()).containsOnly(0);
  }

  @Test
  void measuresTheDistancePastABadChannel() {
    Position bad = at(0, 0, 300, 0);
    scene.noise = 0.1;
    scene.recorded = line(-100, 100, 20, 200, 400, 50);
    scene.targets = List.of(bad);
    scene.damage = (at, samples) -> Arrays.fill(samples, 0, at.equals(bad) ? samples.length : 0, 9);

    assertThat(scene.run(ENGINE).traces().get(0).distance()).isCloseTo(20, within(0.01f));
  }

  @Test
  void makesNoGuessFromTwoTraces() {
    scene.recorded = List.of(at(0, 0, 300, 0), at(10, 0, 320, 0));

    assertThat(scene.run(ENGINE).traces()).allMatch(Reconstruction::isDead);
  }

  private static double sine2(Position at) {
    double h2 = at.halfOffset().dot(at.halfOffset());
    return h2 / (h2 + 800 * 800);
  }

  /** Midpoints, and then half-offsets, from a first to a last in steps. */
  private static List<Position> line(
      double m0, double m1, double dm, double h0, double h1, double dh) {
    List<Position> positions = new ArrayList<>();
    for (double m = m0; m <= m1; m += dm) {
      for (double h = h0; h <= h1; h += dh) {
        positions.add(at(m, 0, h, 0));
      }
    }
    return positions;
  }
}
