package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import oct.qc.Comparison;
import oct.synthetic.Traces;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever stops a job, it resumes to the bits of an unbroken run. */
@Tag("slow")
class ResumeTest {
  private static final int FILE_HEADER = 3600;
  private static final int TRACE = 240 + 4 * 90;

  @TempDir static Path shared;
  private static Path unbroken;
  private static Path unbrokenChild;

  @TempDir Path folder;
  private SmallJob job;

  @BeforeAll
  static void runUnbroken() throws Exception {
    SmallJob whole = SmallJob.paper(shared);
    whole.succeed();
    unbroken = whole.out();
    unbrokenChild = shared.resolve("child.su");
    Child.succeed(whole.into(unbrokenChild).command("regularize"));
  }

  @BeforeEach
  void makeJob() {
    job = SmallJob.paper(folder);
  }

  @ParameterizedTest
  @CsvSource({"estimation, 2, Estimating", "stack, 3, Stacking", "spread, 1, Spreading"})
  void aFullDiskKeepsTheFinishedTiles(String stage, int tile, String name) throws IOException {
    Oct failed = job.runOutOfSpaceAt(stage, tile);

    assertThat(failed.err())
        .contains("No space left", "--resume", job.work().toString())
        .doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("out.su.oct-work");
    assertThat(IntStream.range(0, tile)).allSatisfy(n -> assertThat(job.tile(stage, n)).exists());
    assertThat(job.tile(stage, tile)).doesNotExist();
    // Tiles are worked side by side, so a later one may have been finished too.
    long finished = IntStream.range(0, 100).filter(n -> Files.exists(job.tile(stage, n))).count();
    assertThat(job.succeed("--resume", "--threads=1").out())
        .contains(name + ": " + finished + " of");
    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
    assertThat(folder.toFile().list()).containsExactly("out.su");
  }

  @Test
  void finishedWorkIsNeitherMixedWithOtherWorkNorDiscardedUnasked() throws IOException {
    job.runOutOfSpaceAt("estimation", 2);
    byte[] shots = Files.readAllBytes(SmallJob.SHOTS);
    shots[shots.length - 1] ^= 0x40;
    Path edited = Files.write(folder.resolve("edited.sgy"), shots);

    assertRefused(job.run(), "--resume to carry on");
    assertRefused(job.run("--resume", "--window=20"), "--window has changed, from 16 to 20");
    assertRefused(job.from(edited).run("--resume"), "the input has changed");
    assertRefused(job.run("--resume", "--restart"), "one of them");
    assertThat(job.succeed("--restart").out()).doesNotContain("Resumed");
    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
  }

  @Test
  void theDefaultResumesWithItsTuningOnShuffledInputAndOneThread() throws IOException {
    SmallJob tuned = SmallJob.tuned(folder);
    Path whole = folder.resolve("whole.su");
    Path kept = folder.resolve("kept.js");
    tuned.into(whole).succeed();
    Path shuffled = shuffled();
    tuned.from(shuffled).runOutOfSpaceAt("stack", 1, "--threads=1", "--parameters=" + kept);

    System.setProperty("oct.progress", "records");
    try {
      Oct resumed = tuned.succeed("--resume", "--parameters=" + kept);
      assertThat(resumed.err()).contains("progress\tStacking\t").doesNotContain("Tuning");
      assertThat(resumed.out()).contains("Stacking: 1 of");
    } finally {
      System.clearProperty("oct.progress");
    }
    assertThat(tuned.out()).hasSameBinaryContentAs(whole);
  }

  @Test
  void aJobThatStoppedWhileFittingTheSurfaceResumesToTheSameBits() throws IOException {
    SmallJob fitted = SmallJob.tuned(folder).with("--surface=yes", "--waves=no");
    Path whole = folder.resolve("whole.su");
    fitted.into(whole).succeed();
    fitted.runOutOfSpaceAt("second-sounding", 0);

    assertThat(fitted.tile("sounding", 0)).exists();
    fitted.succeed("--resume");
    assertThat(fitted.out()).hasSameBinaryContentAs(whole);
  }

