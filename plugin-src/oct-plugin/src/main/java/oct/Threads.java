package oct;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Work on other threads, whose failures and interrupts look as if it ran on the caller's. */
public final class Threads {
  private Threads() {}

  /** A pool that does not keep the process alive. */
  public static ExecutorService pool(String name, int size) {
    return Executors.newFixedThreadPool(
        size,
        work -> {
          var thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Waits for the work, and throws what it threw. */
  public static <R> R resultOf(Future<R> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  /** What to throw when a wait was interrupted. The thread stays interrupted. */
  public static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
