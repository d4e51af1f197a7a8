package oct.device;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oct.Threads;

/** An engine's threads. Jobs must not depend on each other, nor start jobs of their own. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    pool = Threads.pool("oct-engine", threads);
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
      pool.invokeAll(shares).forEach(Threads::resultOf);
    } catch (InterruptedException e) {
      next.set(count);
      throw Threads.cancelled();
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

  /** Interrupts the jobs. They may run on for a while, as they do after an interrupted call. */
  @Override
  public void close() {
    Threads.stop(pool);
  }

  /** After {@link #close}, waits until no job runs. */
  public void awaitEnd() {
    Threads.awaitEnd(pool);
  }
}
