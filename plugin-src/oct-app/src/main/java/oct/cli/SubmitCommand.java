package oct.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.cluster.JobId;
import oct.cluster.Submission;
import oct.cluster.Submission.Phase;
import oct.job.ClusterJob;
import oct.job.Job;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "submit",
    description = "Do what 'regularize' does as Slurm jobs, on a shared file system.")
final class SubmitCommand extends RegularizeCommand {
  private static final int MOST_TASKS = 100_000;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The tasks of the job array, which share the tiles. Default: 8.")
  int tasks = 8;

  @Option(names = "--partition", paramLabel = "NAME", description = "For sbatch.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "For sbatch.")
  @Nullable String account;

  @Option(
      names = "--gpus",
      paramLabel = "[TYPE:]N",
      description = "For sbatch, for each job and task.")
  @Nullable String gpus;

  @Option(names = "--cpus-per-task", paramLabel = "N", description = "For sbatch.")
  @Nullable String cpus;

  @Option(
      names = "--time",
      paramLabel = "D-HH:MM:SS",
      description = "For sbatch, for each job and task.")
  @Nullable String time;

  @Option(
      names = {"--mem", "--memory"},
      paramLabel = "SIZE",
      description = "For sbatch, for each job and task, as in 16G.")
  @Nullable String memory;

  @Option(names = "--dry-run", description = "Print the scripts, and submit nothing.")
  boolean dryRun;

  @Option(names = "--phase", hidden = true)
  @Nullable Phase phase;

  @Override
  public void run() {
    if (tasks < 1 || tasks > MOST_TASKS) {
      throw new BadInputException(
          "--tasks is out of range. Give a number from 1 to " + MOST_TASKS + ".");
    }
    try (Job job = new Job(options.scratch)) {
      ClusterJob cluster = new ClusterJob(job, out, parameters(job), this::flowsThrough);
      if (phase == null) {
        submit(job, cluster);
      } else {
        switch (phase) {
          case PREPARE -> cluster.prepare();
          case TILES -> cluster.workTiles(task(), tasks);
          case FINISH -> withReport(job, cluster::finish);
        }
      }
      if (!dryRun) {
        job.printSummary(out());
      }
    }
  }

  private void submit(Job job, ClusterJob cluster) {
    // Otherwise only the last job would refuse it, after all the waiting.
    reportFile(job).ifPresent(ReportFile::close);
    Path logs = ClusterJob.logsFor(out);
    Submission submission = new Submission(out, logs, tasks, resources(), this::commandOf);
    if (dryRun) {
      cluster.check();
      submission.print(out());
      return;
    }
    List<JobId> jobs = cluster.submit(submission, options.start());
    job.report("Preparing job", jobs.get(0).words());
    job.report(
        "Job array", jobs.get(1).words() + ", of " + tasks + (tasks == 1 ? " task" : " tasks"));
    job.report("Finishing job", jobs.get(2).words());
    job.report("Logs", logs.toString());
  }

  /** Each job runs the user's own command again, for one phase. */
  private List<String> commandOf(Phase one) {
    List<String> command = new ArrayList<>(typed());
    command.removeIf("--dry-run"::equals);
    command.add(command.indexOf("submit") + 1, "--phase=" + one);
    command.add(0, System.getProperty("oct.launcher", "oct"));
    return command;
  }

  private Map<String, String> resources() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String name : List.of("partition", "account", "gpus", "cpus-per-task", "time", "mem")) {
      String value = spec().findOption(name).getValue();
      if (value != null) {
        given.put(name, value);
      }
    }
    return given;
  }

  private static int task() {
    String task = System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "");
    if (!task.matches("\\d{1,9}")) {
      throw new BadInputException("SLURM_ARRAY_TASK_ID is not set. Run this script with sbatch.");
    }
    return Integer.parseInt(task);
  }
}
