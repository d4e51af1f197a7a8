package oct.plan;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;
import oct.Faults;
import oct.dataset.storage.Staging;
import org.apache.logging.log4j.LogManager;

/**
 * The one format of a checkpoint file: a mark, the format version, a key of 16 bytes, the content,
 * and a CRC-32C of all that. Files are renamed into place but not forced to disk: what a power cut
 * tears fails its checksum, and is computed again.
 */
final class Seal {
  private static final int MARK = 0x5054434f;
  private static final int VERSION = 3;
  private static final int HEAD = 2 * Integer.BYTES + 2 * Long.BYTES;
  static final String UNFINISHED = ".part";

  private Seal() {}

  /** Replaces the file by one with so many bytes of content. */
  static void write(Path file, UUID key, int length, Consumer<ByteBuffer> content) {
    ByteBuffer bytes = ByteBuffer.allocate(HEAD + length + Integer.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(MARK).putInt(VERSION);
    bytes.putLong(key.getMostSignificantBits()).putLong(key.getLeastSignificantBits());
    content.accept(bytes);
    bytes.putInt(HEAD + length, checksum(bytes.array()));
    Path draft = file.resolveSibling(file.getFileName() + UNFINISHED);
    try {
      Files.createDirectories(Staging.folderOf(file));
      // Unlike a channel, this stream finishes its work though the thread is interrupted.
      try (OutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(bytes.array());
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  /**
   * The content, unless the file is absent, is damaged, or lacks the key for its format version.
   */
  static Optional<ByteBuffer> read(Path file, IntFunction<UUID> keyInVersion) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    ByteBuffer bytes;
    try (InputStream in = new FileInputStream(file.toFile())) {
      bytes = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw Faults.reading(file, e);
    }
    int end = bytes.limit() - Integer.BYTES;
    if (end < HEAD || bytes.getInt() != MARK || bytes.getInt(end) != checksum(bytes.array())) {
      LogManager.getLogger(Seal.class)
          .warn("{}: this checkpoint is damaged, so that part of the work is done again.", file);
      return Optional.empty();
    }
    int version = bytes.getInt();
    if (version < 1 || version > VERSION) {
      throw Faults.in(
          file,
          "this checkpoint has format version %d, and this release reads up to version %d. Resume with"
              + " the release that wrote it, or pass --restart to discard the finished work.",
          version,
          VERSION);
    }
    return keyInVersion.apply(version).equals(new UUID(bytes.getLong(), bytes.getLong()))
        ? Optional.of(bytes.limit(end))
        : Optional.empty();
  }

  private static int checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) checksum.getValue();
  }
}
