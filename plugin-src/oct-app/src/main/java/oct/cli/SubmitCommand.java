package oct.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.cluster.JobId;
import oct.cluster.Submission;
import oct.cluster.Submission.Phase;
import oct.job.ClusterJob;
import oct.job.Job;
import oct.plan.Plan;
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

  @Option(names = "--round", hidden = true)
  int round = 1;

  @Override
  public void run() {
    if (tasks < 1 || tasks > MOST_TASKS) {
      throw new BadInputException(
          "--tasks is out of range. Give a number from 1 to " + MOST_TASKS + ".");
    }
    try (Job job = new Job(options.scratch)) {
      ClusterJob cluster = new ClusterJob(job, result(), parameters(job), this::flowsThrough);
      if (phase == null) {
        submit(job, cluster);
      } else {
        switch (phase) {
          case PREPARE -> cluster.prepare();
          case TILES -> cluster.workTiles(round, task(), tasks);
          case REDUCE -> cluster.reduce(round);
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
    Path logs = ClusterJob.logsFor(result());
    Function<Plan, Submission> submission =
        plan -> new Submission(plan, result(), logs, tasks, resources(), this::commandOf);
    // It refuses bad options, which must happen before anything is touched.
    Submission usual = submission.apply(cluster.usualPlan());
    if (dryRun) {
      cluster.check();
      usual.print(out());
      return;
    }
    List<JobId> jobs = cluster.submit(submission, options.start());
    job.report("Preparing job", jobs.get(0).words());
    job.report(
        "Job array", jobs.get(1).words() + ", of " + tasks + (tasks == 1 ? " task" : " tasks"));
    job.report(
        "Later jobs",
        jobs.subList(2, jobs.size() - 1).stream()
            .map(JobId::words)
            .collect(Collectors.joining(", ")));
    job.report("Finishing job", jobs.get(jobs.size() - 1).words());
    job.report("Logs", logs.toString());
  }

  /** Each job runs the user's own command again, for one phase. */
  private List<String> commandOf(Phase one, int number) {
    List<String> command = new ArrayList<>(typed());
    command.removeIf("--dry-run"::equals);
    command.addAll(command.indexOf("submit") + 1, List.of("--phase=" + one, "--round=" + number));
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
