package oct.cli;

import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.REC_ELEV;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs of the manual's marine page, and their templates, on exact wavefields. */
@Tag("slow")
class MarineTest {
  private static final List<Vector2> NODES =
      IntStream.range(0, 9).mapToObj(i -> Sea.onSquare(i, 3, 120)).toList();
  private static final List<Vector2> NEW_NODE = List.of(new Vector2(60, 55));
  private static final List<String> ON_NODES =
      Hill.words(
          "--velocity 1400:1700 --midpoint-aperture 180 --offset-aperture 420 --band 50 --events 2 --operator 3 --gate 3 --max-slope 0.0004 --surface-consistent no --waves no");

  @TempDir Path folder;

  @Test
  void nearOffsetsInShallowWaterHaveTheirShapeAndStrength() throws IOException {
    Sea.streamers(Sea::shallow, 0.02, 1).write(folder.resolve("streamers.js"));
    assertThat(ManualPage.run("how-to/streamers.md", folder))
        .contains("withheld as near offsets", "--spreading 1 ", "--bin 12.5,25 ");
    List<Trace> traces = read("regular.js").traces();
    for (double offset : new double[] {0, 50, 100}) {
      assertThat(
              Hill.score(
                  traces.stream()
                      .filter(trace -> Math.abs(Hill.placeOf(trace).offset() - offset) < 1)
                      .toList(),
                  trace -> Sea.shallow(Hill.placeOf(trace))))
          .as("at %s m", offset)
          .isGreaterThan(12);
    }
    assertThat(ArrayMath.max(traces.get(0).samples())).isCloseTo(200f / 120, withinPercentage(10));
  }

  @Test
  void aNewNodeOnAnUnevenFloorHasTheWavesFromAboveAndBelow() throws IOException {
    Sea.nodes(13, NODES, 0.02, false).write(folder.resolve("nodes.sgy"));
    Whole truth = Sea.nodes(4, NEW_NODE, 0, false);
    truth.write(folder.resolve("template.sgy"));
    assertThat(ManualPage.run("how-to/nodes.md", folder))
        .contains("withheld as receivers", "--reciprocity no", "below the sources");
    assertThat(Hill.score(read("denser.sgy").traces(), trace -> Sea.atNode(Hill.placeOf(trace))))
        .isGreaterThan(18);
    assertThat(read("denser.sgy").column(REC_ELEV))
        .containsExactly(truth.column(REC_ELEV), within(0.01));
  }

  @Test
  void nodesMayBeLabelledAsSourcesInTheTemplateFlowAndInJava() {
    Sea.nodes(13, NODES, 0.02, true).write(folder.resolve("in.js"));
    Sea.nodes(4, NEW_NODE, 0, true).write(folder.resolve("like.js"));
    Oct.succeed(
        "run",
        template("13-nodes.xml"),
        template("02-stack-and-spread.xml"),
        asSettings(ON_NODES),
        files("input=in.js", "template=like.js", "parameters=p.js", "output=out.js"),
        "--set=engine=java");
    assertThat(
            Hill.score(
                read("out.js").traces(), trace -> Sea.atNode(Hill.placeOf(trace).mirrored())))
        .isGreaterThan(18);
    Hill.refused(
        "cannot hold between two depths",
        "regularize",
        folder.resolve("in.js"),
        folder.resolve("no.js"),
        "--reciprocity=yes",
        "--water-velocity=1500");
  }

  @Test
  void theStreamerTemplateKeepsBothHeadings() {
    Sea.streamers(Sea::primary, 0.02, 1).write(folder.resolve("in.js"));
    Oct.succeed(
        "run",
        template("12-streamers.xml"),
        template("05-fill-gaps.xml"),
        asSettings(Sea.GIVEN),
        asSettings(Sea.bins(4, "200:400:100")),
        files("input=in.js", "parameters=p.js", "output=out.js"));
    assertThat(read("out.js").column(OCT_REC)).containsOnly(1);
    assertThat(read("out.js").column(Sea.SAIL_SEQ)).contains(101, 102);
  }

