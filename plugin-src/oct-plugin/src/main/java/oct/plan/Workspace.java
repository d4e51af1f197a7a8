package oct.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.device.Devices;
import oct.device.Engine;
import oct.device.Engines;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.Parameters;
import oct.spool.Scratch;
import oct.spool.Spool;

/**
 * Where the modules of one job keep their scratch and their finished tiles. A module that is given
 * none uses Java's temporary folder and keeps no checkpoints.
 */
public final class Workspace {
  /** Where this process has the input from. */
  public enum Part {
    /** Spools it from the flow, for itself. */
    WHOLE,
    /** Spools it from the flow, for all the processes of a cluster job. */
    PREPARATION,
    /** Takes it from that spool, instead of from the flow. */
    PREPARED
  }

  /** A module that is told its workspace before its lifecycle begins. */
  public interface User {
    void workIn(Workspace workspace);
  }

  private final Path scratch;
  private final Optional<Path> folder;
  private final String settings;
  private final Part part;
  private final Consumer<Sizes> forecast;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<Long> inputs = new HashSet<>();
  private final List<Checkpoints> handedOut = new ArrayList<>();
  private Runnable onLiveTile = () -> {};
  private Optional<Plan.Step> forOthers = Optional.empty();
  private Function<Parameters, List<Engine>> engines =
      given -> Engines.openAll(wishOf(given), earlierEngine());

  /**
   * A workspace for one run.
   *
   * @param folder for the checkpoints; the caller holds its lock
   * @param settings all of the job's parameters that bear on its results
   * @param forecast hears what a module is about to write, and may refuse it
   */
  public Workspace(
      Path scratch, Optional<Path> folder, String settings, Part part, Consumer<Sizes> forecast) {
    this.scratch = scratch;
    this.folder = folder;
    this.settings = settings;
    this.part = part;
    this.forecast = forecast;
  }

  public static Workspace temporary() {
    return temporaryIn(Scratch.usualFolder());
  }

  public static Workspace temporaryIn(Path scratch) {
    return new Workspace(scratch, Optional.empty(), "", Part.WHOLE, sizes -> {});
  }

  /** Has a module work here, if it is one that needs a place. */
  public FlowModule equip(FlowModule module) {
    if (module instanceof User user) {
      user.workIn(this);
    }
    return module;
  }

  /** Where in a work folder lies what only a running job needs. */
  public static Path temporariesIn(Path folder) {
    return folder.resolve("temporary");
  }

  /** Where in a work folder the input is spooled for the tasks of a cluster. */
  public static Path inputIn(Path folder) {
    return folder.resolve("input");
  }

  public Workspace using(Function<Parameters, List<Engine>> others) {
    engines = others;
    return this;
  }

  /** Has something done after each tile that found data: the sign that the job is sound. */
  public Workspace onLiveTile(Runnable action) {
    onLiveTile = action;
    return this;
  }

  /** Has the flow end where a pass begins, which is then left to a cluster's tasks. */
  public Workspace handingOver(Plan.Step pass) {
    forOthers = Optional.of(pass);
    return this;
  }

  /** The job's plan. */
  public Plan plan() {
    return planOr(Plan.REGULARIZATION);
  }

  /** The job's plan, which is that one if it had none. */
  public Plan planOr(Plan other) {
    return Plan.of(new Checkpoints(folder, ""), other);
  }

  Loop loop(Plan plan, Loop.Share share, Devices devices, FlowListener listener) {
    return new Loop(plan, share, devices, words -> new PassProgress(words, listener, onLiveTile));
  }

  /** What this process is to leave for others, which is nothing unless they do that pass. */
  Handover handoverOf(Plan.Step pass) {
    return forOthers.equals(Optional.of(pass))
        ? handedOver(pass).afresh()
        : new Handover(Optional.empty(), settings);
  }

  Handover handedOver(Plan.Step pass) {
    return new Handover(folder.map(own -> own.resolve("for-" + pass.name())), settings);
  }

  public Part part() {
    return part;
  }

  public Scratch scratch() {
    return new Scratch(scratch, folder.map(Workspace::temporariesIn).orElse(scratch));
  }

  public static Engines.Wish wishOf(Parameters given) {
    return new Engines.Wish(
        given.text("engine").orElse("auto"),
        given.text("device"),
        given.integer("threads").orElse(0));
  }

  public Devices devices(Parameters given) {
    return new Devices(engines.apply(given));
  }

  /** The kind of engine that made the job's checkpoints, if it has any. */
  private Optional<String> earlierEngine() {
    return Stream.of(Plan.ESTIMATION, Plan.STACK, Plan.SPREAD)
        .map(pass -> new Checkpoints(folder.map(own -> own.resolve(pass.name())), settings))
        .flatMap(checkpoints -> Provenance.deviceOf(checkpoints).stream())
        .findFirst();
  }

  /** The checkpoints of the next module that has this pass. A job may have several. */
  Checkpoints checkpoints(Plan.Step pass) {
    int use = uses.merge(pass.name(), 1, Integer::sum);
    String name = use == 1 ? pass.name() : pass.name() + "-" + use;
    Checkpoints given = new Checkpoints(folder.map(own -> own.resolve(name)), settings);
    handedOut.add(given);
    return given;
  }

  /** Removes the tiles of the flows that have run, once their outputs stand in for them. */
  public void discardFinished() {
    handedOut.forEach(Checkpoints::discard);
  }

  /** Whether no earlier module of this run had these very traces. */
  boolean isNew(Spool traces) {
    return inputs.add(traces.digest());
  }

  SharedInput input() {
    return new SharedInput(folder.map(Workspace::inputIn), settings, part);
  }

  void foresee(Sizes sizes) {
    forecast.accept(sizes);
  }
}
