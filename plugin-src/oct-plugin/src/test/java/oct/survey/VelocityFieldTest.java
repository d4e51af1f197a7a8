package oct.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VelocityFieldTest {
  private static final Vector2 ORIGIN = new Vector2(512_000, 6_780_000);
  private static final Vector2 ALONG = Vector2.towards(37);

  private final Random random = new Random(1);

  private static Vector2 world(Vector2 local) {
    return ORIGIN.plus(ALONG.times(local.x())).plus(ALONG.left().times(local.y()));
  }

  private static VelocityField field(List<Vector2> places, ToDoubleFunction<Vector2> velocity) {
    Map<Vector2, VelocityFunction> picked = new LinkedHashMap<>();
    places.forEach(
        at -> picked.put(world(at), VelocityFunction.constant(velocity.applyAsDouble(at))));
    return new VelocityField(picked);
  }

  private static double at(VelocityField field, double x, double y) {
    return field.at(world(new Vector2(x, y))).at(1);
  }

  @Test
  void isLinearBetweenThePicksOfALineAndConstantBeyondAndBesideIt() {
    List<Vector2> line = List.of(Vector2.ZERO, new Vector2(100, 0), new Vector2(5100, 0));
    VelocityField field = field(line, at -> at.x() == 100 ? 2500 : 2000);
    assertThat(at(field, 20, 0)).isCloseTo(2100, within(1e-3));
    assertThat(at(field, 1100, -700)).isCloseTo(2400, within(1e-3));
    assertThat(at(field, -9000, 30)).isCloseTo(2000, within(1e-3));
  }

  @Test
  void isBilinearOnARotatedGrid() {
    List<Vector2> grid =
        IntStream.range(0, 60).mapToObj(i -> new Vector2(i % 10 * 250, i / 10 * 400)).toList();
    ToDoubleFunction<Vector2> saddle = at -> 2000 + 0.1 * at.x() + 1e-4 * at.x() * at.y();
    VelocityField field = field(grid, saddle);
    for (int i = 0; i < 200; i++) {
      Vector2 point = new Vector2(random.nextDouble(100, 2150), random.nextDouble(100, 1900));
      assertThat(at(field, point.x(), point.y()))
          .isCloseTo(saddle.applyAsDouble(point), within(0.01));
    }
  }

  @Test
  void doesNotJoinTheFarEndsOfACrookedLine() {
    List<Vector2> bow =
        IntStream.rangeClosed(-20, 20).mapToObj(i -> new Vector2(250 * i, 0.05 * i * i)).toList();
    VelocityField field = field(bow, at -> Math.abs(at.x()) > 2000 ? 4000 : 2000);
    assertThat(at(field, 90, 15)).isCloseTo(2000, within(1e-6));
  }

  @Test
  void followsAGradientBetweenScatteredPicksInAnyOrder() {
    List<Vector2> places = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      places.add(new Vector2(random.nextDouble(5000), random.nextDouble(5000)));
    }
    ToDoubleFunction<Vector2> plane = at -> 2000 + 0.2 * at.x() - 0.1 * at.y();
    VelocityField field = field(places, plane);
    for (int i = 0; i < 200; i++) {
      Vector2 point = new Vector2(random.nextDouble(500, 4500), random.nextDouble(500, 4500));
      assertThat(at(field, point.x(), point.y()))
          .isCloseTo(plane.applyAsDouble(point), within(0.01));
    }
    Collections.shuffle(places, random);
    assertThat(field(places, plane).digest()).isEqualTo(field.digest());
    assertThat(field(places, at -> plane.applyAsDouble(at) + 0.1).digest())
        .isNotEqualTo(field.digest());
  }

  @Test
  void blendsFunctionsThatWerePickedAtDifferentTimes() {
    VelocityField field =
        new VelocityField(
            Map.of(
                Vector2.ZERO,
                new VelocityFunction(new double[] {0, 2}, new double[] {1500, 3500}),
                new Vector2(100, 0),
                new VelocityFunction(new double[] {1, 3}, new double[] {2000, 3000})));
    assertThat(field.at(new Vector2(50, 0)).sampled(new TimeAxis(5, 1, 0)))
        .containsExactly(1750, 2250, 3000, 3250, 3250);
  }

  @Test
  void thinsAFunctionWithinItsTolerance() {
    double[] times = IntStream.range(0, 1000).mapToDouble(i -> 0.004 * i).toArray();
    double[] curve =
        IntStream.range(0, 1000).mapToDouble(i -> 2500 + 600 * Math.sin(i / 90.0)).toArray();
    VelocityFunction thin = new VelocityFunction(times, curve).thinned(1e-3);
    assertThat(thin.size()).isLessThan(60);
    for (int i = 0; i < times.length; i++) {
      assertThat(thin.at(times[i])).isCloseTo(curve[i], within(1e-3 * curve[i]));
    }
  }
}
