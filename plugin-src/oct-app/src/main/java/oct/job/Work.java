package oct.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.cluster.JobId;
import oct.dataset.storage.Staging;
import oct.flow.Flow;
import oct.flow.Step;
import oct.plan.Checkpoints;
import oct.plan.Sizes;
import oct.plan.Workspace;
import org.apache.logging.log4j.LogManager;

/**
 * A job's hold on its outputs, and on the finished work that earlier runs have left. That lies in
 * the work folder of the last output.
 *
 * <p>A resumed job runs all its flows again, and the modules take finished tiles instead of
 * computing them. So the input is read again, and is known by its content.
 */
final class Work {
  static final String SETTINGS = "settings";

  private static final String RELEASE = "release";

  /**
   * A job may start before the one that it follows, or the command that submitted it, has let go.
   */
  private static final int PATIENCE_SECONDS = 60;

  private final List<WorkFolder> folders = new ArrayList<>();
  private final Start start;
  private final JobSettings settings;
  private final Optional<Path> folder;
  private final Checkpoints records;

  /** The folders whose earlier work this run has set aside, and must discard or bring back. */
  private final List<WorkFolder> replacing = new ArrayList<>();

  /** Takes the outputs of the flows, or refuses if they or their finished work would be harmed. */
  Work(List<Flow> flows, Start start) {
    this.start = start;
    List<Step> steps = flows.stream().flatMap(flow -> flow.steps().stream()).toList();
    settings = JobSettings.of(steps);
    List<Step> writers = steps.stream().filter(step -> !step.writes().isEmpty()).toList();
    Path last = outputOf(writers.get(writers.size() - 1));
    if (Pipe.isNamedBy(last) && start == Start.RESUME) {
      throw new BadInputException("--resume: piped output keeps no work. Write to a file instead.");
    }
    folder = Pipe.isNamedBy(last) ? Optional.empty() : Optional.of(WorkFolder.of(last));
    records = new Checkpoints(folder, "");
    try {
      for (int i = writers.size() - 1; i >= 0; i--) {
        take(writers.get(i));
      }
      if (start != Start.TASK) {
        records.keep(SETTINGS, settings.values());
        noteRelease();
        folder.map(Workspace::temporariesIn).ifPresent(Staging::remove);
      }
    } catch (RuntimeException e) {
      end(false, false);
      throw e;
    }
  }

  private void noteRelease() {
    String release = String.valueOf(Work.class.getPackage().getImplementationVersion());
    Map<String, String> now = Map.of(RELEASE, release);
    if (!records.notes(RELEASE).orElse(now).equals(now) && hasTiles()) {
      LogManager.getLogger(Work.class)
          .warn(
              "Another release made the finished tiles, so the bits may differ from an unbroken run's.");
    }
    records.keep(RELEASE, now);
  }

  private void take(Step writer) {
    Path output = outputOf(writer);
    if (Pipe.isNamedBy(output)) {
      return;
    }
    boolean onCluster = start == Start.STEP || start == Start.TASK;
    if (!isInternal(output)) {
      WorkFolder own =
          WorkFolder.lock(output, start == Start.TASK, onCluster ? PATIENCE_SECONDS : 0);
      folders.add(own);
      if (!onCluster) {
        new SubmittedJobs(own).refuseWhileQueued(output);
        own.earlier().restore();
        takeUp(own, writer.parameters().flag("overwrite").orElse(false));
      } else if (folders.size() == 1) {
        settings.requireSameAs(settingsIn(own), own.path());
      }
      if (start != Start.TASK && own.earlier().isAside()) {
        replacing.add(own);
      }
    }
    if (start != Start.TASK) {
      Staging.recover(output);
    }
  }

  private void takeUp(WorkFolder own, boolean overwrite) {
    if (start == Start.RESUME) {
      if (own.hasTiles()) {
        settings.requireSameAs(settingsIn(own), own.path());
      } else if (!settingsIn(own).equals(settings)) {
        own.earlier().setAside();
      }
    } else if (start == Start.RESTART || overwrite || !own.hasTiles()) {
      own.earlier().setAside();
    } else {
      throw Faults.in(
          own.path(),
          "an earlier run has left finished work here. Pass --resume to carry on from it, or"
              + " --restart to discard it.");
    }
  }

  // Where the record is lost, the keys of the tiles still keep out those of other settings.
  private JobSettings settingsIn(WorkFolder own) {
    return own.records().notes(SETTINGS).map(JobSettings::new).orElse(settings);
  }

  private static Path outputOf(Step writer) {
    return writer.writes().get(0);
  }

  private boolean isInternal(Path output) {
    return folder.filter(output::startsWith).isPresent();
  }

  boolean hasTiles() {
    return folders.stream().anyMatch(WorkFolder::hasTiles);
  }

  Optional<Path> folder() {
    return folder;
  }

  /** Notes about the job as a whole. */
  Checkpoints records() {
    return records;
  }

  Workspace workspace(Path scratch, Workspace.Part part, Consumer<Sizes> forecast) {
    return new Workspace(scratch, folder, settings.values().toString(), part, forecast);
  }

  OwnOutputs ownOutputs() {
    return new OwnOutputs(records, this::isInternal);
  }

  /** Discards the work that this run replaces, now that the command has proved sound. */
  synchronized void accept() {
    for (WorkFolder own : replacing) {
      tellOfTiles(own, "discarding the %s.");
      own.earlier().discard();
    }
    replacing.clear();
  }

  /** Notes the Slurm jobs that the work now belongs to. The first accepts the command, or not. */
  synchronized void submitted(List<JobId> jobs) {
    new SubmittedJobs(folders.get(0)).keep(jobs);
    replacing.forEach(own -> tellOfTiles(own, "the preparing job will discard the %s."));
    replacing.clear();
  }

  private static void tellOfTiles(WorkFolder own, String sentence) {
    FinishedTiles tiles = FinishedTiles.in(own.path());
    if (tiles.count() > 0) {
      System.err.println("note: " + sentence.formatted(tiles.words()));
    }
  }

  /**
   * Lets go of the outputs, and says how to go on if finished tiles remain. A complete job leaves
   * none.
   */
  synchronized Optional<String> end(boolean complete, boolean bySignal) {
    // Slurm may start a stopped job again, which must find the folder as it was submitted.
    boolean restores = !(bySignal && start == Start.STEP);
    Optional<String> advice = Optional.empty();
    for (WorkFolder own : folders) {
      boolean replaces = replacing.contains(own);
      if (replaces && restores) {
        own.earlier().restore();
      }
      boolean hasTiles = !complete && own.hasTiles();
      if (hasTiles && advice.isEmpty()) {
        advice =
            Optional.of(
                replaces
                    ? "The earlier run's tiles are still in "
                        + own.path()
                        + ". To carry on with that run, give its command with --resume."
                    : "The finished tiles are kept in "
                        + own.path()
                        + ". Run the same command with --resume to carry on.");
      }
      if (hasTiles
          || start == Start.TASK
          || own.earlier().isAside()
          || (!complete && new SubmittedJobs(own).areKnown())) {
        // A cluster's other tasks may still be using theirs.
        if (start != Start.TASK) {
          Staging.remove(Workspace.temporariesIn(own.path()));
        }
        own.release();
      } else {
        own.remove();
      }
    }
    folders.clear();
    replacing.clear();
    return advice;
  }
}
