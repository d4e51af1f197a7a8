package oct.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;

/** The cluster, through its own commands. They are run without a shell. */
public final class Slurm {
  /**
   * Every job's comment starts so, and its name unless the user gave another. That tells it from a
   * stranger's that has come to have its number.
   */
  static final String MARK = "oct-";

  /** These would hide a job from squeue or scancel, or send them to another cluster. */
  private static final Pattern FILTER = Pattern.compile("(SQUEUE|SCANCEL)_.*|SLURM_CLUSTERS");

  /** With these, the jobs would not follow each other as they must. */
  private static final List<String> UNFIT = List.of("SBATCH_ARRAY_INX", "SBATCH_WAIT");

  private static final Pattern JOB = Pattern.compile("^(\\d+)(;\\S+)?$", Pattern.MULTILINE);

  private Slurm() {}

  /**
   * The sbatch command that takes a script on its standard input.
   *
   * @param logs the folder for the job's log
   * @param log its name, in which Slurm fills in %j and the like
   * @param dependency in Slurm's syntax, or empty
   * @param options more for sbatch; unlike a script's directives, they prevail over its variables
   */
  static List<String> sbatch(Path logs, String log, String dependency, List<String> options) {
    for (String variable : UNFIT) {
      if (System.getenv(variable) != null) {
        throw new BadInputException(
            variable + " is set, and would break the chain of jobs. Unset it.");
      }
    }
    if (logs.toString().contains("\\")) {
      throw new BadInputException(
          logs + ": Slurm cannot write logs to a path with a backslash. Choose another output.");
    }
    String output = logs.toString().replace("%", "%%") + "/" + log;
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--output=" + output));
    command.add("--comment=" + MARK + "submit");
    command.add("--export=" + exported(System.getenv().getOrDefault("SBATCH_EXPORT", "ALL")));
    command.addAll(options);
    if (!dependency.isEmpty()) {
      command.addAll(List.of("--dependency=" + dependency, "--kill-on-invalid-dep=yes"));
    }
    return command;
  }

  /**
   * The jobs need the submitter's Java, drivers and site defaults, and whatever else was asked for.
   */
  private static String exported(String asked) {
    return Stream.concat(
            Stream.of("ALL"),
            Stream.of(asked.split(",", -1)).filter(word -> !word.matches("(?i)ALL|NONE|NIL|")))
        .collect(Collectors.joining(","));
  }

  static JobId submit(List<String> sbatch, BatchScript script) {
    String answer = run(sbatch, script.text());
    Matcher job = JOB.matcher(answer);
    if (!job.find()) {
      throw new BadInputException("sbatch gave no job number, but: " + answer + ". See squeue.");
    }
    return JobId.parse(job.group());
  }

  /**
   * Those of one submission's jobs that are waiting or running.
   *
   * @throws BadInputException if Slurm does not answer
   */
  public static List<JobId> stillActive(List<JobId> jobs) {
    if (jobs.isEmpty()) {
      return jobs;
    }
    List<String> squeue =
        new ArrayList<>(List.of("squeue", "--all", "--noheader", "--format=%F %k %j"));
    squeue.addAll(jobs.get(0).options());
    List<String> ours = run(squeue, "").lines().filter(line -> line.contains(" " + MARK)).toList();
    return jobs.stream()
        .filter(job -> ours.stream().anyMatch(line -> line.startsWith(job.number() + " ")))
        .toList();
  }

  /** Whether this machine can submit jobs at all. */
  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, "sbatch").canExecute());
  }

  /** The command that stops some of one submission's jobs. */
  public static List<String> scancel(List<JobId> jobs) {
    return Stream.of(
            List.of("scancel"), jobs.get(0).options(), jobs.stream().map(JobId::number).toList())
        .flatMap(List::stream)
        .toList();
  }

  static void cancel(List<JobId> jobs) {
    if (!jobs.isEmpty()) {
      run(scancel(jobs), "");
    }
  }

  private static String run(List<String> command, String input) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    boolean submits = command.get(0).equals("sbatch");
    if (!submits) {
      builder.environment().keySet().removeIf(FILTER.asMatchPredicate());
    }
    try {
      Process process = builder.start();
      feed(process, input);
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new BadInputException(
            command.get(0)
                + " refused: "
                + answer.replace("\n", "; ")
                + (submits ? ". Check the Slurm options; --dry-run shows the scripts." : "."));
      }
      return answer;
    } catch (IOException e) {
      throw new BadInputException(
          command.get(0) + " cannot be run. Submit from a machine that has Slurm's commands.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private static void feed(Process process, String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    } catch (IOException endedEarly) {
      // Its answer says why.
    }
  }
}
