package oct.spool;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import oct.Faults;
import org.apache.logging.log4j.LogManager;

/**
 * Bytes on disk, by address. They are read rather than mapped, so they never count as resident
 * memory. On Unix a temporary one loses its name when opened, so even a killed job leaves nothing.
 * Threads may share it.
 */
public final class ScratchFile {
  private final FileChannel channel;
  private final Path place;
  private final Function<IOException, RuntimeException> refusal;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 18);
  private long pendingAddress;

  ScratchFile(FileChannel channel, Path place, Function<IOException, RuntimeException> refusal) {
    this.channel = channel;
    this.place = place;
    this.refusal = refusal;
  }

  /** A buffer in the byte order that {@link #read} gives. */
  public static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes the buffer's remaining bytes. Writes that follow on from each other are joined. */
  public synchronized void write(long address, ByteBuffer bytes) {
    if (address != pendingAddress + pending.position()) {
      flush();
      pendingAddress = address;
    }
    while (bytes.hasRemaining()) {
      int count = Math.min(bytes.remaining(), pending.remaining());
      pending.put(bytes.slice(bytes.position(), count));
      bytes.position(bytes.position() + count);
      if (!pending.hasRemaining()) {
        flush();
      }
    }
  }

  /** The bytes at an address. Those that were never written are zero. */
  public ByteBuffer read(long address, int count) {
    flush();
    ByteBuffer bytes = buffer(count);
    try {
      int got = 0;
      while (bytes.hasRemaining() && got >= 0) {
        got = channel.read(bytes, address + bytes.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes.clear();
  }

  synchronized void flush() {
    pending.flip();
    try {
      while (pending.hasRemaining()) {
        pendingAddress += channel.write(pending, pendingAddress);
      }
    } catch (IOException e) {
      throw failure(e);
    } finally {
      pending.clear();
    }
  }

  /** Puts all that was written on the disk, where other machines will see it. */
  void force() {
    flush();
    try {
      channel.force(true);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  RuntimeException damaged() {
    return Faults.in(
        place,
        "what was spooled here has been damaged. Check the disk, remove the file if it is still"
            + " there, and run the job again.");
  }

  private RuntimeException failure(IOException cause) {
    // An interrupt closes the channel, and so does closing the module from another thread.
    return cause instanceof ClosedChannelException
        ? new CancellationException("the job was stopped")
        : refusal.apply(cause);
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      LogManager.getLogger(ScratchFile.class)
          .warn("A scratch file did not close: {}", e.toString());
    }
  }
}
