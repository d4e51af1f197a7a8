package oct.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import oct.BadInputException;
import oct.Pipe;
import oct.cluster.Slurm;
import oct.dataset.storage.Faults;
import oct.dataset.storage.Staging;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Step;
import oct.modules.Sizes;
import oct.modules.Workspace;
import oct.modules.checkpoint.Checkpoints;
import org.apache.logging.log4j.LogManager;

/**
 * A job's hold on its outputs, and on the finished work that earlier runs have left. That lies in
 * the work folder of the last output.
 *
 * <p>A resumed job runs all its flows again, and the modules take finished tiles instead of
 * computing them. So the input is read again, and is known by its content.
 */
final class Work {
  /** What a run makes of finished work. */
  enum Start {
    AFRESH,
    RESUME,
    RESTART,
    /** The preparing or the finishing job on a cluster. */
    STEP,
    /** One of the tasks between those, which share the work. */
    TASK
  }

  private static final String SETTINGS = "settings";
  private static final String WRITTEN = "written";
  private static final String SUBMITTED = "submitted";
  private static final String RELEASE = "release";
  private static final String JOBS = "jobs";
  private static final String OVERWRITE = "overwrite";
  private static final String NOT_GIVEN = "nothing";

  /** The modules check the engine, since "auto" and "opencl" may well be the same. */
  private static final Set<String> WITHOUT_BEARING = Set.of("threads", "engine");

  /**
   * A job may start before the one that it follows, or the command that submitted it, has let go.
   */
  private static final int PATIENCE_SECONDS = 60;

  private final List<WorkFolder> folders = new ArrayList<>();
  private final Start start;
  private final Map<String, String> settings;
  private final Optional<Path> folder;
  private final Checkpoints records;

