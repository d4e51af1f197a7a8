package oct.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import oct.Threads;

/**
 * Lends each of at most so many sets of kernels to one thread at a time, and makes them as needed.
 */
public final class Lender<K> {
  private final Supplier<K> maker;
  private final int size;
  private final Semaphore places;
  private final Deque<Map.Entry<Thread, K>> idle = new ArrayDeque<>();

  public Lender(Supplier<K> maker, int size) {
    this.maker = maker;
    this.size = size;
    places = new Semaphore(size);
  }

  public int size() {
    return size;
  }

  /** Waits for a set. One whose work fails is not lent again. */
  public <R> R lend(Function<K, R> work) {
    try {
      places.acquire();
    } catch (InterruptedException e) {
      throw Threads.cancelled();
    }
    try {
      K kernels = borrow();
      R result = work.apply(kernels);
      giveBack(kernels);
      return result;
    } finally {
      places.release();
    }
  }

  private synchronized K borrow() {
    // A thread gets the set that it had last, which still holds its data.
    Optional<Map.Entry<Thread, K>> own =
        idle.stream().filter(set -> set.getKey().equals(Thread.currentThread())).findFirst();
    own.ifPresent(idle::remove);
    return own.or(() -> Optional.ofNullable(idle.poll())).map(Map.Entry::getValue).orElseGet(maker);
  }

  private synchronized void giveBack(K kernels) {
    idle.push(Map.entry(Thread.currentThread(), kernels));
  }
}
