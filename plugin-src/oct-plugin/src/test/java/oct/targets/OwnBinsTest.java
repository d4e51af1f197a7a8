package oct.targets;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static oct.targets.CoverageTest.CORNER;
import static oct.targets.CoverageTest.lattice;
import static oct.targets.CoverageTest.shoot;
import static oct.targets.Outputs.places;
import static oct.targets.Outputs.traces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.dataset.Content;
import oct.survey.Axis;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.TiePoints;
import oct.survey.Vector2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The output on a grid that is given by three points, one bin apart. */
class OwnBinsTest {
  /** Its midpoints reach 400 m east and 200 m north of the corner. */
  private final List<Position> survey = shoot(90, lattice(2, 400, 5, 50), lattice(9, 50, 2, 200));

  private final Outputs outputs;

  OwnBinsTest(@TempDir Path folder) {
    outputs = new Outputs(folder);
  }

  @AfterEach
  void close() {
    outputs.close();
  }

  /** Bins of 25 by 50 m. Crosslines count by 2 from 3001 there, and inlines down by 3 from 2013. */
  private static Framework tiedAt(Vector2 place) {
    return new TiePoints(
            List.of(place, place.plus(new Vector2(25, 0)), place.plus(new Vector2(0, 50))),
            List.of(new Vector2(3001, 2013), new Vector2(3003, 2013), new Vector2(3001, 2010)),
            2,
            -3)
        .appliedTo(Content.example().framework());
  }

  private Targets estimated(Vector2 tie, Map<String, String> given) {
    return outputs.estimated(survey, Binning.of(tiedAt(tie)), given);
  }

  private static void assertNumbered(Targets targets) {
    assertThat(traces(targets))
        .isNotEmpty()
        .allSatisfy(
            target -> {
              Vector2 away = target.position().midpoint().minus(CORNER);
              assertThat(target.header().get(XLINE_NO)).isEqualTo(3001 + 2 * away.x() / 25);
              assertThat(target.header().get(ILINE_NO)).isEqualTo(2013 - 3 * away.y() / 50);
            });
  }

  @Test
  void theWholeSurveyGetsItsBinsAndLineNumbers() {
    Targets targets = estimated(CORNER, Map.of());

    assertNumbered(targets);
    assertThat(targets.framework().axes())
        .endsWith(
            new Axis("CROSSLINE", "meters", "space", 17, 3001, 2, 0, 25),
            new Axis("INLINE", "meters", "space", 5, 2001, 3, 0, 50));
    assertThat(targets.summary()).contains("--bin 25,50", "5 inlines from 2001 by 3");
    GridCells cells = GridCells.of(outputs.stored(targets)).orElseThrow();
    assertThat(traces(targets))
        .allSatisfy(
            target ->
                assertThat(cells.holding(target.position()))
                    .contains(GridCells.of(target.header())));
  }

  @Test
  void spreadKeepsTheNumbersOfTheSameBinsAndSelectsByThem() {
    Targets targets = estimated(CORNER, Map.of());
    Targets part =
        outputs.spread(targets, Map.of("inlines", "2007:2009", "crosslines", "3004:3008"));

    assertNumbered(part);
    assertThat(places(part).stream().map(at -> at.midpoint().minus(CORNER)).distinct())
        .containsExactly(new Vector2(50, 100), new Vector2(75, 100));
    assertNumbered(outputs.spread(targets, Map.of("origin", "612390,9410970", "bins", "2,2")));
    assertThat(outputs.spread(targets, Map.of("bin", "100,100")).framework().axes())
        .allMatch(axis -> axis.logicalOrigin() == 1 && axis.logicalDelta() == 1);
    assertThatThrownBy(() -> outputs.spread(targets, Map.of("inlines", "2002")))
        .hasMessageContaining("inlines 2001:2013:3");
  }

  @Test
  void tiePointsFarAwayAreWarnedOfAndThoseInAnotherUnitGiveWayToTheLineNumbers() {
    LineNumbers numbers = new LineNumbers();
    traces(estimated(CORNER, Map.of("first-lines", "7,9")))
        .forEach(
            target -> {
              target.header().set(TRC_TYPE, LIVE);
              numbers.add(target.header());
            });
    Framework inFeet = tiedAt(CORNER.times(1 / 0.3048));

    assertThat(Warnings.of(OwnBins.class, () -> estimated(CORNER, Map.of()))).isEmpty();
    assertThat(
            Warnings.of(
                OwnBins.class, () -> estimated(CORNER.minus(new Vector2(50_000, 0)), Map.of())))
        .contains("is used", "1999 bins");
    assertThat(
            Warnings.of(
                OwnBins.class,
                () ->
                    assertThat(
                            numbers
                                .unlessStated(inFeet, outputs.spool(survey), true)
                                .map(grid -> grid.numbersAt(0, 0)))
                        .contains(new Vector2(9, 7))))
        .contains("passed over");
  }
}
