package oct.cli;

import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.GRID;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.TIME;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.reflections;
import static oct.cli.Hill.refused;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.OCT_SURV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several files and surveys as one input, and the choice of their traces. */
@Tag("slow")
class ManyInputsTest {
  @TempDir Path folder;

  private Path part(String name, Whole whole, IntPredicate shots) {
    return new Whole(
            whole.framework(),
            whole.frames().stream().filter(frame -> shots.test((int) frame.number())).toList())
        .write(folder.resolve(name));
  }

  private Whole converted(Object... arguments) {
    Path out = folder.resolve("copy.js");
    Oct.succeed("convert", List.of(arguments), out, "--overwrite");
    return Whole.read(out);
  }

  @Test
  void filesOfAnyFormatAndAFolderGiveTheSamplesOfOneFile() throws IOException {
    Whole shots = PLAIN.shots();
    Files.createDirectory(folder.resolve("field"));
    List<Path> parts =
        List.of(
            part("field/a,1.sgy", shots, shot -> shot % 3 == 0),
            part("field/b.su", shots, shot -> shot % 3 == 1),
            part("field/c.js", shots, shot -> shot % 3 == 2));
    Files.writeString(folder.resolve("field/observer.txt"), "windy");
    List<float[][]> results =
        Stream.of(
                List.of(part("whole.sgy", shots, any -> true)),
                List.of(parts.get(1), parts.get(0), parts.get(2)),
                List.of(folder.resolve("field")))
            .map(
                inputs -> {
                  Oct.succeed(
                      "regularize", inputs, folder.resolve("out.js"), GIVEN, GRID, "--overwrite");
                  return Whole.read(folder.resolve("out.js")).samples();
                })
            .toList();
    assertThat(results.get(1)).isDeepEqualTo(results.get(0)).isDeepEqualTo(results.get(2));
    refused(
        "among the input files",
        "convert",
        folder.resolve("field"),
        folder.resolve("field/all.sgy"));
    refused("twice", "convert", folder.resolve("field"), parts.get(0), folder.resolve("all.sgy"));
  }

  @Test
  void surveysOfOtherIntervalsAndLengthsShareTheFinestAndLongestAndRememberWhichTheyWere() {
    TimeAxis fine = new TimeAxis(220, 0.002, 0);
    Whole other = PLAIN.withNoise(0).over(at -> reflections(fine, at, 0)).shots();
    Path one = part("one.sgy", PLAIN.withNoise(0).shots(), shot -> shot == 30);
    Path two =
        part(
            "two.sgy",
            new Whole(
                Framework.of(
                    fine, other.framework().axes(), other.framework().headers(), LengthUnit.METRES),
                other.frames()),
            shot -> shot == 31);
    Whole both = converted(one, two);
    assertThat(both.framework().time()).isEqualTo(new TimeAxis(259, 0.002, 0));
    assertThat(both.traces())
        .allSatisfy(
            trace ->
                assertThat(trace.header().get(OCT_SURV)).isEqualTo(trace.header().get(FFID) - 30));
    assertThat(
            Hill.score(
                both.frames().get(0).traces(),
                trace -> reflections(both.framework().time(), placeOf(trace), 0)))
        .isGreaterThan(50);
  }

  /** At 8 ms, 100 Hz would come back as 25 Hz. */
  @Test
  void resamplingKeepsTheBandAndLetsNoAliasIn() {
    Path in =
        part(
            "in.sgy",
            PLAIN.withNoise(0).over(at -> ArrayMath.add(sine(TIME, 20), sine(TIME, 100))).shots(),
            shot -> shot == 30);
    Whole coarse = converted(in, "--resample=8");
    assertThat(coarse.framework().time()).isEqualTo(new TimeAxis(65, 0.008, 0));
    assertThat(Arrays.copyOfRange(coarse.samples()[0], 20, 45))
        .containsExactly(
            Arrays.copyOfRange(sine(coarse.framework().time(), 20), 20, 45), within(0.004f));
  }

  private static float[] sine(TimeAxis time, double hertz) {
    float[] samples = new float[time.count()];
    IntStream.range(0, samples.length)
        .forEach(s -> samples[s] = (float) Math.sin(2 * Math.PI * hertz * time.timeAt(s) + 1));
    return samples;
  }

  @Test
  void selectAndPolygonTakeJustTheTracesInTheirRanges() throws IOException {
    Whole shots = PLAIN.shots();
    Path polygon =
        Files.writeString(folder.resolve("area.csv"), "x,y\n4900,7900\n5105,7900\n4900,8105\n");
    assertThat(
            converted(
                    part("in.sgy", shots, any -> true),
                    "--select=record=10:20,31,offset=100:300",
                    "--polygon",
                    polygon)
                .positions())
        .isNotEmpty()
        .isEqualTo(
            shots.traces().stream()
                .filter(
                    trace -> {
                      double record = trace.header().get(FFID);
                      Vector2 at = placeOf(trace).midpoint().minus(new Vector2(4900, 7900));
                      return ((record >= 10 && record <= 20) || record == 31)
                          && Math.abs(placeOf(trace).offset() - 200) <= 100
                          && at.x() >= 0
                          && at.y() >= 0
                          && at.x() + at.y() <= 205;
                    })
                .map(Hill::placeOf)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--select=recrd=1:2|Did you mean record",
        "--select=record=5:1|reversed",
        "--select=record|WORD=FIRST:LAST",
        "--select=record=900|leaves none",
        "--select=inline=1:2|no header ILINE_NO",
        "--resample=0.002|in seconds",
        "--match=2,1,0|last survey is number 1",
        "--match=1,0,0|no factor may be 0",
        "--polygon=none.txt|none.txt"
      })
  void aChoiceThatCannotBeMadeIsRefusedBeforeTheWork(String option, String cause) {
    refused(
        cause,
        "regularize",
        part("in.sgy", PLAIN.shots(), any -> true),
        folder.resolve("out.js"),
        GIVEN,
        GRID,
        option);
  }

  @Test
  void overlappingSurveysAreComparedAndTheOfferedOptionMatchesThem() {
    Path one = part("one.sgy", PLAIN.shots(), shot -> shot % 2 == 0);
    Path two =
        part(
            "two.sgy",
            PLAIN
                .withNoise(0.3)
                .over(at -> ArrayMath.mul(-2, reflections(TIME, at, 0.006)))
                .shots(),
            shot -> shot % 2 == 1);
    Oct job = Oct.succeed("regularize", one, two, folder.resolve("raw.js"), GIVEN, GRID);
    assertThat(job.out()).contains("opposite polarity");
    Matcher offer = Pattern.compile("--match (2,(\\S+),(\\S+))").matcher(job.err());
    assertThat(offer.find()).as(job.err()).isTrue();
    assertThat(Double.parseDouble(offer.group(2))).isCloseTo(-0.5, within(0.025));
    assertThat(Double.parseDouble(offer.group(3))).isCloseTo(-6, within(0.5));
    Oct matched =
        Oct.succeed(
            "regularize",
            one,
            two,
            folder.resolve("out.js"),
            GIVEN,
            GRID,
            "--match",
            offer.group(1));
    assertThat(matched.err()).doesNotContain("--match");
    assertThat(PLAIN.score(Whole.read(folder.resolve("out.js")).traces())).isGreaterThan(22);
  }
}
