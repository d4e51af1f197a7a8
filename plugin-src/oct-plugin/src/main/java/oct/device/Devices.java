package oct.device;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import oct.Threads;

/** The engines of a module, all of one kind. Whichever is free takes the next tile. */
public final class Devices implements AutoCloseable {

  /** In bytes: what a second tile on each engine calls for. */
  private static final long AMPLE_HEAP = 1L << 30;

  private final List<Engine> engines;
  private final List<Engine> lanes;
  private final ExecutorService threads;

  public Devices(List<Engine> engines) {
    this(engines, Runtime.getRuntime().maxMemory());
  }

  Devices(List<Engine> engines, long heapBytes) {
    this.engines = engines;
    lanes = new ArrayList<>(engines);
    if (heapBytes >= AMPLE_HEAP * engines.size()) {
      // Reading a tile and keeping its result take one thread, so the others work a second tile.
      engines.stream().filter(engine -> engine.threads() > 1).forEach(lanes::add);
    }
    threads = Threads.pool("oct-tile", lanes.size());
  }

  /** The engine for work that has no tiles. */
  public Engine first() {
    return engines.get(0);
  }

  public String description() {
    return first().description()
        + (engines.size() > 1 ? ", on " + engines.size() + " devices" : "");
  }

  /** What results depend on, which their number has no part in. */
  public String kind() {
    return first().kind();
  }

  /**
   * The results of the tiles, in their order, computed as they are asked for.
   *
   * @param workerOn makes what works tiles on an engine, one at a time
   */
  public <T, R> Iterator<R> share(Iterator<T> tiles, Function<Engine, Function<T, R>> workerOn) {
    Queue<Function<T, R>> idle = new ConcurrentLinkedQueue<>();
    lanes.forEach(engine -> idle.add(workerOn.apply(engine)));
    // With one tile to spare, a fast device need not wait for a slow one's result to be taken.
    int ahead = 2 * lanes.size() - 1;
    Queue<Future<R>> running = new ArrayDeque<>();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !running.isEmpty() || tiles.hasNext();
      }

      @Override
      public R next() {
        while (running.size() < ahead && tiles.hasNext()) {
          T tile = tiles.next();
          running.add(threads.submit(() -> work(tile, idle)));
        }
        return Threads.resultOf(running.remove());
      }
    };
  }

  private static <T, R> R work(T tile, Queue<Function<T, R>> idle) {
    Function<T, R> worker = idle.remove();
    try {
      return worker.apply(tile);
    } finally {
      idle.add(worker);
    }
  }

  @Override
  public void close() {
    Threads.stop(threads);
    Threads.patiently(
        () -> {
          Threads.awaitEnd(threads);
          engines.forEach(Engine::close);
        });
  }
}
