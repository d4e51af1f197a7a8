package oct.cli;

import static oct.cli.Hill.CENTRE;
import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.height;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.refused;
import static oct.cli.Hill.words;
import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.REC_ELEV;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shot gathers that are laid out by infill or by SPS files. */
@Tag("slow")
class NewShotsTest {
  @TempDir Path folder;

  private Path in() {
    return PLAIN.shots().write(folder.resolve("in.sgy"));
  }

  @Test
  void newSourceLinesLieMidwayAndAreShotIntoTheRecordedReceivers() {
    Oct.succeed(
        "run",
        Stream.of("09-shot-infill.xml", "05-fill-gaps.xml")
            .map(name -> Oct.ROOT.resolve("flow-templates").resolve(name))
            .toList(),
        Stream.of(
                "input=" + in(),
                "parameters=" + folder.resolve("p.js"),
                "output=" + folder.resolve("out.js"),
                "infill=source-lines=2")
            .map(pair -> "--set=" + pair)
            .toList(),
        IntStream.range(0, GIVEN.size() / 2)
            .mapToObj(
                i ->
                    "--set="
                        + (GIVEN.get(2 * i).contains("engine") ? "" : "oct-estimation.")
                        + GIVEN.get(2 * i).substring(2)
                        + "="
                        + GIVEN.get(2 * i + 1))
            .toList());
    Whole output = Whole.read(folder.resolve("out.js"));
    assertThat(output.positions().stream().map(at -> at.source().x() - CENTRE.x()).distinct())
        .containsExactly(240.0, 180.0, 120.0, 60.0, 0.0, -60.0, -120.0, -180.0, -240.0);
    assertThat(output.positions().stream().map(Position::receiver).distinct())
        .isSubsetOf(PLAIN.shots().positions().stream().map(Position::receiver).toList());
    assertThat(output.traces())
        .filteredOn(trace -> trace.header().get(OCT_REC) == 1)
        .hasSameSizeAs(PLAIN.shots().traces());
    List<Trace> made =
        output.traces().stream()
            .filter(
                trace ->
                    trace.header().get(OCT_REC) == 0
                        && placeOf(trace).midpoint().distanceTo(CENTRE) < 120)
            .toList();
    assertThat(PLAIN.score(made)).isGreaterThan(25);
    assertThat(made)
        .allSatisfy(
            trace ->
                assertThat(trace.header().get(SOU_ELEV))
                    .isCloseTo(height(placeOf(trace).source()), within(1.0)));
  }

  @Test
  void spsFilesGiveTheirShotsChannelsAndElevations() throws IOException {
    Path sources =
        Files.writeString(
            folder.resolve("a.s01"),
            "H00 SPS format version number    SPS 2.1\nS    101.00      7.00  1V1                       5010.0    8000.0 333.3\n");
    Path receivers =
        Files.write(
            folder.resolve("a.r01"),
            IntStream.range(0, 5)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            "R%10.2f%10.2f  1G1%20s%9.1f%10.1f",
                            5.0,
                            20.0 + i,
                            "",
                            4900.0 + 50 * i,
                            8100.0))
                .toList());
    Path relations =
        Files.writeString(
            folder.resolve("a.x01"),
            "X     1      7711    101.00      7.001   11   131      5.00     24.00     22.001\n");
    Oct.succeed(
        "regularize",
        in(),
        folder.resolve("out.js"),
        GIVEN,
        "--sps",
        relations + "," + sources + "," + receivers);
    Whole output = Whole.read(folder.resolve("out.js"));
    assertThat(output.positions())
        .isEqualTo(
            DoubleStream.of(5100, 5050, 5000)
                .mapToObj(x -> Position.between(new Vector2(5010, 8000), new Vector2(x, 8100)))
                .toList());
    assertThat(output.column(FFID)).containsOnly(77);
    assertThat(output.column(CHAN)).containsExactly(11, 12, 13);
    assertThat(output.column(SOU_ELEV)).containsOnly(333.3f);
    assertThat(output.column(REC_ELEV)[0]).isCloseTo(height(new Vector2(5100, 8100)), within(0.5));
    assertThat(PLAIN.score(output.traces())).isGreaterThan(25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--infill=shots=2|no kind shots",
        "--infill=sources=0|from 1 to 64",
        "--infill=sources=1.5|whole number",
        "--infill=sources=2 --bin=20,20|Give one of them",
        "--infill=source-lines=2 --select=record=29:42|no two source lines",
        "--sps=none.s01,none.r01|none.s01"
      })
  void aLayoutThatCannotBeMadeIsRefusedBeforeTheWork(String options, String cause) {
    refused(cause, "regularize", in(), folder.resolve("out.js"), GIVEN, words(options));
  }
}
