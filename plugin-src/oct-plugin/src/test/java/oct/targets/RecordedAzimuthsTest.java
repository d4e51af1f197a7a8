package oct.targets;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.SR_AZIM;
import static oct.survey.StandardHeaders.XLINE_NO;
import static oct.targets.CoverageTest.CORNER;
import static oct.targets.CoverageTest.lattice;
import static oct.targets.CoverageTest.shoot;
import static oct.targets.Outputs.places;
import static oct.targets.Outputs.traces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Vector2;
import oct.targets.Targets.Target;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedAzimuthsTest {
  private static final String NAME = "recorded-azimuths";
  private static final Map<String, String> RECORDED =
      Map.of(NAME, "yes", "bin", "200,100", "offsets", "150:900:250");

  private final List<Position> survey = new Vessel(2, 2, 100, 7, 150, 1).survey(90);
  private final Outputs outputs;

  RecordedAzimuthsTest(@TempDir Path folder) {
    outputs = new Outputs(folder);
  }

  @AfterEach
  void close() {
    outputs.close();
  }

  private Targets estimated(List<Position> recorded, Map<String, String> given) {
    return outputs.estimated(recorded, Optional.empty(), given);
  }

  @Test
  void aTraceKeepsItsBinAndOffsetAndTurnsToTheNearestRecording() {
    List<Target> plain =
        traces(estimated(survey, Map.of("bin", "200,100", "offsets", "150:900:250")));
    List<Target> turned = traces(estimated(survey, RECORDED));

    assertThat(turned).hasSameSizeAs(plain);
    for (int i = 0; i < plain.size(); i++) {
      Position at = plain.get(i).position();
      Position nearest =
          Collections.min(
              survey,
              Comparator.comparingDouble(
                  recorded ->
                      Math.hypot(
                          recorded.midpoint().distanceTo(at.midpoint()),
                          (recorded.offset() - at.offset()) / 2)));
      Header header = turned.get(i).header();
      Position written = header.position().orElseThrow();
      assertThat(written.midpoint().distanceTo(at.midpoint())).isLessThan(1e-6);
      assertThat(
              written
                  .halfOffset()
                  .distanceTo(nearest.halfOffset().times(at.offset() / nearest.offset())))
          .isLessThan(1e-6);
      assertThat(Math.toDegrees(header.get(SR_AZIM)))
          .isCloseTo(nearest.halfOffset().azimuth(), within(1e-4));
      for (var word : List.of(ILINE_NO, XLINE_NO, CDP, OFB_NO, OFFSET)) {
        assertThat(header.get(word)).isEqualTo(plain.get(i).header().get(word));
      }
    }
  }

  @Test
  void aSplitSpreadKeepsItsTwoSides() {
    List<Position> line = shoot(60, lattice(6, 100, 1, 0), lattice(21, 25, 1, 0));

    assertThat(traces(estimated(line, Map.of(NAME, "yes"))))
        .anyMatch(target -> target.header().get(OFFSET) < 0)
        .allMatch(
            target ->
                target
                        .position()
                        .halfOffset()
                        .distanceTo(Vector2.towards(60).times(target.header().get(OFFSET) / 2))
                    < 1e-3);
  }

  @Test
  void recordingsThatAreEquallyNearGiveTheSameInAnyOrder() {
    List<Position> star =
        new ArrayList<>(
            List.of(new Vector2(200, 0), new Vector2(0, 200), new Vector2(-200, 0)).stream()
                .map(half -> new Position(CORNER, half))
                .toList());
    List<Position> first = places(estimated(star, RECORDED));
    Collections.reverse(star);

    assertThat(places(estimated(star, RECORDED))).isEqualTo(first);
  }

  @Test
  void spreadGivesTheSameTracesInAnyOrderOrPartAndRefusesOthers() {
    Targets whole = estimated(survey, RECORDED);
    List<Position> second =
        traces(whole).stream()
            .filter(target -> target.header().get(ILINE_NO) == 2)
            .map(Target::position)
            .toList();
    Targets part =
        estimated(
            survey,
            Map.of(NAME, "yes", "bin", "200,100", "offsets", "150:900:250", "inlines", "2:3"));

    assertThat(places(outputs.spread(whole, Map.of()))).isEqualTo(places(whole));
    assertThat(places(outputs.spread(whole, Map.of("sort", "tile"))))
        .isNotEqualTo(places(whole))
        .hasSameElementsAs(places(whole));
    assertThat(places(outputs.spread(part, Map.of("inlines", "2")))).isNotEmpty().isEqualTo(second);
    for (var other :
        List.of(Map.of("inlines", "1"), Map.of("offsets", "0:100:50"), Map.of("like", "a.js"))) {
      assertThatThrownBy(() -> outputs.spread(part, other))
          .hasMessageContainingAll(NAME, "estimate again");
    }
  }

  @Test
  void azimuthsThatWereCutShortAreRefused() throws IOException {
    Framework stored = outputs.stored(estimated(survey, RECORDED));
    for (Path file : stored.attachments().values()) {
      Files.write(file, new byte[8]);
    }

    assertThatThrownBy(() -> Outputs.geometry(Map.of()).orStoredIn(stored))
        .hasMessageContaining("damaged");
  }

  @Test
  void aRecordingOfEitherHeadingBelongsToItsBinAndOffsetWithoutReciprocity() {
    Targets targets = estimated(survey, RECORDED);
    Framework own = targets.framework();
    GridCells cells =
        GridCells.of(
                new Framework(
                    own.time(),
                    own.axes(),
                    own.headers(),
                    own.unit(),
                    own.binGrid(),
                    targets.notes().put("reciprocity", "no").properties(),
                    Map.of()))
            .orElseThrow();

    assertThat(traces(targets))
        .anyMatch(target -> target.position().halfOffset().x() > 0)
        .anyMatch(target -> target.position().halfOffset().x() < 0)
        .allSatisfy(
            target ->
                assertThat(cells.holding(target.position()))
                    .contains(GridCells.of(target.header())));
  }

  @ParameterizedTest
  @CsvSource({"azimuths, 90", "like, a.js", "sps, a.s", "infill, sources=2", "like-input, yes"})
  void whatHasAzimuthsOfItsOwnIsRefused(String name, String value) {
    Outputs.geometry(Map.of(NAME, "no", name, value));
    assertThatThrownBy(() -> Outputs.geometry(Map.of(NAME, "yes", name, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(NAME, name + " ");
  }

  @Test
  void soAreTiles() {
    assertThatThrownBy(
            () ->
                Outputs.geometry(
                    Map.of(
                        NAME,
                        "yes",
                        "inline-offsets",
                        "0:100:100",
                        "crossline-offsets",
                        "0:100:100")))
        .hasMessageContainingAll(NAME, "inline-offsets");
  }
}