  /** Takes the outputs of the flows, or refuses if they or their finished work would be harmed. */
  Work(List<Flow> flows, Start start) {
    this.start = start;
    settings = settingsOf(flows);
    List<Step> writers =
        flows.stream().flatMap(flow -> flow.steps().stream()).filter(Work::isWriter).toList();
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
        records.keep(SETTINGS, settings);
        noteRelease();
        folder.map(Workspace::temporariesIn).ifPresent(Staging::remove);
      }
    } catch (RuntimeException e) {
      end(false);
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
        refuseWhileQueued(output, own);
        takeUp(own, writer.parameters().flag(OVERWRITE).orElse(false));
      } else if (folders.size() == 1) {
        requireSameSettings(own);
      }
    }
    if (start != Start.TASK) {
      Staging.recover(output);
    }
  }

  private static void refuseWhileQueued(Path output, WorkFolder own) {
    List<String> active = Slurm.stillActive(submittedFrom(own));
    if (!active.isEmpty()) {
      throw Faults.in(
          output,
          "Slurm jobs are still writing it. Wait for them, or stop them with: scancel %s",
          String.join(" ", active));
    }
  }

  private void takeUp(WorkFolder own, boolean overwrite) {
    if (start == Start.RESUME) {
      if (own.hasTiles()) {
        requireSameSettings(own);
      } else if (!settingsIn(own).equals(settings)) {
        own.clear();
      }
    } else if (start == Start.RESTART || overwrite || !own.hasTiles()) {
      own.clear();
    } else {
      throw Faults.in(
          own.path(),
          "an earlier run has left finished work here. Pass --resume to carry on from it, or"
              + " --restart to discard it.");
    }
  }

  private void requireSameSettings(WorkFolder own) {
    Map<String, String> before = settingsIn(own);
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(settings.keySet());
    for (String name : names) {
      String old = before.getOrDefault(name, NOT_GIVEN);
      String now = settings.getOrDefault(name, NOT_GIVEN);
      if (!old.equals(now)) {
        throw Checkpoints.changed(own.path(), name.substring(name.indexOf(' ') + 1), old, now);
      }
    }
  }

  // Where the record is lost, the keys of the tiles still keep out those of other settings.
  private Map<String, String> settingsIn(WorkFolder own) {
    return recordsOf(own).notes(SETTINGS).orElse(settings);
  }

  /**
   * Defaults are left out, since a later release may have more. Of datasets, the modules compare
   * the content.
   */
  private static Map<String, String> settingsOf(List<Flow> flows) {
    List<Step> steps =
        flows.stream().flatMap(flow -> flow.steps().stream()).filter(s -> !isWriter(s)).toList();
    Map<String, String> all = new TreeMap<>();
    all.put("- the flow", steps.stream().map(step -> step.module().id()).toList().toString());
    for (int i = 0; i < steps.size(); i++) {
      for (ParameterSpec spec : steps.get(i).module().parameters()) {
        Optional<String> value = steps.get(i).parameters().text(spec.id());
        if (value.isPresent()
            && !value.equals(spec.defaultValue())
            && !WITHOUT_BEARING.contains(spec.id())) {
          boolean isDataset = spec.type() == ParameterSpec.Type.DATASET_READ;
          all.put(i + " --" + spec.id(), isDataset ? "a dataset" : value.get());
        }
      }
    }
    return all;
  }

  private static boolean isWriter(Step step) {
    return !step.writes().isEmpty();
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
    return new Workspace(scratch, folder, settings.toString(), part, forecast);
  }

  /** The flow, with leave to replace what an earlier run of this job wrote. */
  Flow replacingItsOwn(Flow flow) {
    Map<String, String> written = records.notes(WRITTEN).orElse(Map.of());
    List<Step> steps = new ArrayList<>(flow.steps());
    steps.replaceAll(
        step -> isWriter(step) && isOwn(outputOf(step), written) ? replacing(step) : step);
    return new Flow(flow.name(), steps);
  }

  private boolean isOwn(Path output, Map<String, String> written) {
    String stamp = written.get(nameOf(output));
    return isInternal(output) || (stamp != null && stamp.equals(Stamp.of(output).text()));
  }

  private static Step replacing(Step step) {
    Map<String, String> values = new HashMap<>();
    for (ParameterSpec spec : step.module().parameters()) {
      step.parameters().text(spec.id()).ifPresent(value -> values.put(spec.id(), value));
    }
    values.put(OVERWRITE, "true");
    return new Step(step.module(), new Parameters(values));
  }

  /** Notes that the outputs of a flow, as they are now, are this job's own. */
  void wrote(Flow flow) {
    Map<String, String> written = new HashMap<>(records.notes(WRITTEN).orElse(Map.of()));
    flow.steps().stream()
        .flatMap(step -> step.writes().stream())
        .filter(output -> !Pipe.isNamedBy(output))
        .forEach(output -> written.put(nameOf(output), Stamp.of(output).text()));
    records.keep(WRITTEN, written);
  }

  private static String nameOf(Path output) {
    return output.toAbsolutePath().normalize().toString();
  }

  /** Notes the Slurm jobs that the work now belongs to. */
  void submitted(List<String> jobs) {
    records.keep(SUBMITTED, Map.of(JOBS, String.join(" ", jobs)));
  }

  private static List<String> submittedFrom(WorkFolder own) {
    return recordsOf(own).notes(SUBMITTED).map(Map::values).stream()
        .flatMap(Collection::stream)
        .flatMap(jobs -> Arrays.stream(jobs.split(" ", -1)))
        .toList();
  }

  private static Checkpoints recordsOf(WorkFolder own) {
    return new Checkpoints(Optional.of(own.path()), "");
  }

  /** Lets go of the outputs, and says whether finished tiles remain. A complete job leaves none. */
  synchronized boolean end(boolean complete) {
    boolean remain = false;
    for (WorkFolder own : folders) {
      boolean hasTiles = !complete && own.hasTiles();
      remain |= hasTiles;
      if (hasTiles
          || start == Start.TASK
          || (!complete && Files.exists(own.path().resolve(SUBMITTED)))) {
        own.release();
      } else {
        own.remove();
      }
    }
    folders.clear();
    return remain;
  }
}
