package oct.dataset.storage;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * A new binary file, written at any position through buffers. What is skipped is a hole. Bytes may
 * be read or written again only after a {@link #flush}.
 */
public final class OutputFile implements AutoCloseable {
  private final FileChannel channel;
  private final ByteOrder order;
  private final WriteBehind behind;
  private ByteBuffer buffer = ByteBuffer.allocateDirect(WriteBehind.BUFFER_BYTES);
  private long bufferStart;

  public OutputFile(Path path, ByteOrder order) throws IOException {
    this.channel = FileChannel.open(path, CREATE_NEW, WRITE);
    this.order = order;
    behind = new WriteBehind(channel);
  }

  /** Room for some bytes of the file. The caller fills all of it before the next call. */
  public ByteBuffer room(long position, int length) throws IOException {
    if (position != bufferStart + buffer.position() || length > buffer.remaining()) {
      // A few bytes are sooner written than handed to another thread.
      boolean few = buffer.position() < WriteBehind.BUFFER_BYTES / 2;
      buffer = few ? behind.write(buffer, bufferStart) : behind.exchange(buffer, bufferStart);
      bufferStart = position;
      if (length > buffer.capacity()) {
        buffer = ByteBuffer.allocateDirect(length);
      }
    }
    int start = buffer.position();
    buffer.position(start + length);
    return buffer.slice(start, length).order(order);
  }

  public void flush() throws IOException {
    behind.write(buffer, bufferStart);
    behind.drain();
  }

  /** Puts everything on the disk, so that a crash cannot leave a finished name on less. */
  public void finish() throws IOException {
    flush();
    channel.force(false);
    close();
  }

  /** Closes the file without finishing it. */
  @Override
  public void close() throws IOException {
    behind.close();
    channel.close();
  }
}
