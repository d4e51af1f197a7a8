package oct.targets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;

class StationLinesTest {
  /**
   * Four lines 200 apart, with 12 stations 50 apart, each up to 3 off its peg. One station is
   * missing.
   */
  @Property(tries = 40, seed = "1")
  void denserStationsLieOnTheFinerLatticeAtAnyAzimuth(
      @ForAll @IntRange(max = 359) int azimuth,
      @ForAll @IntRange(min = 2, max = 3) int along,
      @ForAll @IntRange(min = 1, max = 3) int across) {
    Vector2 axis = Vector2.towards(azimuth);
    Random random = new Random(azimuth);
    List<Vector2> stations =
        IntStream.range(0, 48)
            .filter(i -> i != 5)
            .mapToObj(
                i ->
                    axis.times(50 * (i % 12))
                        .plus(axis.left().times(200 * (i / 12)))
                        .plus(Vector2.towards(random.nextInt(360)).times(3)))
            .toList();
    List<Vector2> cells =
        StationLines.of(stations, new Vector2(1, 0)).denser(stations, along, across).stream()
            .map(peg -> peg.place().along(axis))
            .map(at -> new Vector2(at.x() * along / 50, at.y() * across / 200))
            .toList();
    assertThat(cells)
        .hasSize((11 * along + 1) * (3 * across + 1))
        .map(at -> new Vector2(Math.round(at.x()), Math.round(at.y())))
        .doesNotHaveDuplicates();
    assertThat(cells)
        .allSatisfy(
            at ->
                assertThat(at.distanceTo(new Vector2(Math.rint(at.x()), Math.rint(at.y()))))
                    .isLessThan(0.2));
  }

  @Test
  void aCrookedLineIsFollowed() {
    List<Vector2> stations =
        IntStream.range(0, 60).mapToObj(i -> Vector2.towards(i).times(2000)).toList();
    StationLines lines = StationLines.of(stations, new Vector2(1, 0));
    assertThat(lines.lineInterval()).isInfinite();
    assertThat(lines.denser(stations, 2, 1))
        .hasSize(119)
        .allSatisfy(peg -> assertThat(peg.place().length()).isCloseTo(2000, within(0.1)));
  }
}
