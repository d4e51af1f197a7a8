package oct.dataset.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Writes full buffers on one thread while the caller fills the next, and sends them on to the disk
 * on another, so that little is left to wait for at the end. A failure shows in a later call.
 */
final class WriteBehind implements AutoCloseable {
  static final int BUFFER_BYTES = 1 << 20;

  /** Enough for a volume, so that writing goes on while the flow reads its next one. */
  private static final int MOST_BUFFERS = 16;

  private static final int BUFFERS_BETWEEN_SYNCS = 64;

  private final FileChannel channel;
  private final ExecutorService writer = thread("oct-write");
  private final ExecutorService syncer = thread("oct-sync");
  private final Queue<Future<ByteBuffer>> writes = new ArrayDeque<>();
  private Future<?> sync = CompletableFuture.completedFuture(true);
  private int unsynced;

  WriteBehind(FileChannel channel) {
    this.channel = channel;
  }

  /** Takes a buffer that is to be written at that position, and gives an empty one. */
  ByteBuffer exchange(ByteBuffer full, long position) throws IOException {
    if (++unsynced >= BUFFERS_BETWEEN_SYNCS && sync.isDone()) {
      // The system reports a failure to one sync only, so none may go unheard.
      await(sync);
      sync = syncer.submit(this::force);
      unsynced = 0;
    }
    writes.add(writer.submit(() -> write(full, position)));
    return writes.size() >= MOST_BUFFERS || writes.element().isDone()
        ? await(writes.remove())
        : ByteBuffer.allocateDirect(BUFFER_BYTES);
  }

  /** Writes a buffer at once, and gives it back empty. */
  ByteBuffer write(ByteBuffer full, long position) throws IOException {
    full.flip();
    while (full.hasRemaining()) {
      channel.write(full, position + full.position());
    }
    return full.clear();
  }

  /** Waits for all that was begun. */
  void drain() throws IOException {
    while (!writes.isEmpty()) {
      await(writes.remove());
    }
    await(sync);
  }

  /** The threads end when they have done, or failed at, what they were given. */
  @Override
  public void close() {
    writer.shutdown();
    syncer.shutdown();
  }

  private boolean force() throws IOException {
    channel.force(false);
    return true;
  }

  private static <T> T await(Future<T> work) throws IOException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ClosedByInterruptException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
    }
  }

  /** The thread starts with its first task, so a small file needs none. */
  private static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          var thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
