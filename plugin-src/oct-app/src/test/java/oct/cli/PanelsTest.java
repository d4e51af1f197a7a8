package oct.cli;

import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.GRID;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.TIME;
import static oct.cli.Hill.reflections;
import static oct.cli.Hill.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.modules.companions.Moveout;
import oct.survey.VelocityFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Test panels, and the report of data with NMO applied. */
@Tag("slow")
class PanelsTest {
  @TempDir Path folder;

  /** The reflectors are at 2000 m/s, so only the first range can follow them. */
  @Test
  void theRightValueScoresBestOnTheSameTracesAndEachHasItsPanels() throws IOException {
    Path in = PLAIN.shots().write(folder.resolve("in.sgy"));
    Path page = folder.resolve("panels.html");
    Oct job =
        Oct.succeed(
            "panels",
            in,
            page,
            GIVEN.subList(2, GIVEN.size()),
            GRID,
            "--vary",
            "velocity=1600:2600,6000:7000");
    List<Double> scores =
        Pattern.compile("velocity \\S+ +(\\S+) dB")
            .matcher(job.out())
            .results()
            .map(found -> Double.valueOf(found.group(1)))
            .toList();
    // The noise on the withheld traces allows 22 dB.
    assertThat(scores.get(0)).isBetween(19.0, 23.0).isGreaterThan(scores.get(1) + 3);
    String html = Files.readString(page);
    assertThat(html.split("data:image/png", -1)).hasSizeGreaterThan(7);
    assertThat(html)
        .contains(
            "Gathers by velocity",
            "Sections by velocity",
            "Differences by velocity",
            "6000:7000: ");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.sgy", "panels.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gat=1,2|Did you mean gate",
        "gate=1,x|cannot be read",
        "gate|A,B,C",
        "bin=1,2|not an option of the method",
        "window=40,0.04|not seconds"
      })
  void valuesThatCannotBeTriedAreRefusedBeforeTheWork(String vary, String cause) {
    refused(
        cause,
        "panels",
        PLAIN.shots().write(folder.resolve("in.sgy")),
        folder.resolve("panels.html"),
        GRID,
        "--vary",
        vary);
  }

  @Test
  void theReportOfDataWithNmoShowsOnlyTheNoiseAsLeakage() throws IOException {
    Path velocities =
        Files.writeString(folder.resolve("v.txt"), "time velocity\n0 2000\n500 2000\n");
    Path flat =
        PLAIN
            .over(
                at ->
                    new Moveout(TIME, VelocityFunction.constant(2000))
                        .correct(reflections(TIME, at, 0), at.offset(), Moveout.ANY_STRETCH))
            .shots()
            .write(folder.resolve("in.sgy"));
    Oct.succeed(
        "regularize",
        flat,
        folder.resolve("out.sgy"),
        GIVEN,
        GRID,
        "--nmo",
        velocities,
        "--keep-nmo",
        "--report",
        folder.resolve("r.html"));
    Matcher leakage =
        Pattern.compile("<strong>([\\d.]+)[^<]*</strong>of the energy is removed")
            .matcher(Files.readString(folder.resolve("r.html")));
    assertThat(leakage.find()).isTrue();
    assertThat(Double.parseDouble(leakage.group(1))).isLessThan(3);
  }
}
