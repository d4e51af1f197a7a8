package oct.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import oct.Faults;
import oct.plan.Plan;

/** The Slurm jobs of a plan: one for each round, which waits for the round before. */
public final class Submission {
  /** What a job does. */
  public enum Phase {
    /** The first round. */
    PREPARE,
    /** A round of passes, as an array of tasks. */
    TILES,
    /** A round of reductions between two such. */
    REDUCE,
    /** The last round. */
    FINISH
  }

  /** A job, by the name that its log has. */
  private record Round(Phase phase, String name, BatchScript script) {}

  private final Path logs;
  private final Map<String, String> resources;
  private final List<Round> rounds = new ArrayList<>();

  /**
   * The jobs for an output.
   *
   * @param resources sbatch's options for every job
   * @param command what each job runs, given its round from 0
   */
  public Submission(
      Plan plan,
      Path output,
      Path logs,
      int tasks,
      Map<String, String> resources,
      BiFunction<Phase, Integer, List<String>> command) {
    this.logs = logs;
    this.resources = resources;
    String file = String.valueOf(output.getFileName()).replaceAll("[^\\w.-]", "_");
    List<Plan> all = plan.rounds();
    for (int i = 0; i < all.size(); i++) {
      Plan.Step first = all.get(i).first();
      Phase phase =
          first.isPass()
              ? Phase.TILES
              : i == 0 ? Phase.PREPARE : i == all.size() - 1 ? Phase.FINISH : Phase.REDUCE;
      String name =
          i == 0 || phase == Phase.FINISH || first.equals(Plan.ESTIMATION)
              ? phase.name().toLowerCase(Locale.ROOT)
              : first.name();
      Map<String, String> directives = new LinkedHashMap<>();
      directives.put("job-name", Slurm.MARK + name + "-" + file);
      directives.put("open-mode", "append");
      directives.put("nodes", "1");
      if (phase == Phase.TILES) {
        directives.put("array", "0-" + (tasks - 1));
      }
      directives.putAll(resources);
      rounds.add(
          new Round(
              phase,
              name,
              new BatchScript(directives, Path.of("").toAbsolutePath(), command.apply(phase, i))));
    }
  }

  /** Prints each script under its sbatch command. */
  public void print(PrintWriter out) {
    List<JobId> jobs = new ArrayList<>();
    for (Round round : rounds) {
      out.println("# " + BatchScript.line(sbatch(round, jobs)));
      out.println(round.script.text());
      jobs.add(JobId.parse(round.name.toUpperCase(Locale.ROOT)));
    }
    out.flush();
  }

  /** Submits all the jobs or none, and hands their numbers to the recorder. */
  public List<JobId> submit(Consumer<List<JobId>> recorder) {
    List<JobId> jobs = new ArrayList<>();
    try {
      Files.createDirectories(logs);
      rounds.forEach(round -> jobs.add(Slurm.submit(sbatch(round, jobs), round.script)));
      recorder.accept(jobs);
      return jobs;
    } catch (IOException e) {
      throw Faults.writing(logs, e);
    } catch (RuntimeException e) {
      // Only an empty folder goes.
      logs.toFile().delete();
      Slurm.cancel(jobs);
      throw e;
    }
  }

  private List<String> sbatch(Round round, List<JobId> before) {
    List<String> options = new ArrayList<>(before.isEmpty() ? List.of() : before.get(0).options());
    resources.forEach((name, value) -> options.add("--" + name + "=" + value));
    return Slurm.sbatch(
        logs,
        round.name + (round.phase == Phase.TILES ? "-%A_%a.log" : "-%j.log"),
        dependency(round.phase, before),
        options);
  }

  // A job that follows an array runs even if tasks have failed, to say what is missing.
  private static String dependency(Phase phase, List<JobId> before) {
    if (before.isEmpty()) {
      return "";
    }
    String last = before.get(before.size() - 1).number();
    return phase == Phase.TILES
        ? "afterok:" + last
        : "afterok:" + before.get(0).number() + ",afterany:" + last;
  }
}