  @Test
  void damagedCheckpointsAreNamedAndComputedAgain() throws IOException {
    job.runOutOfSpaceAt("spread", 1);
    byte[] tile = Files.readAllBytes(job.tile("estimation", 1));
    tile[tile.length / 2] ^= 1;
    Files.write(job.tile("estimation", 1), tile);
    Files.write(job.tile("stack", 0), new byte[3]);
    Files.copy(job.tile("stack", 1), job.tile("stack", 2), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(job.work().resolve("settings"), "lost");
    Files.write(job.work().resolve("spread/traces"), new byte[5000]);

    Oct resumed = job.succeed("--resume");

    assertThat(resumed.err())
        .contains(job.tile("estimation", 1) + ": this checkpoint is damaged", "traces of tile 0");
    assertThat(resumed.out()).contains("Estimating: 5 of 6", "Stacking: 4 of 6");
    assertThat(job.out()).hasSameBinaryContentAs(unbroken);
  }

  @Test
  void aCheckpointOfAnotherFormatIsRefused() throws IOException {
    job.runOutOfSpaceAt("estimation", 2);
    ByteBuffer tile = ByteBuffer.wrap(Files.readAllBytes(job.tile("estimation", 0)));
    tile.order(ByteOrder.LITTLE_ENDIAN).putInt(4, 99);
    CRC32C checksum = new CRC32C();
    checksum.update(tile.array(), 0, tile.limit() - 4);
    tile.putInt(tile.limit() - 4, (int) checksum.getValue());
    Files.write(job.tile("estimation", 0), tile.array());

    assertRefused(job.run("--resume"), "format version 99");
  }

  @Test
  void theTilesOfFormatVersionOneAreStillTaken() throws Exception {
    copyWork("version-1/checkpoint");
    String options =
        "--preset=paper --engine=java --velocity=2000:4000 --origin=980,1980 --bin=20,20"
            + " --bins=3,3 --offsets=100:100:100 --azimuths=90 --resume";

    String said =
        Child.succeed(
            new SmallJob(job.in(), job.out(), List.of(options.split(" ", -1)))
                .command("regularize"));

    assertThat(said).contains("Estimating: 1 of 1 tiles were finished");
    assertThat(Traces.of(job.out()).all()).hasSize(9).allMatch(trace -> trace.header().isLive());
  }

  /** Most of the grid is empty, and version 1 had nodes there too. */
  @ParameterizedTest
  @CsvSource({"1, 1 of 2", "2, 1 of 1", "3, 1 of 1"})
  void theDefaultsTilesOfEachFormatVersionAreStillTaken(int version, String taken)
      throws Exception {
    String options =
        "--engine=java --velocity=2000:4000 --origin=980,1980 --bin=20,20 --bins=30,30 --offsets=100:100:100 --azimuths=90"
            + " --midpoint-aperture=45 --offset-aperture=200 --events=2 --resume";
    SmallJob wide = new SmallJob(job.in(), job.out(), List.of(options.split(" ", -1)));
    Path whole = folder.resolve("whole.su");
    wide.into(whole).succeed();
    copyWork("version-" + version + "/default-checkpoint");

    assertThat(Child.succeed(wide.command("regularize")))
        .contains("Estimating: " + taken + " tiles were finished")
        .doesNotContain("Tuning");
    assertThat(Comparison.of(whole, job.out()).decibels()).isGreaterThan(10);
  }

  private void copyWork(String name) throws IOException {
    FileUtils.copyDirectory(
        Oct.ROOT.resolve("testdata").resolve(name).toFile(), job.work().toFile());
  }

  @Test
  void aReadOnlyFolderKeepsTheFinishedTiles() throws Exception {
    File tiles = Files.createDirectories(job.tile("stack", 0).getParent()).toFile();
    Files.createFile(job.work().resolve("lock"));
    assertThat(tiles.setWritable(false, false)).isTrue();
    // Root writes anywhere, until it gives up that right.
    List<String> wrapper =
        tiles.canWrite() ? List.of("setpriv", "--bounding-set=-dac_override") : List.of();

    try (Child child = new Child(wrapper, List.of(), job.command("regularize", "--resume"))) {
      assertRefused(child.end(), "Permission denied");
    }
    assertThat(tiles.setWritable(true)).isTrue();
    assertThat(Child.succeed(job.command("regularize", "--resume"))).contains("Estimating: 6 of 6");
    assertThat(job.out()).hasSameBinaryContentAs(unbrokenChild);
  }

  @Test
  @Timeout(900)
  void twentyKillsAtRandomMomentsChangeNoBit() throws Exception {
    Random random = new Random(5);
    List<String> moments =
        List.of("Reading", "Estimating", "Estimating", "Stacking", "Spreading", "Writing");
    for (int kills = 0; kills < 20; ) {
      try (Child child = new Child(job.command("regularize", "--resume"))) {
        // The kills move through the job, and twice over, so that each stage gets its share.
        child.awaitLine("progress\t" + moments.get(kills % 10 * moments.size() / 10) + ".*");
        Thread.sleep(random.nextInt(60));
        child.handle().destroyForcibly();
        Oct result = child.end();
        assertThat(result.exit()).as(result.err()).isIn(0, 128 + 9);
        kills += result.exit() == 0 ? 0 : 1;
      }
      if (Files.exists(job.out())) {
        assertThat(job.out()).hasSameBinaryContentAs(unbrokenChild);
        Files.delete(job.out());
      }
    }
    Child.succeed(job.command("regularize", "--resume"));

    assertThat(job.out()).hasSameBinaryContentAs(unbrokenChild);
    assertThat(folder.toFile().list()).containsExactly("out.su");
  }

  @Test
  void aStrangersFolderIsNotTakenForWork() throws IOException {
    Path notes = Files.writeString(Files.createDirectory(job.work()).resolve("notes"), "mine");

    assertThat(job.run("--overwrite").err()).contains("needs this name");
    assertThat(notes).hasContent("mine");
  }

  private void assertRefused(Oct result, String cause) {
    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).contains(cause).doesNotContain("\tat ");
    assertThat(job.tile("estimation", 1)).exists();
    assertThat(job.out()).doesNotExist();
  }

  private Path shuffled() throws IOException {
    byte[] shots = Files.readAllBytes(SmallJob.SHOTS);
    List<Integer> starts = new ArrayList<>();
    for (int start = FILE_HEADER; start < shots.length; start += TRACE) {
      starts.add(start);
    }
    Collections.shuffle(starts, new Random(1));
    ByteBuffer copy = ByteBuffer.allocate(shots.length).put(shots, 0, FILE_HEADER);
    starts.forEach(start -> copy.put(shots, start, TRACE));
    return Files.write(folder.resolve("shuffled.sgy"), copy.array());
  }
}
