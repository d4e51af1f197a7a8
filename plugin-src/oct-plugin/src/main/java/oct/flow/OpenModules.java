package oct.flow;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;

/** The modules that have been made and are yet to be closed. */
public final class OpenModules implements AutoCloseable {
  private final Function<ModuleSpec, FlowModule> factory;
  private final Deque<FlowModule> open = new ConcurrentLinkedDeque<>();

  public OpenModules(Function<ModuleSpec, FlowModule> factory) {
    this.factory = factory;
  }

  FlowModule make(ModuleSpec spec) {
    FlowModule module = factory.apply(spec);
    open.add(module);
    return module;
  }

  /** Does the work, and then closes them whatever has happened. */
  void closeAfter(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error failure) {
      // A pending interrupt would break the file operations that clean up.
      boolean interrupted = Thread.interrupted();
      try {
        close();
      } catch (RuntimeException another) {
        failure.addSuppressed(another);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      throw failure;
    }
    close();
  }

  /** Closes them, the first one last. Any thread may call it. */
  @Override
  public void close() {
    FlowModule module = open.pollFirst();
    if (module != null) {
      try (module) {
        // Nested, so that a failure to close one still closes the rest.
        close();
      }
    }
  }
}
