package oct.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.cluster.BatchScript;
import oct.cluster.JobId;
import oct.cluster.Slurm;
import org.apache.logging.log4j.LogManager;

/**
 * The Slurm jobs that a work folder was handed to. Its lock is free while they wait in the queue.
 */
record SubmittedJobs(WorkFolder folder) {
  private static final String NAME = "submitted";
  private static final String JOBS = "jobs";

  void keep(List<JobId> jobs) {
    folder
        .records()
        .keep(NAME, Map.of(JOBS, jobs.stream().map(JobId::text).collect(Collectors.joining(" "))));
  }

  boolean areKnown() {
    return Files.exists(file());
  }

  void refuseWhileQueued(Path output) {
    List<JobId> active = active(output);
    if (!active.isEmpty()) {
      throw Faults.in(
          output,
          "Slurm jobs are still writing it. Wait for them, or stop them with: %s",
          BatchScript.line(Slurm.scancel(active)));
    }
  }

  private List<JobId> active(Path output) {
    List<JobId> jobs =
        folder.records().notes(NAME).stream()
            .flatMap(notes -> Stream.of(notes.getOrDefault(JOBS, "").split(" ", -1)))
            .map(JobId::parse)
            .toList();
    if (!jobs.isEmpty() && !Slurm.isInstalled()) {
      LogManager.getLogger(SubmittedJobs.class)
          .warn(
              "{} was submitted to Slurm, which this machine cannot ask. Be sure that those jobs have ended.",
              output);
      return List.of();
    }
    try {
      return Slurm.stillActive(jobs);
    } catch (BadInputException silent) {
      throw Faults.in(
          output,
          "Slurm jobs may still be writing it, and %s Try again, or remove %s if you know that they have ended.",
          String.valueOf(silent.getMessage()),
          file());
    }
  }

  private Path file() {
    return folder.path().resolve(NAME);
  }
}
