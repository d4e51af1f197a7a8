package oct.cli;

import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.OCT_REC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import oct.survey.Position;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shop's own headers, on a grid. */
class CarriedHeadersTest {
  private static final List<String> GRID = Sea.bins(4, "100:300:100");

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void record() {
    in = Sea.streamers(Sea::primary, 0.02, 1).write(folder.resolve("in.js"));
    out = folder.resolve("out.js");
  }

  static void assertCarried(Whole output, int vintage) {
    assertThat(output.traces())
        .isNotEmpty()
        .allSatisfy(
            trace -> {
              Position at = Hill.placeOf(trace);
              assertThat(trace.header().get(Sea.SAIL_SEQ))
                  .isEqualTo(Sea.sailLine(at.midpoint()) + 100 * (vintage - 1));
              assertThat(trace.header().get(Sea.WB_TIME))
                  .isCloseTo(2000 * Sea.waterDepth(at.midpoint()) / Sea.WATER, within(0.05));
              assertThat(
                      trace.header().get(Sea.TIDE) * (at.midpoint().y() < Sea.CENTRE.y() ? 1 : -1))
                  .isBetween(0.0, 0.4001);
              assertThat(trace.header().get(Sea.SOU_H2OD))
                  .isCloseTo(Sea.waterDepth(at.source()), within(2.0));
            });
  }

  @Test
  void identifiersComeFromTheNearestRecordingAndMeasurementsAreInterpolated() {
    Oct job = Oct.succeed("regularize", in, out, Sea.GIVEN, GRID);
    assertCarried(Whole.read(out), 1);
    assertThat(job.out()).containsPattern("Dropped headers +FFID");
    assertThat(Whole.read(out).framework().headers().has("FFID")).isFalse();
    assertThat(
            Oct.succeed("convert", out, folder.resolve("out.sgy"), "--output-bytes=sail_seq=233")
                .err())
        .contains("no place for the headers TIDE,WB_TIME,");
  }

  @Test
  void theUserSaysWhichIsWhichAndAKeptTraceHasItsOwn() {
    Oct job =
        Oct.succeed(
            "regularize",
            in,
            out,
            Sea.GIVEN,
            GRID,
            "--identifiers=tide,ffid",
            "--drop-headers=SAIL_SEQ",
            "--keep-recorded");
    Whole output = Whole.read(out);
    assertThat(output.column(Sea.TIDE)).containsOnly(0.4f, -0.4f);
    assertThat(output.column(FFID)).doesNotContain(0);
    assertThat(output.column(OCT_REC)).contains(0, 1);
    assertThat(output.traces())
        .allSatisfy(
            trace ->
                assertThat(trace.header().get(Sea.WB_TIME))
                    .isCloseTo(
                        2000 * Sea.waterDepth(Hill.placeOf(trace).midpoint()) / Sea.WATER,
                        within(0.05)));
    assertThat(job.out()).containsPattern("Dropped headers +SAIL_SEQ;");
  }

  @Test
  void anotherVintageNeverGetsTheHeadersOfTheFirst() {
    Path parameters = folder.resolve("p.js");
    Path stack = folder.resolve("stack.js");
    Path monitor = Sea.streamers(Sea::primary, 0.02, 2).write(folder.resolve("monitor.js"));
    Oct.succeed("estimate", in, parameters, Sea.GIVEN, GRID);
    Oct.succeed("stack", monitor, stack, "--parameters", parameters, "--engine=java");
    assertThat(Oct.succeed("spread", stack, out, "--parameters", parameters, "--engine=java").err())
        .contains("SAIL_SEQ", "--recorded");
    assertThat(Whole.read(out).column(Sea.SAIL_SEQ)).containsOnly(0);
    Oct.succeed(
        "spread",
        stack,
        out,
        "--parameters",
        parameters,
        "--engine=java",
        "--overwrite",
        "--recorded",
        monitor);
    assertCarried(Whole.read(out), 2);
  }

  @Test
  void aNameThatCannotBeHonouredIsRefused() {
    Hill.refused(
        "no header TIDES of its own. Did you mean TIDE?",
        "regularize",
        in,
        out,
        "--measurements=TIDES");
    Hill.refused("set anew", "regularize", in, out, "--identifiers=offset");
    Hill.refused("named twice", "regularize", in, out, "--identifiers=TIDE", "--drop-headers=TIDE");
  }
}
