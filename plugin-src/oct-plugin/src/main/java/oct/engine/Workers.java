package oct.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An engine's threads. Jobs must not depend on each other, nor start jobs of their own. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              var thread = new Thread(work, "oct-engine");
              thread.setDaemon(true);
              return thread;
            });
  }

  public int threads() {
    return threads;
  }

  /** Runs the jobs numbered from 0 up to the count, waits for them, and passes on any failure. */
  public void forEach(int count, IntConsumer job) {
    var next = new AtomicInteger();
    List<Callable<Boolean>> shares = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, count); i++) {
      shares.add(() -> takeJobs(next, count, job));
    }
    try {
      for (Future<Boolean> share : pool.invokeAll(shares)) {
        share.get();
      }
    } catch (InterruptedException e) {
      next.set(count);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  /** The jobs' results, in the order of their numbers. */
  public <T> List<T> map(int count, IntFunction<T> job) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(count, i -> results.set(i, job.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** The results of the items, which are worked in runs of at most that length. */
  public <T, R> List<R> mapRuns(List<T> items, int length, Function<List<T>, List<R>> job) {
    int runs = (items.size() + length - 1) / length;
    return map(
            runs,
            i -> job.apply(items.subList(i * length, Math.min(items.size(), (i + 1) * length))))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static boolean takeJobs(AtomicInteger next, int count, IntConsumer job) {
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        job.accept(i);
      }
      return true;
    } finally {
      // After a failure, the other threads start nothing new.
      next.set(count);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
