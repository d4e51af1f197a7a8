package oct.job;

import static oct.flow.ModuleIds.ESTIMATION;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.cluster.JobId;
import oct.cluster.Shares;
import oct.cluster.Submission;
import oct.dataset.DatasetVersion;
import oct.flow.Flow;
import oct.flow.Parameters;
import oct.plan.Plan;
import oct.plan.SharedPasses;
import oct.plan.Workspace.Part;

/**
 * A regularization in the rounds of its {@link Plan}, each in processes of its own. They know of
 * each other only through the work folder. For a round of reductions one process runs the flows,
 * takes the finished tiles, and hands the next passes over to an array of tasks.
 */
public final class ClusterJob {
  private static final String PREPARED = "prepared";
  private static final String INPUTS = "inputs";
  private static final String VERSIONS = "versions";
  private static final String MISSING = "missing";

  private final Job job;
  private final Path out;
  private final Function<Path, List<Flow>> flowsThrough;
  private final List<Flow> flows;

  /**
   * The job for an output.
   *
   * @param flowsThrough gives the two flows, with their parameters stored under a name
   */
  public ClusterJob(Job job, Path out, Path parameters, Function<Path, List<Flow>> flowsThrough) {
    this.job = job;
    this.out = out;
    this.flowsThrough = flowsThrough;
    flows = flowsThrough.apply(parameters);
    if (Pipe.isNamedBy(out) || inputs().anyMatch(Pipe::isNamedBy)) {
      throw new BadInputException(
          "-: Slurm jobs cannot use a pipe. Name files that all nodes see.");
    }
  }

  /** The folder for the logs of the jobs that write an output. */
  public static Path logsFor(Path output) {
    return WorkFolder.beside(output.toAbsolutePath(), ".oct-logs");
  }

  /** Checks the flows, and makes no work folder. */
  public void check() {
    job.check(flowsThrough.apply(WorkFolder.beside(out, ".oct-parameters.js")));
  }

  /** Hands the work to Slurm, and gives the jobs' numbers. It carries on unless told to restart. */
  public List<JobId> submit(Function<Plan, Submission> submission, Start start) {
    Work work = job.claim(flows, start == Start.RESTART ? Start.RESTART : Start.RESUME);
    job.check(flows);
    if (start != Start.RESUME
        && work.hasTiles()
        && !prepared(work, INPUTS).map(stampOfInputs()::equals).orElse(true)) {
      throw Faults.in(
          inputs().findFirst().orElseThrow(),
          "the input, or another dataset that the job reads, has changed since the finished tiles"
              + " were made. Pass --resume to have its content compared, as after a copy, or"
              + " --restart to discard the finished work.");
    }
    return submission.apply(plan()).submit(work::submitted);
  }

  /** Does the first round: spools the input, tunes, and lays out the nodes. */
  public void prepare() {
    Work work = job.claim(flows, Start.STEP);
    String stamp = stampOfInputs();
    Map<String, String> versions = versionsOfInputs();
    if (!work.records().notes(VERSIONS).equals(Optional.of(versions))
        || prepared(work, INPUTS).isEmpty()
        || !passes(1).isReady()) {
      job.runUntil(plan().rounds().get(1).first(), flows, Part.PREPARATION);
      work.records().keep(VERSIONS, versions);
    }
    work.records().keep(PREPARED, Map.of(INPUTS, stamp));
    dealOut(work, 1);
  }

  /** Does the share of one task, counted from 0, among so many. */
  public void workTiles(int round, int task, int tasks) {
    Work work = job.claim(flows, Start.TASK);
    String missing =
        work.records()
            .notes(MISSING + "-" + round)
            .map(notes -> notes.get(MISSING))
            .orElseThrow(() -> Faults.in(out, "the job is not prepared. Submit it again."));
    passes(round).work(Shares.parse(missing).ofTask(task, tasks), estimation(), job);
  }

  /** Does a round between two arrays. */
  public void reduce(int round) {
    Work work = takeUp(round);
    job.runUntil(plan().rounds().get(round + 1).first(), flows, Part.PREPARED);
    dealOut(work, round + 1);
  }

  /** Does the last round, which writes the output. */
  public void finish() {
    takeUp(Integer.MAX_VALUE);
    job.run(flows, Part.PREPARED);
  }

  /** Claims the work, unless the tasks before that round have left some of it undone. */
  private Work takeUp(int round) {
    Work work = job.claim(flows, Start.STEP);
    // The headers, the recorded traces and the report come from the files, and not from the spool.
    work.records()
        .notes(VERSIONS)
        .orElse(Map.of())
        .forEach((name, state) -> new DatasetVersion(Path.of(name), state).requireCurrent());
    for (int before = 1; before < Math.min(round, plan().rounds().size()); before += 2) {
      SharedPasses passes = passes(before);
      long[] missing = passes.missing();
      if (missing.length > 0) {
        throw Faults.in(
            out,
            "%,d of %,d tiles are missing, the first being number %d. The tasks' logs say why. Submit the same command again to do only those.",
            missing.length,
            passes.tiles(),
            missing[0]);
      }
    }
    return work;
  }

  /** Lists the missing tiles once, so that a task that starts late gets the same share. */
  private void dealOut(Work work, int round) {
    SharedPasses passes = passes(round);
    long[] missing = passes.missing();
    work.records().keep(MISSING + "-" + round, Map.of(MISSING, Shares.of(missing).text()));
    job.report("Tiles to do", Faults.text("%,d of %,d", missing.length, passes.tiles()));
  }

  /** The plan that it has, unless it resumes an older one. */
  public Plan usualPlan() {
    return Plan.suiting(estimation());
  }

  private Parameters estimation() {
    return flows.get(0).steps().stream()
        .filter(step -> step.module().id().equals(ESTIMATION))
        .findFirst()
        .orElseThrow()
        .parameters();
  }

  private Plan plan() {
    return job.workspace(Part.PREPARED).planOr(usualPlan());
  }

  private SharedPasses passes(int round) {
    return new SharedPasses(job.workspace(Part.PREPARED), plan().rounds().get(round));
  }

  private static Optional<String> prepared(Work work, String note) {
    return work.records().notes(PREPARED).map(notes -> notes.get(note));
  }

  private Stream<Path> inputs() {
    return flows.get(0).steps().stream().flatMap(step -> step.reads().stream());
  }

  private Map<String, String> versionsOfInputs() {
    return inputs()
        .distinct()
        .collect(Collectors.toMap(Path::toString, input -> DatasetVersion.of(input).state()));
  }

  private String stampOfInputs() {
    return inputs().map(input -> Stamp.of(input).text()).toList().toString();
  }
}
