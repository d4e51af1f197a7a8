package oct.modules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import oct.device.Devices;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.plan.Workspace;
import oct.spool.Scratch;
import oct.survey.Frame;
import oct.survey.Framework;
import org.jspecify.annotations.Nullable;

/**
 * The lifecycle of a module that must have all its input before it gives any output, because the
 * input may come in any order. It owns the module's scratch, engines and open datasets.
 */
abstract class CollectingModule implements FlowModule, Workspace.User {
  /** What one task does. */
  interface Job {
    /** Spools some input. */
    void collect(List<Frame> frames);

    /** Called once, when the input has ended. */
    Outflow run();

    /** Adds to the closing summary, when the output has ended. */
    void report();
  }

  /** The output, computed as its volumes are asked for. Each list is all or part of one volume. */
  record Outflow(Framework framework, Iterator<List<Frame>> volumes) {
    /** A volume for each finished tile. */
    static <T> Outflow of(Framework framework, Iterator<T> tiles, Function<T, List<Frame>> frames) {
      Spliterator<T> inOrder = Spliterators.spliteratorUnknownSize(tiles, Spliterator.ORDERED);
      return new Outflow(framework, StreamSupport.stream(inOrder, false).map(frames).iterator());
    }
  }

  /** What a task works with. */
  record Means(ModuleContext context, Workspace workspace, Devices devices, Scratch scratch) {}

  private Workspace workspace = Workspace.temporary();
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private @Nullable Job job;
  private @Nullable Outflow outflow;

  abstract Job begin(Means means);

  @Override
  public final void workIn(Workspace place) {
    workspace = place;
  }

  /** Has something done when the module is closed. */
  final synchronized void onClose(Runnable closer) {
    closers.push(closer);
  }

  @Override
  public final void parallelInit(ModuleContext context) {
    Scratch scratch = workspace.scratch();
    onClose(scratch::close);
    Devices devices = workspace.devices(context.parameters());
    try {
      context.report("Engine", devices.description());
      job = begin(new Means(context, workspace, devices, scratch));
    } finally {
      // The devices stop first, since they use all the rest.
      onClose(devices::close);
    }
  }

  @Override
  public final boolean processVolume(ModuleContext context, Volume input, Volume output) {
    job().collect(input.frames());
    return false;
  }

  @Override
  public final boolean outputVolume(ModuleContext context, Volume output) {
    if (outflow == null) {
      outflow = job().run();
    }
    if (!outflow.volumes.hasNext()) {
      return false;
    }
    output.fill(outflow.framework, outflow.volumes.next());
    return true;
  }

  @Override
  public final void parallelFinish(ModuleContext context) {
    job().report();
  }

  @Override
  public final synchronized void close() {
    job = null;
    outflow = null;
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }

  private Job job() {
    return Objects.requireNonNull(job, "the module is not between parallelInit and close");
  }
}
