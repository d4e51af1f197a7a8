package oct.modules;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.storage.Faults;
import oct.engine.Engine;
import oct.engine.Engines;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.modules.checkpoint.Checkpoints;
import oct.modules.spool.Recordings;
import oct.modules.spool.Scratch;
import oct.survey.BinGrid;
import oct.survey.Vector2;

/**
 * Where the modules of one job keep their scratch and their finished tiles. A module that is given
 * none uses Java's temporary folder and keeps no checkpoints.
 */
public final class Workspace {
  /** How much of the job this process does. */
  public enum Part {
    WHOLE,
    /** Spools the input for the tasks of a cluster, and passes on nodes without events. */
    PREPARATION,
    /** Takes the input from that spool, instead of from the flow. */
    PREPARED
  }

  private static final String INPUT = "input";
  private static final String BINS = "bins";
  private static final String SEAL = "seal";

  private final Path scratch;
  private final Optional<Path> folder;
  private final String settings;
  private final Part part;
  private final Consumer<Sizes> forecast;
  private final Map<String, Integer> uses = new HashMap<>();
  private Function<Parameters, List<Engine>> engines =
      given ->
          Engines.openAll(given.text("engine").orElse("auto"), given.integer("threads").orElse(0));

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

  static Workspace temporary() {
    return new Workspace(Scratch.usualFolder(), Optional.empty(), "", Part.WHOLE, sizes -> {});
  }

  /** Has a module work here, if it is one that needs a place. */
  public FlowModule equip(FlowModule module) {
    if (module instanceof CollectingModule own) {
      own.workIn(this);
    }
    return part == Part.PREPARED && module instanceof Input ? new Unread(module) : module;
  }

  /** Where in a work folder lies what only a running job needs. */
  public static Path temporariesIn(Path folder) {
    return folder.resolve("temporary");
  }

  /** Whether a work folder has the input spooled for the tasks of a cluster. */
  public boolean isPrepared() {
    return input().notes(SEAL).isPresent() && Recordings.lieIn(inputFolder());
  }

  Workspace using(Function<Parameters, List<Engine>> others) {
    engines = others;
    return this;
  }

  Part part() {
    return part;
  }

  Scratch scratch() {
    return new Scratch(scratch, folder.map(Workspace::temporariesIn).orElse(scratch));
  }

  Devices devices(Parameters given) {
    return new Devices(engines.apply(given));
  }

  /** The checkpoints of the next module of that stage. A job may have several. */
  Checkpoints checkpoints(String stage) {
    int use = uses.merge(stage, 1, Integer::sum);
    return in(use == 1 ? stage : stage + "-" + use);
  }

  /** The place for a module's input, which holds it already if the job was prepared. */
  Recordings recordings(Scratch own) {
    return switch (part) {
      case WHOLE -> new Recordings(own);
      case PREPARATION -> {
        input().discard();
        yield Recordings.keptIn(inputFolder(), own);
      }
      case PREPARED ->
          Recordings.sharedIn(
              inputFolder(), input().notes(SEAL).orElseThrow(this::unprepared), own);
    };
  }

  /** The input's bins. A prepared job sees no headers, and takes those that its preparation saw. */
  Optional<BinGrid> bins(Optional<BinGrid> seen) {
    if (part == Part.PREPARATION) {
      seen.ifPresent(grid -> input().keep(BINS, Map.of(BINS, encode(grid))));
    }
    return part == Part.PREPARED ? input().notes(BINS).map(Workspace::decode) : seen;
  }

  private static String encode(BinGrid bins) {
    return DoubleStream.concat(
            Stream.of(bins.origin(), bins.alongInline(), bins.acrossInline())
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y())),
            DoubleStream.of(
                bins.crosslines(), bins.inlines(), bins.firstCrossline(), bins.firstInline()))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(","));
  }

  private static BinGrid decode(Map<String, String> notes) {
    double[] n = new Parameters(notes).numbers(BINS).orElseThrow();
    return new BinGrid(
        new Vector2(n[0], n[1]),
        new Vector2(n[2], n[3]),
        new Vector2(n[4], n[5]),
        (int) n[6],
        (int) n[7],
        (int) n[8],
        (int) n[9]);
  }

  void share(Recordings data) {
    input().keep(SEAL, data.seal());
  }

  void foresee(Sizes sizes) {
    forecast.accept(sizes);
  }

  private Checkpoints input() {
    return in(INPUT);
  }

  private Path inputFolder() {
    return folder.orElseThrow().resolve(INPUT);
  }

  private Checkpoints in(String name) {
    return new Checkpoints(folder.map(own -> own.resolve(name)), settings);
  }

  private BadInputException unprepared() {
    return Faults.in(
        folder.orElseThrow(),
        "the preparing job has not finished. See its log, mend the cause and submit again.");
  }

  /** An input that declares its framework, and passes on no traces. */
  private record Unread(FlowModule input) implements FlowModule {
    @Override
    public void serialInit(ModuleContext context) {
      input.serialInit(context);
    }

    @Override
    public void parallelInit(ModuleContext context) {}

    @Override
    public boolean processVolume(ModuleContext context, Volume in, Volume out) {
      return false;
    }

    @Override
    public boolean outputVolume(ModuleContext context, Volume out) {
      return false;
    }

    @Override
    public void parallelFinish(ModuleContext context) {}

    @Override
    public void serialFinish(ModuleContext context) {}

    @Override
    public void close() {
      input.close();
    }
  }
}
