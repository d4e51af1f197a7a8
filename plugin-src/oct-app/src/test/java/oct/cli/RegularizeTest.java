package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import oct.survey.BinGrid;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Scatterer.Plane;
import oct.synthetic.Survey;
import oct.synthetic.Traces;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole jobs, through the command line. */
@Tag("slow")
class RegularizeTest {
  private static final Path SHOTS = Oct.ROOT.resolve("testdata/shots.sgy");
  private static final Path TRUTH = Oct.ROOT.resolve("testdata/truth.sgy");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"java", "auto"})
  void twoSteepPlanesComeOutAtANewAzimuth(String engine) {
    Random random = new Random(5);
    var earth =
        new Earth(
            2000,
            20,
            List.of(
                new Plane(Vector2.ZERO, 600, 35, 70, 1),
                new Plane(Vector2.ZERO, 1100, 45, 200, -1)));
    var anywhere =
        new Layout(60, 100, frame -> Stream.generate(() -> anywhere(random)).limit(100).toList());
    var survey = new Survey(earth, anywhere, new TimeAxis(151, 0.004, 0.4), 0, 0);
    var bins =
        new BinGrid(new Vector2(-20, -20), new Vector2(20, 0), new Vector2(0, 20), 3, 3, 1, 1);
    Path truth = folder.resolve("truth.sgy");
    Path out = folder.resolve("out.sgy");
    survey.writeTo(folder.resolve("in.js"));
    survey.truthAt(Layout.gathers(bins, List.of(200.0, 400.0, 600.0, 800.0), 37)).writeTo(truth);

    Oct.succeed(
        List.of("regularize", folder.resolve("in.js"), out, "--preset", "paper"),
        List.of("--origin", "-20,-20", "--bin", "20,20", "--bins", "3,3"),
        List.of("--offsets", "200:800:200", "--azimuths", "37"),
        List.of("--velocity", "1500:3000", "--engine", engine));

    assertThat(Traces.of(out).scoreAgainst(Traces.of(truth))).isGreaterThanOrEqualTo(18);
  }

  private static Position anywhere(Random random) {
    return new Position(
        new Vector2(random.nextDouble(-150, 150), random.nextDouble(-150, 150)),
        Vector2.towards(random.nextDouble(360)).times(random.nextDouble(600)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--preset=paper", "--engine=java"})
  void theThreeStepsGiveExactlyWhatRegularizeGives(String everywhere) {
    List<Object> search =
        List.of(
            "--like",
            TRUTH,
            "--velocity",
            "2000:4000",
            "--midpoint-aperture",
            "0=40,300=60",
            "--stack-midpoint-aperture",
            "30",
            "--spread-aperture",
            "20");
    Path whole = folder.resolve("whole.js");
    Path parameters = folder.resolve("parameters.js");
    Path stack = folder.resolve("stack.js");
    Path steps = folder.resolve("steps.js");

    Oct summary = Oct.succeed("regularize", SHOTS, whole, search, everywhere);
    assertThat(folder.toFile().list()).containsExactly("whole.js");
    assertThat(summary.out()).contains("27 traces to " + whole).doesNotContain("parameters.js");
    Oct.succeed("estimate", SHOTS, parameters, search, everywhere);
    Oct.succeed("stack", SHOTS, stack, "--parameters", parameters, everywhere);
    Oct.succeed("spread", stack, steps, "--parameters", parameters, everywhere);

    assertThat(Traces.of(whole).scoreAgainst(Traces.of(TRUTH))).isGreaterThan(12);
    for (String part : List.of("TraceFile0", "TraceHeaders0")) {
      assertThat(steps.resolve(part)).hasSameBinaryContentAs(whole.resolve(part));
    }
  }

  @Test
  void keptParametersServeAnotherStack() {
    Path kept = folder.resolve("kept.js");
    Oct.succeed("regularize", SHOTS, folder.resolve("a.su"), "--like", TRUTH, "--parameters", kept);
    Oct.succeed("stack", SHOTS, folder.resolve("b.js"), "--parameters", kept);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.su", "b.js", "kept.js");
  }

  @Test
  void aSitesDistanceForKeptTracesDoesNotAskToKeepThem() throws IOException {
    String site =
        "--site-defaults=" + Files.writeString(folder.resolve("site"), "keep-within 9,50");
    SmallJob job = SmallJob.paper(folder).with("--origin=980,1980", "--bins=3,3", site);

    job.into(folder.resolve("made.js")).succeed();
    job.into(folder.resolve("kept.js")).succeed("--keep-recorded");

    assertThat(wordsOf("made.js")).doesNotContain("OCT_REC");
    assertThat(wordsOf("kept.js")).contains("OCT_REC");
  }

  private Stream<String> wordsOf(String name) {
    return Whole.read(folder.resolve(name)).framework().headers().fields().stream()
        .map(HeaderField::name);
  }

  @Test
  void theDemoPrintsTheScoreOfWhatItWrote() {
    Oct demo = Oct.succeed("demo", folder, "--preset", "paper", "--evaluations", "32");

    double score =
        Traces.of(folder.resolve("demo-regular.sgy"))
            .scoreAgainst(Traces.of(folder.resolve("demo-truth.sgy")));
    assertThat(score).isGreaterThan(10);
    assertThat(demo.out()).contains(String.format(Locale.ROOT, "%.1f dB", score));
  }
}
