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
  /** Holds the longest trace, after the part of a block that comes before it. */
  static final int BUFFER_BYTES = 4 << 20;

  /** Enough for a volume, so that writing goes on while the flow reads its next one. */
  private static final int BUFFERS = 8;

  /** A sync may hold up the writes, and a short one ends before the buffers run out. */
  private static final int BUFFERS_BETWEEN_SYNCS = 4;

  private final FileChannel channel;
  private final DirectWriter direct;

  /** In one piece, which can lie in huge pages. A disk takes those much faster than small ones. */
  private final ByteBuffer buffers =
      ByteBuffer.allocateDirect(BUFFERS * BUFFER_BYTES + DirectWriter.BLOCK_BYTES)
          .alignedSlice(DirectWriter.BLOCK_BYTES);

  private final ExecutorService writer = thread("oct-write");
  private final ExecutorService syncer = thread("oct-sync");
  private final Queue<Future<?>> writes = new ArrayDeque<>();
  private Future<?> sync = CompletableFuture.completedFuture(true);
  private int unsynced;
  private int lent;

  WriteBehind(FileChannel channel, DirectWriter direct) {
    this.channel = channel;
    this.direct = direct;
  }

  /** Takes bytes for that position, from the buffer that it last gave, and gives an empty one. */
  ByteBuffer exchange(ByteBuffer bytes, long position) throws IOException {
    if (++unsynced >= BUFFERS_BETWEEN_SYNCS && sync.isDone()) {
      // The system reports a failure to one sync only, so none may go unheard.
      await(sync);
      sync = syncer.submit(this::force);
      unsynced = 0;
    }
    writes.add(writer.submit(() -> write(bytes, position)));
    if (writes.size() == BUFFERS) {
      await(writes.remove());
    }
    lent = (lent + 1) % BUFFERS;
    return buffers.slice(lent * BUFFER_BYTES, BUFFER_BYTES);
  }

  private boolean write(ByteBuffer bytes, long position) throws IOException {
    if (!direct.tryWrite(bytes, position)) {
      writeAll(channel, bytes, position);
    }
    return true;
  }

  /** Writes a whole buffer at once. */
  static void writeAll(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, position + bytes.position());
    }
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
  public void close() throws IOException {
    writer.shutdown();
    syncer.shutdown();
    direct.close();
  }

  private boolean force() throws IOException {
    channel.force(false);
    return true;
  }

  private static void await(Future<?> work) throws IOException {
    try {
      work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ClosedByInterruptException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
    }
  }

  private static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          var thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
