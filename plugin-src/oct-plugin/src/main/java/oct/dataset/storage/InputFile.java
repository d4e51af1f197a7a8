package oct.dataset.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import oct.Faults;

/** A binary file, read at any position through one buffer. */
public final class InputFile implements AutoCloseable {
  /** Large enough to make system calls rare, and small enough to stay in the cache. */
  private static final int BUFFER_BYTES = 1 << 18;

  private final Path path;
  private final FileChannel channel;
  private final boolean shared;
  private final long size;
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private long bufferStart;

  public InputFile(Path path) {
    this(path, open(path), false);
  }

  private InputFile(Path path, FileChannel channel, boolean shared) {
    this.path = path;
    this.channel = channel;
    this.shared = shared;
    try {
      size = channel.size();
    } catch (IOException e) {
      throw Faults.reading(path, e);
    }
  }

  /** A file that is open already, never changes, and stays open. */
  static InputFile sharing(FileChannel channel, Path name) {
    return new InputFile(name, channel, true);
  }

  private static FileChannel open(Path path) {
    try {
      return FileChannel.open(path);
    } catch (IOException e) {
      throw Faults.reading(path, e);
    }
  }

  /** A value that is equal for the same file, until that changes. */
  public Object version() {
    if (shared) {
      return channel;
    }
    try {
      BasicFileAttributes state = Files.readAttributes(path, BasicFileAttributes.class);
      Object identity = Objects.requireNonNullElse(state.fileKey(), path.toRealPath());
      return List.of(identity, state.size(), state.lastModifiedTime());
    } catch (IOException e) {
      throw Faults.reading(path, e);
    }
  }

  public Path path() {
    return path;
  }

  public long size() {
    return size;
  }

  /**
   * A view of some bytes, good until the next call.
   *
   * @param ahead how many bytes from {@code position} the caller is going to want in all
   */
  public ByteBuffer view(long position, int length, long ahead, ByteOrder order) {
    if (position < bufferStart || position + length > bufferStart + buffer.limit()) {
      long wanted = Math.min(Math.min(ahead, BUFFER_BYTES), size - position);
      fill(position, (int) Math.max(length, wanted));
    }
    return buffer.slice((int) (position - bufferStart), length).order(order);
  }

  /** A copy of some bytes. */
  public ByteBuffer copy(long position, int length, ByteOrder order) {
    ByteBuffer view = view(position, length, length, order);
    return ByteBuffer.allocate(length).order(order).put(view).clear();
  }

  private void fill(long position, int length) {
    if (buffer.capacity() < length) {
      buffer = ByteBuffer.allocateDirect(Math.max(length, (int) Math.min(size, BUFFER_BYTES)));
    }
    buffer.clear().limit(length);
    bufferStart = position;
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position()) < 0) {
          throw new EOFException("it ends before byte " + (position + length));
        }
      }
    } catch (IOException e) {
      buffer.limit(0);
      throw Faults.reading(path, e);
    }
  }

  @Override
  public void close() {
    try {
      if (!shared) {
        channel.close();
      }
    } catch (IOException e) {
      throw Faults.reading(path, e);
    }
  }
}
