package oct.job;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Files;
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
import oct.plan.SharedTiles;
import oct.plan.Workspace.Part;

/**
 * A regularization in the phases of a {@link Submission}. Each runs in a process of its own, and
 * they know of each other only through the work folder.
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
  public List<JobId> submit(Submission submission, Start start) {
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
    return submission.submit(work::submitted);
  }

  /** Spools the input, tunes, lays out the nodes, and lists the missing tiles. */
  public void prepare() {
    Work work = job.claim(flows, Start.STEP);
    String stamp = stampOfInputs();
    Map<String, String> versions = versionsOfInputs();
    if (!work.records().notes(VERSIONS).equals(Optional.of(versions))
        || prepared(work, INPUTS).isEmpty()
        || !Files.exists(nodes())
        || !job.workspace(Part.PREPARED).isPrepared()) {
      job.run(planning().subList(0, 1), Part.PREPARATION);
      work.records().keep(VERSIONS, versions);
    }
    try (SharedTiles tiles = tiles()) {
      long[] missing = tiles.missing();
      work.records().keep(PREPARED, Map.of(INPUTS, stamp, MISSING, Shares.of(missing).text()));
      job.report("Tiles to do", Faults.text("%,d of %,d", missing.length, tiles.count()));
    }
  }

  /** Estimates and stacks the share of one task, counted from 0, among so many. */
  public void workTiles(int task, int tasks) {
    String missing =
        prepared(job.claim(flows, Start.TASK), MISSING)
            .orElseThrow(() -> Faults.in(out, "the job is not prepared. Submit it again."));
    try (SharedTiles tiles = tiles()) {
      tiles.work(Shares.parse(missing).ofTask(task, tasks), planned(ESTIMATION), job);
    }
  }

  /** Spreads and writes the output, if the tasks have left every tile. */
  public void finish() {
    Work work = job.claim(flows, Start.STEP);
    // The headers, the recorded traces and the report come from the files, and not from the spool.
    work.records()
        .notes(VERSIONS)
        .orElse(Map.of())
        .forEach((name, state) -> new DatasetVersion(Path.of(name), state).requireCurrent());
    try (SharedTiles tiles = tiles()) {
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

  private SharedTiles tiles() {
    return new SharedTiles(job.workspace(Part.PREPARED), planned(STACK));
  }

  private Parameters planned(String module) {
    return planning().stream()
        .flatMap(flow -> flow.steps().stream())
        .filter(step -> step.module().id().equals(module))
        .findFirst()
        .orElseThrow()
        .parameters();
  }

  /** The flows through a parameter dataset that has the settings and the nodes, but no events. */
  private List<Flow> planning() {
    return flowsThrough.apply(nodes());
  }

  private Path nodes() {
    return WorkFolder.of(out).resolve("nodes.js");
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
