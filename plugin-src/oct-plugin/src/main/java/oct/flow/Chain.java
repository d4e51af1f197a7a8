package oct.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import oct.survey.Framework;

/**
 * Steps in a row, driven as the JavaSeis host drives them with one task. They are a whole flow, or
 * the part of one that the real host sees as one module.
 */
public final class Chain {
  private final List<Context> contexts = new ArrayList<>();
  private final Optional<Framework> input;
  private final Optional<Framework> head;
  private final FlowListener listener;
  private final OpenModules modules;
  private List<Task> tasks = List.of();

  /** The tasks that have no more volumes of their own. */
  private int drained;

  /**
   * Runs the serial phase.
   *
   * @param input what comes before the first step, unless that is a source
   * @param head what the head of the flow has declared, if it is not among these steps
   */
  public Chain(
      List<Step> steps,
      Optional<Framework> input,
      Optional<Framework> head,
      FlowListener listener,
      OpenModules modules) {
    this.input = input;
    this.head = head;
    this.listener = listener;
    this.modules = modules;
    steps.forEach(step -> contexts.add(new Context(step, contexts.size())));
    modules.closeAfter(
        () -> {
          List<Task> serial = instantiate();
          serial.forEach(task -> task.module.serialInit(task.context));
          serial.forEach(task -> task.module.serialFinish(task.context));
        });
  }

  /** What the steps have declared that they pass on. */
  public Framework output() {
    return before(contexts.size()).orElseThrow();
  }

  /** Begins the parallel phase. */
  public void start() {
    tasks = instantiate();
    tasks.forEach(task -> task.module.parallelInit(task.context));
  }

  /** What comes out at the far end for a volume of input, if anything does yet. */
  public Optional<Volume> process(Volume volume) {
    return passDown(volume, tasks);
  }

  /** Once the input has ended, the next volume that reaches the far end. */
  public Optional<Volume> next() {
    while (drained < tasks.size()) {
      Task task = tasks.get(drained);
      Volume volume = new Volume();
      if (task.module.outputVolume(task.context, volume)) {
        Optional<Volume> passed = passDown(volume, tasks.subList(drained + 1, tasks.size()));
        if (passed.isPresent()) {
          return passed;
        }
      } else {
        listener.hasRead(task.context.step);
        drained++;
      }
    }
    return Optional.empty();
  }

  /** Works through whatever is left, and completes the work. */
  public void finish() {
    while (next().isPresent()) {
      stopIfInterrupted();
    }
    stopIfInterrupted();
    tasks.forEach(task -> task.module.parallelFinish(task.context));
  }

  private static Optional<Volume> passDown(Volume volume, List<Task> tasks) {
    Volume input = volume;
    for (Task task : tasks) {
      stopIfInterrupted();
      Volume output = new Volume();
      if (!task.module.processVolume(task.context, input, output)) {
        return Optional.empty();
      }
      input = output;
    }
    return Optional.of(input);
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the flow was interrupted");
    }
  }

  private List<Task> instantiate() {
    return contexts.stream()
        .map(context -> new Task(modules.make(context.step.module()), context))
        .toList();
  }

  private Optional<Framework> before(int index) {
    return index == 0 ? input : contexts.get(index - 1).declared.or(() -> before(index - 1));
  }

  private record Task(FlowModule module, Context context) {}

  private final class Context implements ModuleContext, FlowHead, Reviser {
    private final Step step;
    private final int index;
    private Optional<Framework> declared = Optional.empty();

    Context(Step step, int index) {
      this.step = step;
      this.index = index;
    }

    @Override
    public Parameters parameters() {
      return step.parameters();
    }

    @Override
    public Framework input() {
      return before(index)
          .orElseThrow(() -> new IllegalStateException(step.module().label() + " has no input"));
    }

    @Override
    public Optional<Framework> head() {
      return head.or(() -> input).or(() -> contexts.get(0).declared);
    }

    @Override
    public void declareOutput(Framework framework) {
      declared = Optional.of(framework);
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

    @Override
    public void revise(String label, String value) {
      listener.revise(label, value);
    }
  }
}
