package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SignalTest {
  @Test
  @Timeout(240)
  void aRunningJobKeepsOthersOutAndSigtermLeavesOnlyItsTiles(
      @TempDir Path folder, @TempDir Path scratch) throws IOException, InterruptedException {
    SmallJob job = SmallJob.paper(folder);
    List<String> slow =
        job.command(
            "regularize",
            "--scratch=" + scratch,
            "--evaluations=64",
            "--bin=1,1",
            "--bins=120,120");

    try (Child child = new Child(slow)) {
      assertThat(child.awaitLine("progress\tEstimating\t[1-9].*")).isTrue();
      Oct second = job.run("--restart", "--overwrite");
      child.handle().destroy();
      Oct stopped = child.end();

      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("another run is writing it");
      assertThat(stopped.exit()).isEqualTo(128 + 15);
      assertThat(stopped.err().lines()).last().asString().contains("oct: stopped", "--resume");
    }
    assertThat(folder.toFile().list()).containsExactly("out.su.oct-work");
    assertThat(job.work().toFile().list())
        .containsExactlyInAnyOrder("lock", "plan", "release", "settings", "estimation");
    assertThat(job.tile("estimation", 0)).exists();
    assertThat(scratch).isEmptyDirectory();
  }
}
