package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.cluster.BatchScript;
import oct.cluster.Shares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be seen of {@code oct submit} without a cluster. */
class SubmitTest {
  @TempDir Path folder;

  @Test
  void aDryRunPrintsAScriptForEachRoundAndWritesNothing() {
    String scripts =
        Oct.succeed(
                SmallJob.paper(folder).command("submit", "--dry-run", "--tasks=5", "--gpus=a100:2"))
            .out();

    assertThat(scripts.lines().filter("#SBATCH --gpus=a100:2"::equals)).hasSize(5);
    assertThat(scripts.lines().filter("#SBATCH --array=0-4"::equals)).hasSize(2);
    assertThat(scripts)
        .containsSubsequence(
            "=PREPARE",
            "afterok:PREPARE",
            "=TILES",
            "afterany:TILES",
            "=REDUCE",
            "afterok:GATHERING",
            "=TILES",
            "afterany:SPREAD",
            "=FINISH")
        .doesNotContain("--dry-run");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--partition=a b", "--account=x\n#SBATCH --nodes=9", "--tasks=0"})
  void anOptionCannotBecomeAnother(String option) {
    Oct result = Oct.run(SmallJob.paper(folder).command("submit", "--dry-run", option));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(option.substring(0, option.indexOf('=')));
  }

  @Test
  void aReportThatTheLastJobCouldNotWriteIsRefusedAtOnce() {
    Path report = folder.resolve("none/qc.html");

    Oct result =
        Oct.run(SmallJob.paper(folder).command("submit", "--dry-run", "--report=" + report));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(report + ": there is no folder");
  }

  @Test
  void bashGetsEveryWordAsItWasTyped() throws Exception {
    List<String> words =
        List.of("it's", "$(false)", "`false`", "a\nb\r\n#SBATCH -x", "*", "~", "", "\\", "\"!x;&");
    List<String> command = Stream.concat(Stream.of("printf", "[%s]"), words.stream()).toList();
    Path script = folder.resolve("script");
    Files.writeString(script, new BatchScript(Map.of(), folder, command).text());

    Process bash = new ProcessBuilder("bash", script.toString()).start();

    assertThat(bash.getInputStream()).hasContent("[" + String.join("][", words) + "]");
    assertThat(Files.readAllLines(script)).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "2, 5", "100, 7", "5000, 16"})
  void everyMissingTileGoesToOneTaskAndAllGetAboutAsMany(int count, int tasks) {
    long[] missing = LongStream.range(0, count).map(i -> 3 * i + 1).toArray();
    Shares shares = Shares.parse(Shares.of(missing).text());

    List<long[]> all = IntStream.range(0, tasks).mapToObj(i -> shares.ofTask(i, tasks)).toList();

    assertThat(all.stream().flatMapToLong(Arrays::stream).sorted().toArray()).isEqualTo(missing);
    assertThat(all).allMatch(own -> own.length <= 1 + 1.125 * count / tasks);
  }
}
