package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops, kills and full disks, on what users run. */
@Timeout(900)
@Tag("slow")
class FaultTest {
  private static Path unbroken;

  @TempDir Path folder;
  private SmallJob job;

  @BeforeAll
  static void runUnbroken(@TempDir Path shared) {
    SmallJob whole = SmallJob.usual(shared);
    whole.succeed();
    unbroken = whole.out();
  }

  @BeforeEach
  void makeJob() {
    job = SmallJob.usual(folder);
  }

  @ParameterizedTest
  @CsvSource({"estimation, 2, Estimating", "stack, 1, Stacking", "spread, 1, Spreading"})
  void aFullDiskChangesNoBit(String stage, int tile, String name) throws IOException {
    assertThat(job.runOutOfSpaceAt(stage, tile).err()).contains("No space left", "--resume");

    assertThat(job.succeed("--resume").out()).contains("Resumed", name + ": ");
    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "INT, 130", "KILL, 137"})
  void aSignalAtEachStageChangesNoBit(String signal, int exit) throws Exception {
    for (String stage : List.of("Tuning", "Estimating", "Stacking", "Spreading")) {
      // A shell's background jobs, and so perhaps these tests, start with SIGINT ignored.
      try (Child child =
          new Child(
              List.of("env", "--default-signal=INT"),
              List.of(),
              job.command("regularize", "--resume"))) {
        assertThat(child.awaitLine("progress\t" + stage + ".*")).as(stage).isTrue();
        new ProcessBuilder("bash", "-c", "kill -" + signal + " " + child.handle().pid())
            .start()
            .waitFor();
        Oct stopped = child.end();

        assertThat(stopped.exit()).as(stopped.err()).isEqualTo(exit);
        assertThat(stopped.err()).doesNotContain("\tat ", "Exception", "fatal");
        if (!signal.equals("KILL")) {
          assertThat(stopped.err().lines())
              .last()
              .asString()
              .containsPattern("oct: stopped.*(--resume|complete)");
        }
      }
    }
    job.succeed("--resume", "--overwrite");

    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
    assertThat(folder.toFile().list()).containsExactly("out.su");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--overwrite", "--restart"})
  void aRefusedCommandKeepsTheFinishedTiles(String discard) throws IOException {
    job.runOutOfSpaceAt("stack", 1);
    byte[] tile = Files.readAllBytes(job.tile("estimation", 0));
    Path cut =
        Files.write(folder.resolve("cut.sgy"), Arrays.copyOf(Files.readAllBytes(job.in()), 9000));

    for (SmallJob wrong :
        List.of(
            job.from(folder.resolve("mistyped.sgy")),
            job.from(cut),
            job.with("--band=900"),
            job.with("--origin=9e5,9e5"),
            job.with("--report=" + folder.resolve("none/qc.html")))) {
      assertThat(wrong.run(discard).exit()).isEqualTo(2);
      assertThat(job.tile("estimation", 0)).hasBinaryContent(tile);
    }

    assertThat(job.succeed("--resume").out()).contains("Estimating: 3 of 3");
    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
  }

  @Test
  void anInputThatIsReplacedBetweenTheFlowsIsRefused() throws Exception {
    Path input = Files.copy(job.in(), folder.resolve("in.sgy"));
    byte[] other = Files.readAllBytes(input);
    other[other.length - 1] ^= 0x40;
    // The job waits at this pipe, so the input changes while it is estimating.
    Path trap = Path.of(job.tile("estimation", 2) + ".part");
    Files.createDirectories(trap.getParent());
    Files.createFile(job.work().resolve("lock"));
    assertThat(new ProcessBuilder("mkfifo", trap.toString()).start().waitFor()).isZero();

    try (Child child = new Child(job.from(input).command("regularize", "--resume"))) {
      child.awaitLine("progress\tEstimating.*");
      Files.move(
          Files.write(folder.resolve("new.sgy"), other),
          input,
          StandardCopyOption.REPLACE_EXISTING);
      try (var tile = new FileInputStream(trap.toFile())) {
        tile.transferTo(OutputStream.nullOutputStream());
      }
      Oct result = child.end();

      assertThat(result.exit()).as(result.err()).isEqualTo(2);
      assertThat(result.err()).contains(input.toString(), "changed");
    }
    assertThat(job.out()).doesNotExist();
  }

  @Test
  void printingToAFullDiskFails() throws Exception {
    List<String> toFull = List.of("bash", "-c", "exec \"$@\" >/dev/full", "bash");
    try (Child child = new Child(toFull, List.of(), List.of("info", "--json", job.in()))) {
      Oct result = child.end();

      assertThat(result.exit()).isEqualTo(1);
      assertThat(result.err()).contains("standard output is closed or full");
    }
  }
}
