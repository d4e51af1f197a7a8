package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class SignalTest {
  @Test
  @Timeout(120)
  void sigtermInMidSearchLeavesNoOutputAndNoScratch(@TempDir Path folder, @TempDir Path scratch)
      throws IOException, InterruptedException {
    Process job =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + scratch,
                "-Doct.columns=80",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "regularize",
                Oct.ROOT.resolve("testdata/shots.sgy").toString(),
                folder.resolve("out.js").toString(),
                "--preset=paper",
                "--engine=java",
                "--bin=5,5",
                "--evaluations=10000")
            .start();
    try (var err = job.errorReader()) {
      assertThat(err.lines().anyMatch(line -> line.contains("Estimating"))).isTrue();
      assertThat(folder).isNotEmptyDirectory();

      job.toHandle().destroy();

      assertThat(job.waitFor()).isEqualTo(128 + 15);
      assertThat(err.lines().toList()).last().asString().contains("oct: stopped");
      assertThat(folder).isEmptyDirectory();
      assertThat(scratch).isEmptyDirectory();
    } finally {
      job.destroyForcibly();
    }
  }
}
