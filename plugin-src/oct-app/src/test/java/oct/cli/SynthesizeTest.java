package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import oct.synthetic.Traces;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SynthesizeTest {
  private static final List<String> SMALL =
      List.of("--size=200", "--source-spacing=50", "--receiver-spacing=20", "--samples=80");

  @TempDir Path folder;

  @Test
  void theOptionsThatItPrintsRegularizeOntoItsTruth() {
    Path shots = folder.resolve("shots.sgy");
    Path truth = folder.resolve("truth.js");
    Path regular = folder.resolve("regular.js");
    List<String> options =
        Oct.succeed("synthesize", shots, "--truth", truth, SMALL)
            .out()
            .lines()
            .filter(line -> line.contains(" --"))
            .flatMap(line -> List.of(line.substring(line.indexOf("--")).split(" ")).stream())
            .toList();

    Oct.succeed("regularize", shots, regular, options, "--preset=paper");

    // Where events cross, the published method loses one. The gathers of another earth score below
    // 0.
    assertThat(Traces.of(regular).scoreAgainst(Traces.of(truth))).isGreaterThan(15);
  }

  @Test
  void aSeedGivesOneSurveyAndItsNoiseHasTheRatioAskedFor() {
    Traces clean = survey("--seed=3");
    Traces noisy = survey("--seed=3", "--noise=0.1");

    assertThat(noisy.scoreAgainst(clean)).isCloseTo(20, within(0.3));
    assertThat(noisy.scoreAgainst(survey("--seed=3", "--noise=0.1"))).isInfinite();
    assertThat(clean.scoreAgainst(survey("--seed=4"))).isLessThan(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--size=0",
        "--size=NaN",
        "--receiver-spacing=0.1",
        "--frequency=90",
        "--noise=-1"
      })
  void aValueOutOfRangeIsRefusedByName(String option) {
    Oct result = Oct.run("synthesize", folder.resolve("shots.su"), option);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(option.substring(0, option.indexOf('=')));
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"./shots.su", "truth.txt", "missing/truth.su"})
  void aBadNameForTheTruthIsRefusedBeforeTheShotsAreWritten(String name) {
    Path shots = folder.resolve("shots.su");

    Oct result =
        Oct.run("synthesize", shots, "--truth", folder.resolve(name), SMALL, "--overwrite");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  private Traces survey(String... options) {
    Path file = folder.resolve("survey.sgy");
    Oct.succeed("synthesize", file, SMALL, "--overwrite", List.of(options));
    return Traces.of(file);
  }
}
