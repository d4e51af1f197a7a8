package oct.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.BadInputException;

/** The cluster, through its own commands. They are run without a shell. */
public final class Slurm {
  /**
   * Every job's name starts so, which tells it from a stranger's that has come to have its number.
   */
  static final String NAME = "oct-";

  private static final Pattern JOB = Pattern.compile("^(\\d+)(;\\S+)?$", Pattern.MULTILINE);

  private Slurm() {}

  /**
   * The sbatch command that takes a script on its standard input.
   *
   * @param logs the folder for the job's log
   * @param log its name, in which Slurm fills in %j and the like
   * @param dependency in Slurm's syntax, or empty
   */
  static List<String> sbatch(Path logs, String log, String dependency) {
    if (logs.toString().contains("\\")) {
      throw new BadInputException(
          logs + ": Slurm cannot write logs to a path with a backslash. Choose another output.");
    }
    String output = logs.toString().replace("%", "%%") + "/" + log;
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--output=" + output));
    if (!dependency.isEmpty()) {
      command.addAll(List.of("--dependency=" + dependency, "--kill-on-invalid-dep=yes"));
    }
    return command;
  }

  /** Submits a script, and gives the job's number. */
  static String submit(List<String> sbatch, BatchScript script) {
    String answer = run(sbatch, script.text());
    Matcher job = JOB.matcher(answer);
    if (!job.find()) {
      throw new BadInputException("sbatch gave no job number, but: " + answer + ". See squeue.");
    }
    return job.group(1);
  }

  /** Those of our jobs that are waiting or running. None, where Slurm cannot be asked. */
  public static List<String> stillActive(List<String> jobs) {
    if (jobs.isEmpty()) {
      return jobs;
    }
    try {
      List<String> queue =
          run(List.of("squeue", "--all", "--noheader", "--format=%F %j"), "").lines().toList();
      return jobs.stream()
          .filter(job -> queue.stream().anyMatch(line -> line.startsWith(job + " " + NAME)))
          .toList();
    } catch (BadInputException unreachable) {
      return List.of();
    }
  }

  static void cancel(List<String> jobs) {
    if (!jobs.isEmpty()) {
      run(Stream.concat(Stream.of("scancel"), jobs.stream()).toList(), "");
    }
  }

  private static String run(List<String> command, String input) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      feed(process, input);
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new BadInputException(
            command.get(0)
                + " refused: "
                + answer.replace("\n", "; ")
                + ". Check the Slurm options; --dry-run shows the scripts.");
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
