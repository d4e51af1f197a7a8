package oct.cli;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.CDP_YD;
import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.DEAD;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.OVT_Y;
import static oct.survey.StandardHeaders.SR_AZIM;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Scatterer;
import oct.synthetic.Survey;
import oct.synthetic.Traces;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output geometries, on a dipping plane whose traces are known everywhere. */
@Tag("slow")
class GeometriesTest {
  private static final Vector2 CORNER = new Vector2(612_340, 9_410_870);
  private static final Earth EARTH =
      new Earth(2000, 20, List.of(new Scatterer.Plane(CORNER, 300, 10, 70, 1)));
  private static final TimeAxis TIME = new TimeAxis(56, 0.004, 0.2);
  private static final List<String> QUICK =
      words(
          "--preset paper --evaluations 32 --velocity 1800:2400 --max-slope 0.0003 --engine java");
  private static final List<String> ROTATED =
      words(
          "--origin 612340,9410870 --bin 20,25 --bins 3,2 --inline-azimuth 30 --first-lines 1001,2001");

  @TempDir static Path survey;
  @TempDir Path folder;

  @BeforeAll
  static void record() {
    Random random = new Random(3);
    Supplier<Position> anywhere =
        () ->
            new Position(
                CORNER.plus(new Vector2(random.nextDouble(-60, 80), random.nextDouble(-40, 100))),
                Vector2.towards(random.nextDouble(360)).times(random.nextDouble(150)));
    model(Stream.generate(anywhere).limit(1000).toList(), survey.resolve("in.js"));
  }

  @Test
  void offsetVectorTilesLieAlongAndAcrossTheInlinesOfARotatedGrid() {
    Whole tiles =
        regularize(
            "tiles.js",
            ROTATED,
            words("--inline-offsets -150:150:150 --crossline-offsets -100:100:200"));

    assertThat(tiles.traces()).hasSize(3 * 2 * 6);
    BinGrid stored = tiles.framework().binGrid().orElseThrow();
    for (Trace trace : tiles.traces()) {
      Header header = trace.header();
      Position at = header.position().orElseThrow();
      Vector2 bin = new Vector2(header.get(XLINE_NO) - 2001, header.get(ILINE_NO) - 1001);
      Vector2 offset = new Vector2(150 * (header.get(OVT_X) - 2), 200 * header.get(OVT_Y) - 300);
      assertThat(
              at.midpoint()
                  .minus(CORNER)
                  .along(Vector2.towards(30))
                  .distanceTo(new Vector2(20 * bin.x(), 25 * bin.y())))
          .isLessThan(1e-6);
      assertThat(stored.indicesOf(at.midpoint()).distanceTo(bin)).isLessThan(1e-6);
      assertThat(at.halfOffset().times(2).along(Vector2.towards(30)).distanceTo(offset))
          .isLessThan(1e-6);
      assertThat(header.get(OFB_NO)).isEqualTo(header.get(OVT_X) + 3 * (header.get(OVT_Y) - 1));
      assertThat(header.get(SR_AZIM))
          .isCloseTo(Math.toRadians(at.halfOffset().azimuth()), within(1e-6));
    }
    assertThat(score(tiles)).isGreaterThan(15);
  }

  @Test
  void aRangeOfLinesHasTheHeadersOfTheWholeJobOnAGridOrATemplate() {
    Whole all = regularize("all.js", ROTATED, words("--offsets 100:200:100 --azimuths 30"));
    List<String> range = words("--inlines 1002:1002 --crosslines 2002:2050");

    Whole ofGrid =
        regularize("grid.js", ROTATED, words("--offsets 100:200:100 --azimuths 30"), range);
    Whole ofTemplate = regularize("like.js", List.of("--like", folder.resolve("all.js")), range);

    for (Whole part : List.of(ofGrid, ofTemplate)) {
      assertThat(part.positions()).isEqualTo(all.positions().subList(8, 12));
      assertThat(part.column(CDP)).containsExactly(5, 5, 6, 6);
      assertThat(score(part)).isGreaterThan(15);
    }
    Oct outside =
        Oct.run(
            "estimate",
            survey.resolve("in.js"),
            folder.resolve("p.js"),
            ROTATED,
            "--inlines",
            "1:2");
    assertThat(outside.exit()).isEqualTo(2);
    assertThat(outside.err()).contains("the grid has inlines 1001:1002 and crosslines 2001:2003");
  }

