package oct.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Pipe;
import oct.cli.Submission.Phase;
import oct.cluster.Shares;
import oct.dataset.storage.Faults;
import oct.flow.Flow;
import oct.flow.Step;
import oct.modules.SharedTiles;
import oct.modules.Workspace.Part;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "submit",
    description = "Do what 'regularize' does as Slurm jobs, on a shared file system.")
final class SubmitCommand extends RegularizeCommand {
  private static final int MOST_TASKS = 100_000;
  private static final String PREPARED = "prepared";
  private static final String INPUTS = "inputs";
  private static final String MISSING = "missing";

  @Spec CommandSpec spec;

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
    List<Flow> flows = flowsThrough(keep != null ? keep : Job.parametersFor(out));
    if (Pipe.isNamedBy(out) || inputsOf(flows).anyMatch(Pipe::isNamedBy)) {
      throw new BadInputException(
          "-: Slurm jobs cannot use a pipe. Name files that all nodes see.");
    }
    try (Job job = new Job(options)) {
      if (phase == null) {
        submit(job, flows);
      } else {
        switch (phase) {
          case PREPARE -> prepare(job, flows);
          case TILES -> workTiles(job, flows);
          case FINISH -> finish(job, flows);
        }
      }
      if (!dryRun) {
        job.printSummary(out());
      }
    }
  }

  private void submit(Job job, List<Flow> flows) {
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    Submission submission = new Submission(out, tasks, resources(), arguments);
    if (dryRun) {
      job.check(flowsThrough(WorkFolder.beside(out, ".oct-parameters.js")));
      submission.print(out());
      return;
    }
    boolean restart = options.start() == Work.Start.RESTART;
    Work work = job.claim(flows, restart ? Work.Start.RESTART : Work.Start.RESUME);
    job.check(flows);
    if (!options.resume
        && work.hasTiles()
        && !prepared(work, INPUTS).map(stampOf(flows)::equals).orElse(true)) {
      throw Faults.in(
          in,
          "the input, or another dataset that the job reads, has changed since the finished tiles"
              + " were made. Pass --resume to have its content compared, as after a copy, or"
              + " --restart to discard the finished work.");
    }
    List<String> jobs = submission.submit(work::submitted);
    job.report("Preparing job", jobs.get(0));
    job.report("Job array", jobs.get(1) + ", of " + tasks + (tasks == 1 ? " task" : " tasks"));
    job.report("Finishing job", jobs.get(2));
    job.report("Logs", submission.logs().toString());
  }

  private Map<String, String> resources() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String name : List.of("partition", "account", "gpus", "cpus-per-task", "time", "mem")) {
      String value = spec.findOption(name).getValue();
      if (value != null) {
        given.put(name, value);
      }
    }
    return given;
  }

  private void prepare(Job job, List<Flow> flows) {
    Work work = job.claim(flows, Work.Start.STEP);
    String stamp = stampOf(flows);
    if (!prepared(work, INPUTS).equals(Optional.of(stamp))
        || !Files.exists(nodes())
        || !job.workspace(Part.PREPARED).isPrepared()) {
      job.run(planning().subList(0, 1), Part.PREPARATION);
    }
    try (SharedTiles tiles = tiles(job)) {
      long[] missing = tiles.missing();
      work.records().keep(PREPARED, Map.of(INPUTS, stamp, MISSING, Shares.of(missing).text()));
      job.report("Tiles to do", Faults.text("%,d of %,d", missing.length, tiles.count()));
    }
  }

  private void workTiles(Job job, List<Flow> flows) {
    String task = System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "");
    if (!task.matches("\\d{1,9}")) {
      throw new BadInputException("SLURM_ARRAY_TASK_ID is not set. Run this script with sbatch.");
    }
    Work work = job.claim(flows, Work.Start.TASK);
    String missing =
        prepared(work, MISSING)
            .orElseThrow(() -> Faults.in(out, "the job is not prepared. Submit it again."));
    try (SharedTiles tiles = tiles(job)) {
      tiles.work(
          Shares.parse(missing).ofTask(Integer.parseInt(task), tasks),
          plannedStep(ESTIMATION).parameters(),
          job);
    }
  }

  private void finish(Job job, List<Flow> flows) {
    Path stored = keep != null ? keep : Job.parametersFor(out);
    report.around(job, in, out, stored, () -> assemble(job, flows));
  }

  private void assemble(Job job, List<Flow> flows) {
    job.claim(flows, Work.Start.STEP);
    try (SharedTiles tiles = tiles(job)) {
      long[] missing = tiles.missing();
      if (missing.length > 0) {
        throw Faults.in(
            out,
            "%,d of %,d tiles are missing, the first being number %d. The tasks' logs say why."
                + " Submit the same command again to do only those.",
            missing.length,
            tiles.count(),
            missing[0]);
      }
    }
    job.run(flows, Part.PREPARED);
  }

  private SharedTiles tiles(Job job) {
    return new SharedTiles(job.workspace(Part.PREPARED), plannedStep(STACK).parameters());
  }

  private Step plannedStep(String module) {
    return planning().stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.module().id().equals(module))
        .findFirst()
        .orElseThrow();
  }

  /** The flows through a parameter dataset that has the settings and the nodes, but no events. */
  private List<Flow> planning() {
    return flowsThrough(nodes());
  }

  private Path nodes() {
    return WorkFolder.of(out).resolve("nodes.js");
  }

  private static Optional<String> prepared(Work work, String note) {
    return work.records().notes(PREPARED).map(notes -> notes.get(note));
  }

  private static Stream<Path> inputsOf(List<Flow> flows) {
    return flows.get(0).steps().stream().flatMap(step -> step.reads().stream());
  }

  private static String stampOf(List<Flow> flows) {
    return inputsOf(flows).map(input -> Stamp.of(input).text()).toList().toString();
  }
}
