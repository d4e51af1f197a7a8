package oct.modules.spool;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;

/**
 * Bytes on disk, by address. They are read rather than mapped, so they never count as resident
 * memory. On Unix the file loses its name when opened, so even a killed job leaves nothing.
 */
public final class ScratchFile {
  private final Scratch owner;
  private final FileChannel channel;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 18);
  private long pendingAddress;

  ScratchFile(Scratch owner, Path path) throws IOException {
    this.owner = owner;
    this.channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
  }

  /** A buffer in the byte order that {@link #read} gives. */
  public static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes the buffer's remaining bytes. Writes that follow on from each other are joined. */
  public void write(long address, ByteBuffer bytes) {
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
      throw owner.failure(e);
    }
    return bytes.clear();
  }

  private void flush() {
    pending.flip();
    try {
      while (pending.hasRemaining()) {
        pendingAddress += channel.write(pending, pendingAddress);
      }
    } catch (IOException e) {
      throw owner.failure(e);
    } finally {
      pending.clear();
    }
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
