package oct.host;

import beta.javaseis.parallel.IParallelContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.ModuleSpec;
import oct.flow.Step;
import oct.plan.Workspace;
import org.apache.logging.log4j.spi.Provider;
import org.javaseis.processing.framework.DataState;
import org.javaseis.processing.framework.IVolumeModule;
import org.javaseis.processing.framework.ModuleResourceManager;
import org.javaseis.processing.framework.ModuleState;
import org.javaseis.util.SeisException;
import org.javaseis.volume.ISeismicVolume;
import org.jspecify.annotations.Nullable;

/**
 * Some of the product's modules behind the host's interface.
 *
 * <p>The host splits each volume among its tasks, but a node needs traces from all over the survey.
 * So the first task runs the module, on threads of its own, and the others only hand it their
 * frames and take their share of its output. Nothing outlives the serial phase: each task's copy
 * starts again from the parameters.
 */
abstract class HostedModule implements IVolumeModule {
  private static final long serialVersionUID = 1;

  static {
    // Without a logging provider, log4j's stand-in would drop the warnings about the data.
    if (ServiceLoader.load(Provider.class, Provider.class.getClassLoader()).stream()
        .findAny()
        .isEmpty()) {
      System.getProperties()
          .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.getProperties().putIfAbsent("log4j2.simplelogLevel", "WARN");
    }
  }

  private transient @Nullable Task task;

  /** Its name in the host's log. */
  abstract String label(HostParameters given);

  /** The steps that it stands for. */
  abstract List<Step> steps(HostParameters given, Upstream before);

  /** The parameters of ours that it has no use for, and may be given all the same. */
  Set<String> harmless(HostParameters given) {
    return Set.of();
  }

  /** What it tells the modules after it. */
  Upstream leave(HostParameters given, Upstream known) {
    return known;
  }

  FlowListener listener(ModuleState state) {
    String label = label(new HostParameters(state));
    return new HostLog(line -> state.print(label + ": " + line));
  }

  Function<ModuleSpec, FlowModule> factory(HostParameters given) {
    Workspace place =
        given
            .take("scratch")
            .map(folder -> Workspace.temporaryIn(Path.of(folder.value())))
            .orElseGet(Workspace::temporary);
    return spec -> place.equip(spec.newInstance());
  }

  /** What the host is told of a failure. */
  SeisException failure(ModuleState state, Throwable cause) {
    return new SeisException(
        label(new HostParameters(state))
            + ": "
            + (cause instanceof BadInputException
                ? HostParameters.respelt(String.valueOf(cause.getMessage()))
                : cause),
        cause);
  }

  @Override
  public final void serialInit(ModuleState state) throws SeisException {
    try {
      HostParameters given = new HostParameters(state);
      Upstream before = Upstream.of(state);
      List<Step> steps = steps(given, before);
      Function<ModuleSpec, FlowModule> factory = factory(given);
      FlowListener listener = listener(state);
      given
          .refuseTheRest(harmless(given), before.head().isPresent() || isSource(steps))
          .forEach(words -> listener.report("Warning", words));
      requireSafe(steps, before);
      Stage stage = stage(steps, state, factory);
      state.setOutputState(
          DataStates.of(
              stage.output(),
              stage.input().map(any -> state.getInputState()),
              state.getIntParameter("taskCount", 1)));
      leave(given, before.after(steps, stage.output())).leaveIn(state);
    } catch (RuntimeException e) {
      throw failure(state, e);
    }
  }

  /** Refuses to write over an input, such as the dataset that the flow reads. */
  private static void requireSafe(List<Step> steps, Upstream before) {
    List<Path> inputs =
        Stream.concat(
                steps.stream().flatMap(step -> step.reads().stream()), before.sources().stream())
            .toList();
    steps.stream()
        .flatMap(step -> step.writes().stream())
        .forEach(output -> Datasets.checkApart(output, inputs));
  }

  private static boolean isSource(List<Step> steps) {
    return !steps.isEmpty() && steps.get(0).module().source();
  }

  private Stage stage(
      List<Step> steps, ModuleState state, Function<ModuleSpec, FlowModule> factory) {
    Upstream before = Upstream.of(state);
    return new Stage(
        steps,
        isSource(steps)
            ? Optional.empty()
            : Optional.of(DataStates.frameworkOf(state.getInputState(), before.last())),
        before.head(),
        listener(state),
        factory);
  }

  @Override
  public final void serialFinish(ModuleState state) {}

  @Override
  public final void parallelInit(IParallelContext parallel, ModuleState state)
      throws SeisException {
    Lockstep tasks = new Lockstep(parallel, cause -> failure(state, cause), this::close);
    HostParameters given = new HostParameters(state);
    Stage stage =
        tasks.onEach(() -> stage(steps(given, Upstream.of(state)), state, factory(given)));
    tasks.onEach(() -> takeOverBuffers(parallel, state));
    task = new Task(tasks, stage, state);
    task.start();
  }

  /**
   * The host has one header buffer for a whole flow, shaped for its input. This gives the module's
   * output one of its own shape, which the modules after it then get too.
   */
  private static DataState takeOverBuffers(IParallelContext parallel, ModuleState state) {
    DataState output = state.getOutputState();
    ModuleResourceManager buffers = state.getResourceManager();
    buffers.setPropertyManager(output.getPropertyManager());
    buffers.updateEstimates(output);
    buffers.allocateResources(parallel, output);
    output.getSeismicVolume().setTracePropertyContainer(buffers.getTracePropertyContainer(0));
    return output;
  }

  @Override
  public final boolean processVolume(
      IParallelContext parallel, ModuleState state, ISeismicVolume input, ISeismicVolume output)
      throws SeisException {
    return task().process(input, output);
  }

  @Override
  public final boolean outputVolume(
      IParallelContext parallel, ModuleState state, ISeismicVolume output) throws SeisException {
    return task().output(output);
  }

  @Override
  public final void parallelFinish(IParallelContext parallel, ModuleState state)
      throws SeisException {
    task().finish();
  }

  private Task task() {
    return Objects.requireNonNull(task, "parallelInit has not been called");
  }

  private void close() {
    if (task != null) {
      task.close();
    }
  }
}
