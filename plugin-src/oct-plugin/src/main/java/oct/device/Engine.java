package oct.device;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.jocl.CLException;

/**
 * The threads, and perhaps the OpenCL device, on which a method's inner loops run. Callers on
 * several threads share it.
 */
public abstract class Engine implements AutoCloseable {
  /** Inner loops that are written twice. An engine makes its kind once, when first asked. */
  public interface Twins<K> {
    K inJava(Loops loops, Workers workers);

    K inOpenCl(Session session, Workers workers);
  }

  final Workers workers;
  private final Map<Twins<?>, Object> made = new HashMap<>();
  private final ReadWriteLock steps = new ReentrantReadWriteLock();
  private boolean ended;

  Engine(int threads) {
    workers = new Workers(threads);
  }

  /** The engine and its device, for the user. */
  public abstract String description();

  /** The processor threads that it may use. */
  public int threads() {
    return workers.threads();
  }

  /** Whether it has the GPU's shape, which wants as many nodes at once as will fit. */
  public boolean isWide() {
    return false;
  }

  /** What results depend on: the engine and its device, but not their threads. */
  public String kind() {
    return kindOf(description());
  }

  static String kindOf(String description) {
    return description.replaceAll(", \\d+ (thread|compute unit)s?", "");
  }

  /** Does one step with its kind of those loops. It is not closed meanwhile. */
  public <K, R> R run(Twins<K> twins, Function<K, R> step) {
    steps.readLock().lock();
    try {
      if (ended) {
        throw new CancellationException("the engine is closed");
      }
      return step.apply(own(twins));
    } catch (CLException e) {
      throw new DeviceFault(description(), e);
    } finally {
      steps.readLock().unlock();
    }
  }

  @SuppressWarnings("unchecked") // Each value was made by its key.
  private <K> K own(Twins<K> twins) {
    synchronized (made) {
      return (K) made.computeIfAbsent(twins, this::make);
    }
  }

  abstract <K> K make(Twins<K> twins);

  /** Waits for the steps that other threads are in, and cancels all later ones. */
  final void endSteps() {
    steps.writeLock().lock();
    try {
      ended = true;
    } finally {
      steps.writeLock().unlock();
    }
  }

  @Override
  public abstract void close();
}
