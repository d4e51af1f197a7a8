package oct.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.storage.Staging;
import oct.plan.Checkpoints;
import org.apache.logging.log4j.LogManager;

/**
 * The folder beside an output that holds its lock and its unfinished work. The lock is the
 * operating system's, so it ends with its process, however that ends.
 */
final class WorkFolder {
  private static final String LOCK = "lock";
  private static final int LONGEST_NAME = 200;
  private static final int TRIES_A_SECOND = 10;

  /** Closing any channel to a file frees the process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realPath;
  private final FileChannel lock;

  private WorkFolder(Path path, Path realPath, FileChannel lock) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
  }

  static Path of(Path output) {
    return beside(output, ".oct-work");
  }

  static Path beside(Path output, String suffix) {
    String name = String.valueOf(output.getFileName());
    byte[] bytes = name.getBytes(UTF_8);
    return output.resolveSibling(
        (bytes.length > LONGEST_NAME ? UUID.nameUUIDFromBytes(bytes) : name) + suffix);
  }

  /** Takes the folder, alone or with others that share it, and waits so long for it at most. */
  static WorkFolder lock(Path output, boolean shared, int seconds) {
    Staging.checkPlace(output, true);
    Path path = of(output);
    try {
      Path real = Staging.folderOf(output).toRealPath().resolve(path.getFileName());
      for (int tries = seconds * TRIES_A_SECOND; HELD.add(real); tries--) {
        Optional<FileChannel> lock = Optional.empty();
        try {
          lock = tryLock(path, shared);
        } finally {
          if (lock.isEmpty()) {
            HELD.remove(real);
          }
        }
        if (lock.isPresent()) {
          return new WorkFolder(path, real, lock.get());
        }
        if (tries == 0) {
          break;
        }
        Thread.sleep(1000 / TRIES_A_SECOND);
      }
    } catch (IOException e) {
      throw Faults.writing(path, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Faults.in(
        output, "another run is writing it. Wait for that one, stop it, or choose another name.");
  }

  private static Optional<FileChannel> tryLock(Path folder, boolean shared) throws IOException {
    Path file = folder.resolve(LOCK);
    if (Files.exists(folder, NOFOLLOW_LINKS) && !isOurs(folder)) {
      throw Faults.in(
          folder,
          "the job needs this name for its work. Move what is there, or rename the output.");
    }
    Files.createDirectories(folder);
    Object before = identityOf(file);
    FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
    if (!isGranted(channel, file, shared)) {
      channel.close();
      return Optional.empty();
    }
    if (Files.exists(file) && Objects.equals(before, identityOf(file))) {
      return Optional.of(channel);
    }
    // The file was made just now, or its last holder has removed it since it was opened.
    channel.close();
    return tryLock(folder, shared);
  }

  private static boolean isGranted(FileChannel channel, Path file, boolean shared) {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (IOException e) {
      LogManager.getLogger(WorkFolder.class)
          .warn(
              "{} cannot be locked ({}). Start no other run on this output.", file, e.getMessage());
      return true;
    }
  }

  private static Object identityOf(Path file) throws IOException {
    try {
      return Objects.requireNonNullElse(
          Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
    } catch (NoSuchFileException absent) {
      return absent;
    }
  }

  private static boolean isOurs(Path folder) {
    return Files.isDirectory(folder, NOFOLLOW_LINKS)
        && (entriesOf(folder).isEmpty() || Files.exists(folder.resolve(LOCK)));
  }

  Path path() {
    return path;
  }

  Checkpoints records() {
    return new Checkpoints(Optional.of(path), "");
  }

  boolean hasTiles() {
    return entriesOf(path).stream().anyMatch(Checkpoints::holdsTiles);
  }

  EarlierWork earlier() {
    return new EarlierWork(path);
  }

  /** All that a folder holds but its lock. */
  static List<Path> contentOf(Path folder) {
    return entriesOf(folder).stream().filter(entry -> !entry.endsWith(LOCK)).toList();
  }

  void remove() {
    contentOf(path).forEach(Staging::remove);
    Staging.remove(path.resolve(LOCK));
    release();
    // Another run may have moved in already.
    path.toFile().delete();
  }

  void release() {
    try {
      lock.close();
    } catch (IOException e) {
      throw Faults.writing(path, e);
    } finally {
      HELD.remove(realPath);
    }
  }

  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (NoSuchFileException | NotDirectoryException none) {
      return List.of();
    } catch (IOException e) {
      throw Faults.reading(folder, e);
    }
  }
}
