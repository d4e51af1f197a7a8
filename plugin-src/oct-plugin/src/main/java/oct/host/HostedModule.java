package oct.host;

import beta.javaseis.parallel.IParallelContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import oct.dataset.Datasets;
import oct.flow.Descriptor;
import oct.flow.FlowModule;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Step;
import org.apache.commons.text.CaseUtils;
import org.apache.logging.log4j.spi.Provider;
import org.javaseis.processing.framework.DataState;
import org.javaseis.processing.framework.IVolumeModule;
import org.javaseis.processing.framework.ModuleResourceManager;
import org.javaseis.processing.framework.ModuleState;
import org.javaseis.util.SeisException;
import org.javaseis.volume.ISeismicVolume;
import org.jspecify.annotations.Nullable;

/**
 * One of the product's modules behind the host's interface.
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

  abstract ModuleSpec spec(ModuleState state);

  static ModuleSpec declared(String id) {
    return Descriptor.load().module(id).orElseThrow();
  }

  Step configure(ModuleSpec spec, Map<String, Setting> settings) {
    return spec.configure("the flow", settings);
  }

  FlowModule module(Step step) {
    return step.module().newInstance();
  }

  /** Refuses to write over an input, such as the dataset that the flow reads. */
  void requireSafe(Step step, Optional<Path> source) {
    for (Path output : step.writes()) {
      Datasets.checkApart(output, Stream.concat(step.reads().stream(), source.stream()).toList());
    }
  }

  @Override
  public final void serialInit(ModuleState state) throws SeisException {
    String label = "OCT";
    try {
      label = spec(state).label();
      Step step = step(state);
      requireSafe(
          step,
          step.module().source() ? Optional.empty() : DataStates.sourceOf(state.getInputState()));
      HostContext context = declare(step, state);
      int tasks = state.getIntParameter("taskCount", 1);
      state.setOutputState(
          DataStates.of(
              context.output(),
              step.module().source() ? Optional.empty() : Optional.of(state.getInputState()),
              tasks));
    } catch (RuntimeException e) {
      throw new SeisException(label + ": " + Lockstep.describe(e), e);
    }
  }

  private Step step(ModuleState state) {
    Map<String, Setting> settings = new HashMap<>();
    ModuleSpec spec = spec(state);
    for (ParameterSpec parameter : spec.parameters()) {
      String id = parameter.id();
      Stream.of(id, CaseUtils.toCamelCase(id, false, '-'))
          .map(state::getParameter)
          // The host spells a missing value "null".
          .filter(value -> value != null && !value.isBlank() && !value.equals("null"))
          .findFirst()
          .ifPresent(value -> settings.put(id, new Setting(value, id)));
    }
    return configure(spec, settings);
  }

  private HostContext declare(Step step, ModuleState state) {
    HostContext context =
        new HostContext(
            step.parameters(),
            step.module().source() ? null : DataStates.frameworkOf(state.getInputState()),
            line -> state.print(step.module().label() + ": " + line));
    try (FlowModule serial = module(step)) {
      serial.serialInit(context);
      serial.serialFinish(context);
    }
    return context;
  }

  @Override
  public final void serialFinish(ModuleState state) {}

  @Override
  public final void parallelInit(IParallelContext parallel, ModuleState state)
      throws SeisException {
    Lockstep tasks = new Lockstep(parallel, spec(state).label(), this::close);
    Step step = tasks.onEach(() -> step(state));
    HostContext context = tasks.onEach(() -> declare(step, state));
    tasks.onEach(() -> takeOverBuffers(parallel, state));
    task = new Task(tasks, module(step), context, state);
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
