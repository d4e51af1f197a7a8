package oct.modules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import oct.device.Devices;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.plan.ModuleJob;
import oct.plan.Workspace;
import oct.spool.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The lifecycle of a module that must have all its input before it gives any output, because the
 * input may come in any order. It owns the module's scratch and engines.
 */
abstract class CollectingModule implements FlowModule, Workspace.User {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private Workspace workspace = Workspace.temporary();
  private @Nullable ModuleJob job;

  abstract ModuleJob begin(ModuleJob.Resources resources);

  @Override
  public final void workIn(Workspace place) {
    workspace = place;
  }

  private synchronized void onClose(Runnable closer) {
    closers.push(closer);
  }

  @Override
  public final void parallelInit(ModuleContext context) {
    Scratch scratch = workspace.scratch();
    onClose(scratch::close);
    Devices devices = workspace.devices(context.parameters());
    // The devices stop first, since they use all the rest.
    onClose(devices::close);
    context.report("Engine", devices.description());
    job = begin(new ModuleJob.Resources(context, workspace, devices, scratch));
  }

  @Override
  public final boolean processVolume(ModuleContext context, Volume input, Volume output) {
    job().learn(input.framework());
    job().collect(input.frames());
    return false;
  }

  @Override
  public final boolean outputVolume(ModuleContext context, Volume output) {
    return job().fill(output);
  }

  @Override
  public final void parallelFinish(ModuleContext context) {
    job().report();
  }

  @Override
  public final synchronized void close() {
    job = null;
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }

  private ModuleJob job() {
    return Objects.requireNonNull(job, "the module is not between parallelInit and close");
  }
}
