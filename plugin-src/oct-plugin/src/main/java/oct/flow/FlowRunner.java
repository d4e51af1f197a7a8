package oct.flow;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.function.Function;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/**
 * Drives the modules of a flow as the JavaSeis host does with one task, and closes them whatever
 * happens. Interrupting its thread cancels the flow at the next volume or report of progress.
 */
public final class FlowRunner {
  private final FlowListener listener;
  private final Function<ModuleSpec, FlowModule> factory;
  private final Deque<FlowModule> open = new ConcurrentLinkedDeque<>();

  public FlowRunner(FlowListener listener) {
    this(listener, ModuleSpec::newInstance);
  }

  /** A runner that drives what the wrapper makes of each module, so that it can be watched. */
  public FlowRunner(FlowListener listener, BiFunction<ModuleSpec, FlowModule, FlowModule> wrapper) {
    this(listener, spec -> wrapper.apply(spec, spec.newInstance()));
  }

  FlowRunner(FlowListener listener, Function<ModuleSpec, FlowModule> factory) {
    this.listener = listener;
    this.factory = factory;
  }

  /**
   * Checks flows that are to run in this order, as far as that can be done without reading traces.
   */
  public void check(List<Flow> flows) {
    DryRun.check(flows, steps -> closingModules(() -> serialPhase(contexts(steps))));
    for (Step step : flows.stream().flatMap(flow -> flow.steps().stream()).toList()) {
      try (FlowModule module = step.module().newInstance()) {
        if (module instanceof CheckedAhead early) {
          early.checkAhead(step.parameters());
        }
      }
    }
  }

  public void run(Flow flow) {
    List<Context> contexts = contexts(flow.steps());
    closingModules(() -> serialPhase(contexts));
    closingModules(() -> parallelPhase(contexts));
  }

  /**
   * Closes the modules that are open, the last first. Another thread may call this when the process
   * must end and the flow does not answer an interrupt.
   */
  public void closeModules() {
    FlowModule module = open.pollFirst();
    if (module != null) {
      try (module) {
        // Nested, so that a failure to close one still closes the rest.
        closeModules();
      }
    }
  }

  private void closingModules(Runnable phase) {
    try {
      phase.run();
    } catch (RuntimeException | Error failure) {
      // A pending interrupt would break the file operations that clean up.
      boolean interrupted = Thread.interrupted();
      try {
        closeModules();
      } catch (RuntimeException another) {
        failure.addSuppressed(another);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      throw failure;
    }
    closeModules();
  }

  private void serialPhase(List<Context> contexts) {
    List<Task> tasks = instantiate(contexts);
    tasks.forEach(task -> task.module.serialInit(task.context));
    tasks.forEach(task -> task.module.serialFinish(task.context));
  }

  private void parallelPhase(List<Context> contexts) {
    List<Task> tasks = instantiate(contexts);
    tasks.forEach(task -> task.module.parallelInit(task.context));
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      for (Volume v = new Volume(); task.module.outputVolume(task.context, v); v = new Volume()) {
        passDown(v, tasks.subList(i + 1, tasks.size()));
      }
      listener.hasRead(task.context.step);
    }
    stopIfInterrupted();
    tasks.forEach(task -> task.module.parallelFinish(task.context));
  }

  private static void passDown(Volume volume, List<Task> tasks) {
    Volume input = volume;
    for (Task task : tasks) {
      stopIfInterrupted();
      Volume output = new Volume();
      if (!task.module.processVolume(task.context, input, output)) {
        return;
      }
      input = output;
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the flow was interrupted");
    }
  }

  private List<Task> instantiate(List<Context> contexts) {
    List<Task> tasks = new ArrayList<>();
    for (Context context : contexts) {
      FlowModule module = factory.apply(context.step.module());
      open.add(module);
      tasks.add(new Task(module, context));
    }
    return tasks;
  }

  private List<Context> contexts(List<Step> steps) {
    List<Context> contexts = new ArrayList<>();
    Context before = null;
    for (Step step : steps) {
      before = new Context(step, before);
      contexts.add(before);
    }
    return contexts;
  }

  private record Task(FlowModule module, Context context) {}

  private final class Context implements ModuleContext, FlowHead {
    private final Step step;
    private final @Nullable Context before;
    private @Nullable Framework declared;

    Context(Step step, @Nullable Context before) {
      this.step = step;
      this.before = before;
    }

    @Override
    public Parameters parameters() {
      return step.parameters();
    }

    @Override
    public Framework input() {
      if (before == null) {
        throw new IllegalStateException(step.module().label() + " has no input");
      }
      return before.declared != null ? before.declared : before.input();
    }

    @Override
    public Optional<Framework> head() {
      return before == null ? Optional.ofNullable(declared) : before.head();
    }

    @Override
    public void declareOutput(Framework framework) {
      declared = framework;
    }

    @Override
    public void progress(String stage, long done, long total) {
      stopIfInterrupted();
      listener.progress(stage, done, total);
    }

    @Override
    public void report(String label, String value) {
      listener.report(label, value);
    }
  }
}
