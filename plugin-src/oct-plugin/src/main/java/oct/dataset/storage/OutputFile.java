package oct.dataset.storage;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A new binary file, written at any position through buffers. What is skipped is a hole. Bytes may
 * be read or written again only after a {@link #flush}.
 */
public final class OutputFile implements AutoCloseable {
  private static final int FIRST_BUFFER_BYTES = 1 << 20;

  /** A file that stays smaller is not worth the threads and buffers of a {@link WriteBehind}. */
  private static final long LARGE_FILE_BYTES = 32 << 20;

  /** Fewer are sooner written than handed to another thread. */
  private static final int FEW_BYTES = 1 << 19;

  private final Path path;
  private final FileChannel channel;
  private final ByteOrder order;
  private @Nullable WriteBehind behind;
  private ByteBuffer buffer = ByteBuffer.allocateDirect(FIRST_BUFFER_BYTES);
  private long bufferStart;
  private long written;

  public OutputFile(Path path, ByteOrder order) throws IOException {
    this.path = path;
    this.channel = FileChannel.open(path, CREATE_NEW, WRITE);
    this.order = order;
  }

  /** Room for at most the longest trace. The caller fills all of it before the next call. */
  public ByteBuffer room(long position, int length) throws IOException {
    if (position != bufferStart + buffer.position()) {
      passOn(buffer.position());
      bufferStart = position;
    } else if (length > buffer.remaining()) {
      // The next buffer then starts on a block.
      passOn((int) Math.max(0, buffer.position() - position % DirectWriter.BLOCK_BYTES));
    }
    if (length > buffer.remaining()) {
      buffer = ByteBuffer.allocateDirect(WriteBehind.BUFFER_BYTES).put(buffer.flip());
    }
    int start = buffer.position();
    buffer.position(start + length);
    return buffer.slice(start, length).order(order);
  }

  /** Has the first bytes of the buffer written, and keeps the rest. */
  private void passOn(int bytes) throws IOException {
    ByteBuffer head = buffer.slice(0, bytes);
    buffer.flip().position(bytes);
    if (bytes < FEW_BYTES || written < LARGE_FILE_BYTES) {
      WriteBehind.writeAll(channel, head, bufferStart);
      buffer.compact();
    } else {
      if (behind == null) {
        behind = new WriteBehind(channel, new DirectWriter(path));
      }
      buffer = behind.exchange(head, bufferStart).put(buffer);
    }
    bufferStart += bytes;
    written += bytes;
  }

  public void flush() throws IOException {
    passOn(buffer.position());
    if (behind != null) {
      behind.drain();
    }
  }

  /** Puts everything on the disk, and closes the file. */
  public void finish() throws IOException {
    flush();
    channel.force(false);
    close();
  }

  /** Closes the file without finishing it. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (behind != null) {
        behind.close();
      }
    }
  }
}
