package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two flows as one job: what is checked before it starts, and what a second run reuses. */
@Tag("slow")
class RerunTest {
  private static final String ESTIMATION =
      "engine=java velocity=2000:4000 origin=980,1980 bin=20,20 bins=3,3 offsets=0:200:100 azimuths=90 midpoint-aperture=80 offset-aperture=300 events=2 operator=3 gate=2 max-slope=0.0005 reciprocity=yes surface-consistent=no waves=no";

  @TempDir Path folder;

  @BeforeEach
  void record() throws IOException {
    Files.copy(SmallJob.SHOTS, folder.resolve("shots.sgy"));
  }

  /**
   * @param last a module to put before the output, as "ID NAME=VALUE...", or nothing
   */
  private Oct run(String last, String... options) throws IOException {
    List<String> words = Hill.words(last);
    String module =
        last.isEmpty()
            ? ""
            : words.stream()
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .map(pair -> "<parameter name='%s'>%s</parameter>".formatted(pair[0], pair[1]))
                .collect(Collectors.joining("", "<module id='" + words.get(0) + "'>", "</module>"));
    Path second =
        Files.writeString(
            folder.resolve("second.xml"),
            Files.readString(Oct.ROOT.resolve("flow-templates/02-stack-and-spread.xml"))
                .replace("<!-- The suffix", module + "<!--"));
    return Oct.run(
        "run",
        Oct.ROOT.resolve("flow-templates/01-estimate.xml"),
        second,
        Hill.words(ESTIMATION).stream().map(pair -> "--set=oct-estimation." + pair).toList(),
        "--set=oct-stack.engine=java",
        "--set=oct-spread.engine=java",
        "--set=overwrite=yes",
        "--set=input=" + folder.resolve("shots.sgy"),
        "--set=parameters=" + folder.resolve("p.js"),
        "--set=output=" + folder.resolve("out.js"),
        List.of(options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''| --set=oct-estimation.inlines=50:60 | inlines",
        "''| --set=oct-estimation.origin=90000,90000 | origin",
        "''| --set=parameters=FOLDER/p.sgy | End the name in .js",
        "mute mute-offsets=0,100 mute-times=10 | --verbose | mute-times",
        "nmo velocities=FOLDER/shots.sgy | --verbose | shots.sgy",
        "remove-agc | --verbose | AGC"
      })
  void aJobThatCannotFinishFailsItsCheck(String last, String option, String cause)
      throws IOException {
    Oct checked =
        run(
            last.replace("FOLDER", folder.toString()),
            "--check",
            option.replace("FOLDER", folder.toString()));
    assertThat(checked.exit()).isEqualTo(2);
    assertThat(checked.err()).contains(cause).doesNotContain("stand-in");
    assertThat(folder).isDirectoryNotContaining("glob:**/{p,out}.*");
  }

  @Test
  void aSoundJobPassesIt() throws IOException {
    assertThat(run("mute mute-offsets=0,100 mute-times=10,20", "--check").out())
        .contains("second.xml: no fault found");
  }

  @Test
  void theEstimationIsReusedOnlyWhileItsInputSettingsAndOutputAreUnchanged() throws IOException {
    assertThat(estimates()).isTrue();
    assertThat(estimates("--set=oct-stack.midpoint-aperture=50")).isFalse();
    assertThat(estimates("--set=oct-estimation.gate=3")).isTrue();
    assertThat(estimates("--set=oct-estimation.gate=3")).isFalse();
    Files.setLastModifiedTime(folder.resolve("shots.sgy"), FileTime.fromMillis(0));
    assertThat(estimates("--set=oct-estimation.gate=3")).isTrue();
    assertThat(run("").out()).contains("Mean semblance");
    assertThat(estimates("--set=oct-estimation.gate=3")).isTrue();
  }

  @Test
  void anotherEngineEstimatesAgain() throws IOException {
    assertThat(estimates()).isTrue();
    assertThat(estimates("--set=oct-estimation.threads=1")).isFalse();
    assertThat(estimates("--set=oct-estimation.engine=auto")).isTrue();
  }

  @Test
  void theScoreIsThatOfTheAperturesWhichMakeTheOutput() throws IOException {
    double own = scoreOf(run("", "--reuse"));
    assertThat(scoreOf(run("", "--reuse", "--set=oct-stack.midpoint-aperture=15")))
        .isLessThan(own - 1);
    assertThat(scoreOf(run("", "--reuse", "--set=oct-stack.midpoint-aperture=80.5")))
        .isCloseTo(own, within(0.1));
  }

  private double scoreOf(Oct job) {
    assertThat(job.exit()).as(job.err()).isZero();
    return Double.parseDouble(
        Whole.read(folder.resolve("out.js")).framework().properties().get("oct.blind-test"));
  }

  private boolean estimates(String... options) throws IOException {
    Oct job =
        run("", Stream.concat(Stream.of("--reuse"), Stream.of(options)).toArray(String[]::new));
    assertThat(job.exit()).as(job.err()).isZero();
    return job.out().contains("Mean semblance");
  }
}
