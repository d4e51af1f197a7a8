package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.cluster.BatchScript;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on a real Slurm. */
@Timeout(900)
@Tag("slow")
class SlurmTest {
  @TempDir static Path home;
  private static LocalSlurm slurm;
  private static Path launcher;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(300)
  static void startCluster() throws Exception {
    slurm = new LocalSlurm(home);
    slurm.start();
    launcher = home.resolve("oct");
    String java = BatchScript.line(Child.java(List.of()));
    Files.writeString(
        launcher, "#!/bin/bash\necho on $SLURMD_NODENAME $LOCAL_WORD\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  @AfterAll
  static void stopCluster() throws InterruptedException {
    slurm.stop();
  }

  @Test
  void twoNodesWithOneTaskKilledGiveTheBitsOfOneMachine() throws Exception {
    Path odd = Files.createDirectory(folder.resolve("it's 100%j $(touch x) `y`;"));
    Path picks =
        Files.writeString(
            odd.resolve("picks.txt"), "x y time velocity\n900 1900 0 2900\n1100 2100 0 3100\n");
    SmallJob job = SmallJob.tuned(odd).with("--guide=" + picks, "--guide-tolerance=8");
    Path alone = folder.resolve("alone.su");
    Child.succeed(job.into(alone).command("regularize"));
    // Whoever opens a pipe waits for its other end, so the first task hangs after its first tile.
    Path trap = Path.of(job.tile("estimation", 2) + ".part");
    Files.createDirectories(trap.getParent());
    Files.createFile(job.work().resolve("lock"));
    slurm.run("mkfifo", trap.toString());

    Oct first = submit(job);
    String array = numberAfter("Job array", first);
    assertThat(first.exit()).isZero();
    slurm.await(
        () -> Files.exists(job.tile("estimation", 0)) || slurm.run("squeue", "-h").isEmpty());
    assertThat(job.tile("estimation", 0)).as(log(job, "") + slurm.log()).exists();
    assertThat(slurm.run("scontrol", "show", "job", array + "_0"))
        .contains("Partition=seismic", "Account=north", "TimeLimit=00:20:00", "MinMemoryNode=900M");
    assertThat(submit(job).err()).contains("writing it. Wait");
    slurm.run("scancel", "--batch", "--signal=KILL", array + "_0");
    slurm.awaitEmptyQueue();

    assertThat(log(job, "tiles-" + array)).contains("on one", "on two");
    assertThat(log(job, "finish")).contains("tiles are missing, the first being number 0");
    assertThat(job.out()).doesNotExist();

    Files.delete(trap);
    assertThat(submit(job, "--gate=3").err()).contains("--gate has changed");
    Oct second = submit(job);
    slurm.awaitEmptyQueue();

    assertThat(log(job, "prepare-" + numberAfter("Preparing job", second)))
        .containsPattern("Tiles to do +2 of 3")
        .doesNotContain("Reading", "Tuning");
    assertThat(log(job, "finish-" + numberAfter("Finishing job", second)))
        .contains("Estimating: 3 of 3", "Stacking: 3 of 3", "Spreading: 2 of 2")
        .doesNotContain("Reading", "Tuning");
    assertThat(log(job, "spread").lines().filter(line -> line.matches("Tiles +1"))).hasSize(2);
    assertThat(job.out()).hasSameBinaryContentAs(alone);
    assertThat(odd.toFile().list())
        .containsExactlyInAnyOrder("picks.txt", "out.su", "out.su.oct-logs");
  }

  @Test
  void tasksShareTheSurfaceAndTheWavesAndGiveTheBitsOfOneMachine() throws Exception {
    SmallJob job =
        SmallJob.tuned(folder)
            .with(
                "--bins=4,4",
                "--offsets=50:150:50",
                "--surface=yes",
                "--waves=yes",
                "--wave-patch=30,150,100",
                "--wave-slopes=0.0005,0.0001");
    Path alone = folder.resolve("alone.su");
    Child.succeed(job.into(alone).command("regularize"));

    assertThat(submit(job).exit()).isZero();
    slurm.awaitEmptyQueue();

    assertThat(job.out()).as(log(job, "")).hasSameBinaryContentAs(alone);
    assertThat(log(job, "sounding") + log(job, "second-sounding"))
        .containsPattern("(?s)Tiles +[1-9].*Tiles +[1-9]");
    assertThat(log(job, "finish")).contains("Surface", "--waves yes");
  }

  @Test
  void aDenoisingOfSeveralFilesWithPendingStaticsGivesTheBitsOfOneMachine() throws Exception {
    Whole shots = Hill.PLAIN.withStatics().shots();
    Path field = Files.createDirectory(folder.resolve("field"));
    new Whole(shots.framework(), shots.frames().subList(28, 35)).write(field.resolve("one.sgy"));
    new Whole(shots.framework(), shots.frames().subList(35, 42)).write(field.resolve("two.sgy"));
    SmallJob job =
        new SmallJob(field, folder.resolve("out.su"), Hill.GIVEN)
            .with("--like-input=yes", "--statics=pending", "--add-back=30");
    Path alone = folder.resolve("alone.su");
    Child.succeed(
        job.into(alone).command("regularize", "--difference=" + folder.resolve("whole.su")));
    assertThat(submit(job, "--difference=" + folder.resolve("shared.su")).exit()).isZero();
    slurm.awaitEmptyQueue();
    assertThat(job.out()).as(log(job, "")).hasSameBinaryContentAs(alone);
    assertThat(folder.resolve("shared.su")).hasSameBinaryContentAs(folder.resolve("whole.su"));
  }

  @Test
  void whatSlurmRefusesLeavesNothing() throws Exception {
    Oct result = submit(SmallJob.paper(folder), "--partition=none");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("sbatch refused", "nvalid partition");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void slurmsVariablesDefeatNeitherTheGuardNorTheOptions() throws Exception {
    SmallJob job = SmallJob.paper(folder).with("--bins=3,3");
    List<String> variables =
        List.of(
            "SBATCH_JOB_NAME=mine",
            "SBATCH_EXPORT=NONE",
            "SBATCH_TIMELIMIT=5",
            "SQUEUE_PARTITION=other",
            "SQUEUE_STATES=COMPLETED",
            "LOCAL_WORD=carried");
    slurm.run("scontrol", "update", "PartitionName=seismic", "State=DOWN");
    try {
      String first = numberAfter("Preparing job", submit(variables, job));

      assertThat(slurm.run("scontrol", "show", "job", first))
          .contains("JobName=mine", "TimeLimit=00:20:00");
      assertThat(submit(variables, job).err()).contains("still writing it", "scancel " + first);
      assertThat(submit(List.of(standIn("squeue", "echo 'Socket timed out'; exit 1")), job).err())
          .contains("may still be writing it", "Socket timed out");
    } finally {
      slurm.run("scontrol", "update", "PartitionName=seismic", "State=UP");
      slurm.awaitEmptyQueue();
    }
    assertThat(job.out()).exists();
    assertThat(log(job, "finish")).contains("carried");
  }

  /** Several clusters need an accounting database, so Slurm's commands are stood in for. */
  @Test
  void theJobsAndTheGuardKeepToTheClusterThatTookTheFirst() throws Exception {
    Path calls = folder.resolve("calls");
    standIn("sbatch", "echo \"$SBATCH_QOS $*\" >>" + calls + "; echo '123;north'");
    List<String> variables =
        List.of(
            "SBATCH_QOS=high",
            standIn("squeue", "case $* in *--clusters=north*) echo '123 oct-submit mine';; esac"));
    SmallJob job = SmallJob.paper(folder);

    assertThat(submit(variables, job).err()).contains("123 on cluster north");
    assertThat(Files.readAllLines(calls))
        .hasSize(5)
        .allMatch(call -> call.startsWith("high "))
        .filteredOn(call -> call.contains("--dependency=afterok:123"))
        .hasSize(4)
        .allMatch(call -> call.contains("--clusters=north"));
    assertThat(submit(variables, job).err()).contains("scancel --clusters=north 123");
  }

  /** Writes a script in place of a command, and gives the variable under which it is found. */
  private String standIn(String command, String script) throws IOException {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    assertThat(
            Files.writeString(bin.resolve(command), "#!/bin/sh\n" + script)
                .toFile()
                .setExecutable(true))
        .isTrue();
    return "PATH=" + bin + ":" + System.getenv("PATH");
  }

  private static Oct submit(SmallJob job, String... more) throws Exception {
    return submit(List.of(), job, more);
  }

  /** Both streams are in the result's {@code err}. */
  private static Oct submit(List<String> variables, SmallJob job, String... more) throws Exception {
    List<String> command =
        new ArrayList<>(
            job.command(
                "submit",
                "--tasks=2",
                "--partition=seismic",
                "--account=north",
                "--time=20",
                "--mem=900M"));
    command.addAll(List.of(more));
    try (Child child =
        new Child(
            Stream.concat(slurm.environment().stream(), variables.stream()).toList(),
            List.of("-Doct.launcher=" + launcher),
            command)) {
      return child.end();
    }
  }

  private static String numberAfter(String label, Oct summary) {
    Matcher number = Pattern.compile(label + " +(\\d+)").matcher(summary.err());
    assertThat(number.find()).as(summary.err()).isTrue();
    return number.group(1);
  }

  private static String log(SmallJob job, String prefix) throws IOException {
    StringBuilder text = new StringBuilder();
    try (var logs = Files.newDirectoryStream(Path.of(job.out() + ".oct-logs"), prefix + "*")) {
      for (Path log : logs) {
        text.append(Files.readString(log));
      }
    }
    return text.toString();
  }
}