  /** A flat event under the primary, a sixth as strong. */
  private static float[] change(Position at) {
    return Hill.ricker(Sea.TIME, Math.hypot(0.4, at.offset() / 2300), 0.16);
  }

  private void recordVintages() {
    Sea.streamers(Sea::primary, 0.03, 1).write(folder.resolve("base.js"));
    Sea.streamers(at -> ArrayMath.add(Sea.primary(at), change(at)), 0.03, 2)
        .write(folder.resolve("monitor.js"));
  }

  private void assertTheChangeIsKept() {
    List<Trace> base = read("base-regular.js").traces();
    List<Trace> monitor = read("monitor-regular.js").traces();
    double kept =
        IntStream.range(0, base.size())
            .mapToDouble(
                i ->
                    ArrayMath.sum(
                        ArrayMath.mul(
                            change(Hill.placeOf(base.get(i))),
                            ArrayMath.sub(monitor.get(i).samples(), base.get(i).samples()))))
            .sum();
    assertThat(
            kept
                / base.stream()
                    .mapToDouble(trace -> Hill.energy(change(Hill.placeOf(trace))))
                    .sum())
        .isBetween(0.9, 1.05);
    assertThat(read("monitor-regular.js").column(Sea.SAIL_SEQ)).containsOnly(201, 202);
  }

  @Test
  void oneSetOfParametersServesBothVintages() throws IOException {
    recordVintages();
    String printed = ManualPage.run("how-to/time-lapse.md", folder);
    assertThat(printed).doesNotContain("leave out", "--match");
    assertTheChangeIsKept();
    assertThat(printed).containsPattern("NRMS +[0-4]\\.\\d+%");
  }

  @Test
  void theTimeLapseTemplatesKeepTheChangeWhichTheBaseAloneIsWarnedToLose() {
    recordVintages();
    List<String> grid = Sea.bins(2, "200:400:100");
    Oct.succeed(
        "run",
        template("14-time-lapse-estimate.xml"),
        asSettings(Sea.GIVEN),
        asSettings(grid),
        files("base=base.js", "monitor=monitor.js", "parameters=p.js"));
    for (String vintage : List.of("base", "monitor")) {
      Oct.succeed(
          "run",
          template("15-time-lapse-vintage.xml"),
          "--set=engine=java",
          files(
              "input=" + vintage + ".js", "parameters=p.js", "output=" + vintage + "-regular.js"));
    }
    assertTheChangeIsKept();

    Path again = Sea.streamers(Sea::primary, 0.03, 3).write(folder.resolve("again.js"));
    Path ofBase = folder.resolve("of-base.js");
    Oct.succeed("estimate", folder.resolve("base.js"), ofBase, Sea.GIVEN, grid);
    assertThat(
            Oct.succeed(
                    "stack",
                    folder.resolve("monitor.js"),
                    folder.resolve("one.js"),
                    "--parameters",
                    ofBase,
                    "--engine=java")
                .err())
        .contains("coherent energy", "--vintages");
    assertThat(
            Oct.succeed(
                    "stack",
                    again,
                    folder.resolve("two.js"),
                    "--parameters",
                    ofBase,
                    "--engine=java")
                .err())
        .doesNotContain("warning");
    Hill.refused(
        "stack them all into one",
        "regularize",
        again,
        folder.resolve("base.js"),
        folder.resolve("no.js"),
        "--vintages=2");
    Hill.refused(
        "the input is one survey", "estimate", again, folder.resolve("no.js"), "--vintages=2");
  }

  private Whole read(String name) {
    return Whole.read(folder.resolve(name));
  }

  private static Path template(String name) {
    return Oct.ROOT.resolve("flow-templates").resolve(name);
  }

  private List<String> files(String... pairs) {
    return Stream.of(pairs).map(pair -> "--set=" + pair.replace("=", "=" + folder + "/")).toList();
  }

  private static List<String> asSettings(List<String> options) {
    return IntStream.range(0, options.size() / 2)
        .mapToObj(i -> "--set=" + options.get(2 * i).substring(2) + "=" + options.get(2 * i + 1))
        .map(
            setting ->
                setting.replaceFirst("=(midpoint|offset)-aperture", "=oct-estimation.$1-aperture"))
        .toList();
  }
}