  @Test
  void binsAndOffsetsTurnWithACrookedLine() {
    Whole line =
        regularize(
            "line.sgy",
            words(
                "--line 612310,9410870,612360,9410870,612360,9410900 --bin 20,20 --offsets -200:200:400"));

    assertThat(line.positions().stream().map(at -> at.midpoint().minus(CORNER)).distinct())
        .containsExactly(
            new Vector2(-30, 0),
            new Vector2(-10, 0),
            new Vector2(10, 0),
            new Vector2(20, 10),
            new Vector2(20, 30));
    assertThat(line.positions().get(0).halfOffset()).isEqualTo(new Vector2(-100, 0));
    assertThat(line.positions().get(9).halfOffset()).isEqualTo(new Vector2(0, 100));
    assertThat(line.column(CDP)).containsExactly(1, 1, 2, 2, 3, 3, 4, 4, 5, 5);
    assertThat(score(line)).isGreaterThan(15);
  }

  @Test
  void aSegyFilesOwnLineNumbersComeThrough() {
    Whole first = regularize("first.sgy", ROTATED, words("--offsets 0:200:50 --azimuths 30"));

    Oct.succeed(
        "regularize",
        folder.resolve("first.sgy"),
        folder.resolve("again.js"),
        QUICK,
        "--offsets=0:200:50");

    Whole again = Whole.read(folder.resolve("again.js"));
    for (HeaderField word : List.of(ILINE_NO, XLINE_NO, CDP_XD, CDP_YD)) {
      assertThat(again.column(word)).containsExactly(first.column(word), within(0.02));
    }
  }

  @Test
  void aRangeOfTimesWithOnlyTheDeadTracesFilled() {
    Whole recorded = Whole.read(survey.resolve("in.js"));
    List<Trace> some =
        recorded.traces().stream()
            .filter(
                trace -> trace.header().position().orElseThrow().midpoint().distanceTo(CORNER) < 12)
            .toList();
    some.get(1).header().set(TRC_TYPE, DEAD);
    Path in = recorded.write(folder.resolve("in.js"));
    Path template =
        new Whole(recorded.framework(), List.of(new Frame(0, some)))
            .write(folder.resolve("template.js"));

    Oct.succeed(
        "regularize",
        in,
        folder.resolve("out.js"),
        QUICK,
        "--like",
        template,
        "--times",
        "240:400",
        "--keep-recorded");

    Whole out = Whole.read(folder.resolve("out.js"));
    assertThat(out.framework().time()).isEqualTo(new TimeAxis(41, 0.004, 0.24));
    assertThat(out.column(TRC_TYPE)).containsOnly(LIVE);
    for (int i = 0; i < some.size(); i++) {
      float[] original = Arrays.copyOfRange(some.get(i).samples(), 10, 51);
      assertThat(out.column(OCT_REC)[i]).isEqualTo(i == 1 ? 0 : 1);
      assertThat(out.column(CHAN)[i]).isEqualTo(some.get(i).header().get(CHAN));
      assertThat(out.samples()[i]).containsExactly(original, within(i == 1 ? 0.25f : 0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--preset=paper --evaluations=16", "--events=1 --operator=3 --gate=2"})
  void tracesFarFromAnyDataStayDead(String method) {
    Oct.succeed(
        "regularize",
        survey.resolve("in.js"),
        folder.resolve("out.sgy"),
        words(method),
        words(
            "--origin 612340,9410900 --bin 250,20 --bins 2,1 --offsets 100:1100:1000 --azimuths 90"),
        words("--velocity 1800:2400 --midpoint-aperture 40 --offset-aperture 200 --engine java"));

    Whole out = Whole.read(folder.resolve("out.sgy"));
    assertThat(out.column(TRC_TYPE)).containsExactly(LIVE, DEAD, DEAD, DEAD);
    assertThat(out.traces().subList(1, 4))
        .allSatisfy(dead -> assertThat(dead.samples()).containsOnly(0));
  }

  private Whole regularize(String name, List<?>... geometry) {
    Path out = folder.resolve(name);
    Oct.succeed(
        "regularize",
        survey.resolve("in.js"),
        out,
        QUICK,
        Stream.of(geometry).flatMap(List::stream).toList());
    return Whole.read(out);
  }

  private double score(Whole output) {
    model(output.positions(), folder.resolve("truth.js"));
    return new Traces(output.traces()).scoreAgainst(Traces.of(folder.resolve("truth.js")));
  }

  private static void model(List<Position> positions, Path file) {
    new Survey(EARTH, new Layout(1, positions.size(), frame -> positions), TIME, 0, 0)
        .writeTo(file);
  }

  private static List<String> words(String options) {
    return List.of(options.split(" ", -1));
  }
}
