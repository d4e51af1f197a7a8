package oct.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import oct.Faults;

/** The three Slurm jobs of a regularization, each waiting for the one before. */
public final class Submission {
  /** The jobs, in their order. */
  public enum Phase {
    PREPARE,
    TILES,
    FINISH;

    private String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Path logs;
  private final Map<String, String> resources;
  private final Map<Phase, BatchScript> scripts = new EnumMap<>(Phase.class);

  /**
   * The jobs for an output.
   *
   * @param resources sbatch's options for every job
   * @param command what each job runs
   */
  public Submission(
      Path output,
      Path logs,
      int tasks,
      Map<String, String> resources,
      Function<Phase, List<String>> command) {
    this.logs = logs;
    this.resources = resources;
    String name = String.valueOf(output.getFileName()).replaceAll("[^\\w.-]", "_");
    for (Phase phase : Phase.values()) {
      Map<String, String> directives = new LinkedHashMap<>();
      directives.put("job-name", Slurm.MARK + phase.word() + "-" + name);
      directives.put("open-mode", "append");
      directives.put("nodes", "1");
      if (phase == Phase.TILES) {
        directives.put("array", "0-" + (tasks - 1));
      }
      directives.putAll(resources);
      scripts.put(
          phase, new BatchScript(directives, Path.of("").toAbsolutePath(), command.apply(phase)));
    }
  }

  /** Prints each script under its sbatch command. */
  public void print(PrintWriter out) {
    List<JobId> jobs = List.of(JobId.parse("PREPARE"), JobId.parse("TILES"));
    scripts.forEach(
        (phase, script) -> {
          out.println("# " + BatchScript.line(sbatch(phase, jobs)));
          out.println(script.text());
        });
    out.flush();
  }

  /** Submits all three or none, and hands their numbers to the recorder. */
  public List<JobId> submit(Consumer<List<JobId>> recorder) {
    List<JobId> jobs = new ArrayList<>();
    try {
      Files.createDirectories(logs);
      scripts.forEach((phase, script) -> jobs.add(Slurm.submit(sbatch(phase, jobs), script)));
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

  // The last job runs even if tasks have failed, to say what is missing.
  private List<String> sbatch(Phase phase, List<JobId> before) {
    List<String> options =
        new ArrayList<>(phase == Phase.PREPARE ? List.of() : before.get(0).options());
    resources.forEach((name, value) -> options.add("--" + name + "=" + value));
    return Slurm.sbatch(
        logs,
        phase.word() + (phase == Phase.TILES ? "-%A_%a.log" : "-%j.log"),
        switch (phase) {
          case PREPARE -> "";
          case TILES -> "afterok:" + before.get(0).number();
          case FINISH ->
              "afterok:" + before.get(0).number() + ",afterany:" + before.get(1).number();
        },
        options);
  }
}
