package oct.dataset.storage;

import static java.nio.file.StandardOpenOption.WRITE;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes whole blocks of a file past the system's cache. Finding fresh pages for gigabytes, and
 * copying into them, takes longer than a fast disk does, and pushes the job's input out of memory.
 */
final class DirectWriter implements AutoCloseable {
  /** A multiple of every usual page and block. */
  static final int BLOCK_BYTES = 1 << 16;

  /** Over a network, it is the cache that hides the wait for each write. */
  private static final Set<String> LOCAL_FILE_SYSTEMS = Set.of("ext4", "xfs");

  private final @Nullable FileChannel channel;

  /** For a file that exists. */
  DirectWriter(Path file) {
    channel = open(file);
  }

  private static @Nullable FileChannel open(Path file) {
    try {
      return LOCAL_FILE_SYSTEMS.contains(Files.getFileStore(file).type())
          ? FileChannel.open(file, WRITE, ExtendedOpenOption.DIRECT)
          : null;
    } catch (IOException | UnsupportedOperationException notOffered) {
      return null;
    }
  }

  /** Writes the bytes if they are whole blocks and the file system allows it, and says so. */
  boolean tryWrite(ByteBuffer bytes, long position) throws IOException {
    if (channel == null
        || position % BLOCK_BYTES != 0
        || bytes.remaining() % BLOCK_BYTES != 0
        || bytes.alignmentOffset(0, BLOCK_BYTES) != 0) {
      return false;
    }
    WriteBehind.writeAll(channel, bytes, position);
    return true;
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
