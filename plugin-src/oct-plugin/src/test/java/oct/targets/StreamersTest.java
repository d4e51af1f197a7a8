package oct.targets;

import static oct.targets.CoverageTest.CORNER;
import static oct.targets.CoverageTest.grid;
import static oct.targets.CoverageTest.lattice;
import static oct.targets.CoverageTest.shoot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The natural bins of towed streamers. */
class StreamersTest {
  @ParameterizedTest
  @CsvSource({
    "90, 2, 4, 100, 0, 150, 0",
    "17.3, 2, 2, 100, 7, 0, 3",
    "133, 3, 12, 75, 7, 150, 2",
    "62, 1, 6, 50, 7, 150, 3",
    "170, 5, 3, 112.5, 4, 75, 1"
  })
  void binsAcrossTheLineAreTheCableSpacingOverTwiceTheSourcesAndLieOnTheCmpLines(
      double azimuth,
      int sources,
      int cables,
      double spacing,
      double feather,
      double pivot,
      double scatter) {
    BinGrid bins =
        bins(new Vessel(sources, cables, spacing, feather, pivot, scatter).survey(azimuth), true);

    Vector2 sail = Vector2.towards(azimuth);
    double apart = spacing / (2 * sources);
    boolean inlinesAreSailed =
        Math.abs(bins.alongInline().dot(sail)) > Math.abs(bins.acrossInline().dot(sail));
    assertThat((inlinesAreSailed ? bins.acrossInline() : bins.alongInline()).length())
        .isCloseTo(apart, within(1e-6));
    assertThat((inlinesAreSailed ? bins.alongInline() : bins.acrossInline()).length())
        .isCloseTo(37.5 / 2, within(1e-6));
    for (double along : new double[] {-900, 900}) {
      Vector2 at =
          bins.indicesOf(
              CORNER
                  .plus(sail.times(along))
                  .plus(sail.left().times(apart * (sources * cables - 1) / 2)));
      assertThat(Math.IEEEremainder(inlinesAreSailed ? at.y() : at.x(), 1))
          .isCloseTo(0, within(0.15));
    }
  }

  @Test
  void aCutOfAFlipFlopSurveyHasItsBinsInAnyOrderButNotInVersionOne() {
    List<Position> cut = new ArrayList<>(new Vessel(2, 4, 100, 7, 150, 0).survey(90));
    cut.removeIf(at -> Math.abs(at.midpoint().x() - CORNER.x()) > 200);
    BinGrid bins = bins(cut, true);
    Collections.reverse(cut);

    assertThat(List.of(bins.alongInline().length(), bins.acrossInline().length()))
        .containsExactly(18.75, 25.0);
    assertThat(Math.abs(Math.IEEEremainder(bins.origin().y() - CORNER.y(), 25)))
        .isCloseTo(12.5, within(0.5));
    assertThat(bins(cut, true)).isEqualTo(bins);
    assertThat(bins(cut, false).acrossInline().length()).isEqualTo(50);
  }

  @Test
  void aLandSwathThatIsShotOffItsEndKeepsHalfItsSourceInterval() {
    List<Position> survey = new ArrayList<>();
    for (Vector2 salvo : lattice(10, 200, 1, 0)) {
      survey.addAll(
          shoot(
              90,
              lattice(1, 0, 8, 50).stream().map(salvo::plus).toList(),
              lattice(20, 40, 4, 200).stream()
                  .map(at -> at.plus(salvo).plus(new Vector2(120, -100)))
                  .toList()));
    }

    assertThat(grid(survey, Map.of(), Optional.empty()).bins().acrossInline().length())
        .isEqualTo(25);
    assertThat(bins(survey, true)).isEqualTo(bins(survey, false));
  }

  private static BinGrid bins(List<Position> survey, boolean rounds) {
    return new Coverage(new Core(visitor -> survey.forEach(at -> visitor.accept(at, 0))), rounds)
        .bins();
  }
}
