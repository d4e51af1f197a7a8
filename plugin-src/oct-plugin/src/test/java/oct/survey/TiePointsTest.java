package oct.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiePointsTest {
  private static final Vector2 CORNER = new Vector2(612_340, 9_410_870);
  private static final List<Vector2> UNIT =
      List.of(Vector2.ZERO, new Vector2(7, 0), new Vector2(0, 4));
  private static final Framework BARE =
      Framework.of(
          new TimeAxis(1, 0.004, 0),
          List.of(Axis.counting("TRACE", 1), Axis.counting("FRAME", 1)),
          new HeaderLayout(List.of()),
          LengthUnit.METRES);

  @ParameterizedTest
  @CsvSource({"1, 1, 25", "2, 1, -25", "-2, 3, 25", "1, -1, -25"})
  void anyThreePointsGiveEveryBinItsPlaceAndNumbers(
      int crosslineStep, int inlineStep, double across) {
    Vector2 along = Vector2.towards(33);
    BinGrid truth = new BinGrid(CORNER, along.times(12.5), along.left().times(across), 1, 1, 0, 0);
    List<Vector2> tied = List.of(new Vector2(5, 9), new Vector2(-3, 2), new Vector2(40, -7));
    TiePoints ties =
        new TiePoints(
            tied.stream().map(bin -> truth.centre(bin.x(), bin.y())).toList(),
            tied.stream()
                .map(
                    bin -> new Vector2(2001 + crosslineStep * bin.x(), 1001 + inlineStep * bin.y()))
                .toList(),
            crosslineStep,
            inlineStep);

    Framework framework = ties.appliedTo(BARE);

    Binning grid = Binning.of(framework).orElseThrow();
    Vector2 far = truth.centre(300, 200);
    Vector2 numbers = new Vector2(2001 + 300 * crosslineStep, 1001 + 200 * inlineStep);
    Vector2 at = grid.bins().indicesOf(far);
    assertThat(at.distanceTo(new Vector2(Math.rint(at.x()), Math.rint(at.y())))).isLessThan(1e-6);
    assertThat(grid.numbersAt(Math.rint(at.x()), Math.rint(at.y()))).isEqualTo(numbers);
    assertThat(
            Numbers.brief(
                ",", grid.bins().alongInline().length(), grid.bins().acrossInline().length()))
        .isEqualTo("12.5,25");
    BinGrid lattice = framework.binGrid().orElseThrow();
    assertThat(
            lattice
                .centre(numbers.x() - lattice.firstCrossline(), numbers.y() - lattice.firstInline())
                .distanceTo(far))
        .isLessThan(1e-5);
    assertThat(TiePoints.of(framework).orElseThrow().appliedTo(framework)).isSameAs(framework);
  }

  @Test
  void aGridOfOneLineComesBackFromItsCornersExactly() {
    Vector2 along = Vector2.towards(33).times(12.5);
    Framework line =
        new Framework(
            BARE.time(),
            BARE.axes(),
            BARE.headers(),
            BARE.unit(),
            Optional.of(new BinGrid(CORNER, along, along.left(), 50, 1, 101, 7)),
            Map.of(),
            Map.of());
    TiePoints corners = TiePoints.of(line).orElseThrow();

    assertThat(corners.areDegenerate()).isFalse();
    assertThat(corners.appliedTo(line)).isSameAs(line);
    assertThat(new TiePoints(corners.world(), corners.lines(), 7, 1).appliedTo(line))
        .isNotEqualTo(line);
  }

  @Test
  void theHostsUnitGridAndPointsThatSpanNoAreaAreNoGrid() {
    List<Vector2> places = UNIT.stream().map(at -> CORNER.plus(at.times(25))).toList();
    List<Vector2> row = List.of(Vector2.ZERO, new Vector2(1, 1), new Vector2(3, 3));
    List<Vector2> unset = List.of(CORNER, CORNER.left(), new Vector2(Double.NaN, 0));

    assertThat(new TiePoints(places, UNIT, 1, 1).appliedTo(BARE).binGrid()).isPresent();
    assertThat(
            List.of(
                new TiePoints(UNIT, UNIT, 1, 1),
                new TiePoints(row, UNIT, 1, 1),
                new TiePoints(places, row, 1, 1),
                new TiePoints(unset, UNIT, 1, 1),
                new TiePoints(places, UNIT, 0, 1),
                new TiePoints(places, UNIT, 1, Integer.MIN_VALUE)))
        .allSatisfy(ties -> assertThat(ties.appliedTo(BARE)).isSameAs(BARE));
  }
}
