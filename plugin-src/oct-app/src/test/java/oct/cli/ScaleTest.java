package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Memory, disk space and devices. */
@Tag("slow")
class ScaleTest {
  @TempDir Path folder;

  @Test
  void anInputOfTwiceTheHeapIsRegularized() throws Exception {
    Path in = folder.resolve("in.sgy");
    Oct.succeed(
        "synthesize",
        in,
        "--size=1200",
        "--source-spacing=150",
        "--receiver-spacing=40",
        "--samples=401");
    SmallJob job =
        new SmallJob(
            in,
            folder.resolve("out.su"),
            List.of(
                "--preset=paper",
                "--engine=java",
                "--evaluations=16",
                "--midpoint-aperture=10",
                "--offset-aperture=100",
                "--origin=300,300",
                "--bin=200,200",
                "--bins=2,2",
                "--offsets=200:200:200",
                "--azimuths=90"));

    try (Child child = new Child(List.of(), List.of("-Xmx64m"), job.command("regularize"))) {
      Oct result = child.end();
      assertThat(result.exit()).as(result.err()).isZero();
      assertThat(result.err())
          .contains("77,841 used", "the output takes up to")
          .containsPattern("Mean semblance +0[.]9");
    }
    assertThat(Files.size(in)).isGreaterThan(2 * (64L << 20));
  }

  @Test
  void anOutputThatCannotFitIsRefusedBeforeAnyWork() {
    Oct result = SmallJob.paper(folder).run("--bins=40000,40000", "--offsets=0:9000:1");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("PB in " + folder, "are free");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingScratchFolderIsNamed() {
    Oct result = SmallJob.paper(folder).run("--scratch=" + folder.resolve("none"));

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(folder.resolve("none") + ": scratch files", "no such folder");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void twoDevicesGiveTheBitsOfOne() throws Exception {
    boolean pocl = Oct.succeed("devices").out().matches("(?s).*CPU (pthread|cpu)-.*");
    SystemPackage.require(pocl, "pocl-opencl-icd");
    SmallJob job = SmallJob.tuned(folder);
    SmallJob other = job.into(folder.resolve("two.su"));

    assertThat(on("pthread", job)).contains("opencl").doesNotContain("devices");
    assertThat(on("pthread pthread", other)).contains("on 2 devices");
    assertThat(other.out()).hasSameBinaryContentAs(job.out());
  }

  private static String on(String devices, SmallJob job) throws Exception {
    List<String> command = job.command("regularize", "--engine=opencl", "--threads=2");
    try (Child child = new Child(List.of("env", "POCL_DEVICES=" + devices), List.of(), command)) {
      Oct result = child.end();
      assertThat(result.exit()).as(result.err()).isZero();
      return result.err();
    }
  }
}
