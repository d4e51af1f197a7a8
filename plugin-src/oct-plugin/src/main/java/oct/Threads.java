package oct;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Work on other threads, whose failures and interrupts look as if it ran on the caller's. */
public final class Threads {
  /** Far longer than a driver takes to compile the kernels, which nothing can interrupt. */
  private static final int PATIENCE_SECONDS = 60;

  private Threads() {}

  /** A pool that does not keep the process alive. */
  public static ExecutorService pool(String name, int size) {
    return Executors.newFixedThreadPool(size, work -> daemon(name, work));
  }

  private static Thread daemon(String name, Runnable work) {
    var thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Interrupts the work of a pool, and cancels what has not begun, so that none waits for it. */
  public static void stop(ExecutorService pool) {
    pool.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
  }

  /** Waits until the last thread of a stopped pool has left its work. */
  public static void awaitEnd(ExecutorService pool) {
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  /**
   * Does a clean-up that waits for other threads. No interrupt cuts it short, and a device that
   * hangs holds the caller for a minute at most.
   */
  public static void patiently(Runnable cleanUp) {
    CompletableFuture.runAsync(cleanUp, work -> daemon("oct-close", work).start())
        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /**
   * Has a thread run when the process ends. If it is ending already, the caller goes no further.
   */
  public static void atExit(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException ending) {
      awaitExit();
    }
  }

  /** Takes back {@link #atExit}, and says whether that was in time. */
  public static boolean notAtExit(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException ending) {
      return false;
    }
  }

  /** Leaves the last word, and the exit code, to the signal that is ending the process. */
  public static void awaitExit() {
    new Semaphore(0).acquireUninterruptibly();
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
