package oct.cli;

import static oct.cli.Hill.BINS;
import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.GRID;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.TILES;
import static oct.cli.Hill.height;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.refused;
import static oct.cli.Hill.textHeader;
import static oct.cli.Hill.words;
import static oct.cli.Hill.wordsAt;
import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.OFB_CNTR;
import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Hash;
import oct.survey.HeaderPoint;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a migration needs of a grid: its order, its headers, and every recording that has a place.
 */
@Tag("slow")
class MigrationHeadersTest {
  @TempDir Path folder;

  private Path in() {
    return PLAIN.shots().write(folder.resolve("in.sgy"));
  }

  private Path run(Path in, String name, Object... options) {
    Oct.succeed(
        Stream.concat(Stream.of("regularize", in, folder.resolve(name), GIVEN), Stream.of(options))
            .toArray());
    return folder.resolve(name);
  }

  @Test
  void sortedByTileItHasTheSameTracesAndTheListedBytesHoldTheirTilesAndAzimuths()
      throws IOException {
    Path in = in();
    Path tiles = run(in, "tiles.sgy", TILES, "--sort=tile", "--output-bytes=tile-y=233,inline=9");
    List<Trace> gathers = Whole.read(run(in, "bins.js", TILES)).traces();
    List<Trace> sorted = Whole.read(tiles).traces();
    assertThat(textHeader(tiles))
        .contains("azimuth 205 (0.01 deg)", "tile 209", "tile-x 217", "tile-y 233", "inline at 9");
    assertThat(sorted).hasSize(96);
    for (int i = 0; i < 96; i++) {
      int tile = i / 16;
      assertThat(sorted.get(i).samples()).isEqualTo(gathers.get(i % 16 * 6 + tile).samples());
      assertThat(
              List.of(
                  wordsAt(209, tiles)[i],
                  wordsAt(217, tiles)[i],
                  wordsAt(233, tiles)[i],
                  wordsAt(9, tiles)[i]))
          .containsExactly(
              tile + 1,
              tile % 3 + 1,
              tile / 3 + 1,
              (int) gathers.get(i % 16 * 6).header().get(ILINE_NO));
      assertThat(wordsAt(205, tiles)[i] / 100.0)
          .isCloseTo(
              (Math.toDegrees(Math.atan2(tile % 3 * 240 - 240, tile / 3 * 240 - 120)) + 360) % 360,
              within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out.sgy|azimth=233|Did you mean azimuth",
        "out.sgy|tile=73|clear of bytes",
        "out.sgy|tile=233,azimuth=235|four bytes of its own",
        "out.sgy|tile|NAME=BYTE",
        "out.js|tile=233|only SEG-Y"
      })
  void bytesThatCannotBeAreRefusedBeforeTheWork(String out, String bytes, String cause) {
    refused(cause, "regularize", in(), folder.resolve(out), GIVEN, TILES, "--output-bytes", bytes);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void theClientsTextHeaderIsKeptThroughTheStoredSteps(int cards) throws IOException {
    Path in = in();
    String text =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                card ->
                    "%-80s"
                        .formatted(
                            card <= cards ? "C%2d CLIENT LINE %d.".formatted(card, card) : ""))
            .collect(Collectors.joining());
    try (FileChannel file = FileChannel.open(in, StandardOpenOption.WRITE)) {
      file.write(Charset.forName("IBM037").encode(text));
    }
    Path parameters = folder.resolve("p.js");
    Oct.succeed("estimate", in, parameters, GIVEN, GRID);
    Oct.succeed(
        "stack", in, folder.resolve("stack.js"), "--parameters", parameters, "--engine=java");
    Oct spread =
        Oct.succeed(
            "spread",
            folder.resolve("stack.js"),
            folder.resolve("out.sgy"),
            "--parameters",
            parameters,
            "--engine=java");
    assertThat(textHeader(folder.resolve("out.sgy")))
        .startsWith(text.substring(0, 80 * Math.min(cards, 30)))
        .contains("azimuth 205");
    assertThat(spread.err().contains("CLIENT LINE 40.")).isEqualTo(cards == 40);
  }

  /**
   * The survey numbers 20 m bins from 1001 and 2001, in rows of 500. Its stations are off their
   * pegs.
   */
  @Test
  void theSurveysOwnBinsAreRoundAndKeepTheirCdpNumbers() {
    Path in =
        PLAIN
            .with(
                trace -> {
                  Position at = placeOf(trace);
                  HeaderPoint.SOURCE.set(
                      trace.header(),
                      at.source()
                          .plus(
                              Vector2.towards((double) (Hash.of(0, at.source()) % 360)).times(9)));
                  Vector2 bin =
                      placeOf(trace).midpoint().minus(new Vector2(4010, 7010)).times(0.05);
                  trace.header().set(XLINE_NO, 2001 + Math.rint(bin.x()));
                  trace.header().set(ILINE_NO, 1001 + Math.rint(bin.y()));
                  trace.header().set(CDP, 1 + 500 * Math.rint(bin.y()) + Math.rint(bin.x()));
                })
            .shots()
            .write(folder.resolve("in.sgy"));
    Whole output =
        Whole.read(
            run(
                in,
                "out.js",
                "--inlines=1048,1051:1052",
                "--crosslines=2048:2052:2",
                "--offsets=200:200:100"));
    assertThat(output.framework().binGrid().orElseThrow().alongInline())
        .isEqualTo(new Vector2(20, 0));
    assertThat(output.framework().binGrid().orElseThrow().acrossInline())
        .isEqualTo(new Vector2(0, 20));
    assertThat(output.column(ILINE_NO))
        .containsExactly(1048, 1048, 1048, 1051, 1051, 1051, 1052, 1052, 1052);
    assertThat(output.traces())
        .allSatisfy(
            trace -> {
              Vector2 bin =
                  new Vector2(
                      trace.header().get(XLINE_NO) - 2001, trace.header().get(ILINE_NO) - 1001);
              assertThat(
                      placeOf(trace)
                          .midpoint()
                          .distanceTo(new Vector2(4010, 7010).plus(bin.times(20))))
                  .isLessThan(1e-6);
              assertThat(trace.header().get(CDP)).isEqualTo(1 + 500 * bin.y() + bin.x());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin", "tile"})
  void everyBinAndTileThatHoldsRecordingsKeepsOneAndTheRestAreCounted(String sort) {
    List<String> wide =
        words(
            "--origin 4980,7980 --bin 40,40 --bins 2,2 --inline-offsets -240:240:240 --crossline-offsets -240:240:240");
    Function<Position, List<Long>> cell =
        at ->
            DoubleStream.of(
                    (at.midpoint().x() - 4980) / 40,
                    (at.midpoint().y() - 7980) / 40,
                    at.halfOffset().x() / 120,
                    at.halfOffset().y() / 120)
                .mapToObj(Math::round)
                .toList();
    List<List<Long>> held =
        PLAIN.shots().positions().stream()
            .map(cell)
            .filter(
                own ->
                    own.subList(0, 2).stream().allMatch(i -> i == 0 || i == 1)
                        && own.stream().allMatch(i -> Math.abs(i) <= 1))
            .toList();
    Oct job =
        Oct.succeed(
            "regularize",
            in(),
            folder.resolve("out.js"),
            GIVEN,
            wide,
            "--keep-recorded",
            "--sort",
            sort);
    List<Trace> kept =
        Whole.read(folder.resolve("out.js")).traces().stream()
            .filter(trace -> trace.header().get(OCT_REC) == 1)
            .toList();
    assertThat(kept)
        .extracting(trace -> cell.apply(placeOf(trace)))
        .containsExactlyInAnyOrderElementsOf(Set.copyOf(held));
    assertThat(kept)
        .allSatisfy(
            trace -> {
              assertThat(cell.apply(placeOf(trace)).get(2))
                  .isEqualTo((long) trace.header().get(OVT_X) - 2);
              assertThat(trace.header().get(SOU_ELEV))
                  .isCloseTo(height(placeOf(trace).source()), within(1e-3));
            });
    assertThat(job.out()).contains(held.size() - kept.size() + " lost their place to a nearer one");
  }

  @Test
  void aRecordingIsKeptInTheSectorThatHoldsIt() {
    Whole output =
        Whole.read(
            run(
                in(),
                "out.js",
                BINS,
                "--offsets=100:300:100",
                "--azimuths=0,60,120",
                "--keep-recorded"));
    assertThat(output.traces())
        .filteredOn(trace -> trace.header().get(OCT_REC) == 1)
        .hasSizeGreaterThan(48)
        .allSatisfy(
            trace -> {
              assertThat(
                      Math.abs(
                          Math.IEEEremainder(
                              placeOf(trace).halfOffset().azimuth()
                                  - 60 * (trace.header().get(AZ_BIN) - 1),
                              180)))
                  .isLessThanOrEqualTo(30.001);
              assertThat(placeOf(trace).offset())
                  .isCloseTo(trace.header().get(OFB_CNTR), within(50.001));
            });
  }
}
