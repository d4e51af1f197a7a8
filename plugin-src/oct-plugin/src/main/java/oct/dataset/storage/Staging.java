package oct.dataset.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.format.DatasetWriter;
import org.apache.logging.log4j.LogManager;

/** A hidden name beside an output, under which that file or folder is built. */
public final class Staging implements AutoCloseable {
  private static final String REPLACED = "replaced";

  private final Path output;
  private final boolean overwrite;
  private final Path draft;

  /** Begins a dataset at the draft's path. */
  public interface Start {
    DatasetWriter in(Staging staging) throws IOException;
  }

  public Staging(Path output, boolean overwrite) {
    this.output = output;
    this.overwrite = overwrite;
    this.draft = hiddenName("partial");
  }

  /** Starts a writer, and leaves nothing behind if that fails. */
  public static DatasetWriter start(Path output, boolean overwrite, Start start) {
    Staging staging = new Staging(output, overwrite);
    try {
      return start.in(staging);
    } catch (IOException e) {
      staging.close();
      throw Faults.writing(output, e);
    } catch (RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /**
   * Clears away what killed writers of an output have left, and brings back an old output that had
   * stepped aside. The caller must know that no other writer is at work.
   */
  public static void recover(Path output) {
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(folderOf(output), prefix("*", output) + "*")) {
      for (Path leftover : leftovers) {
        if (String.valueOf(leftover.getFileName()).startsWith(prefix(REPLACED, output))
            && !Files.exists(output, NOFOLLOW_LINKS)) {
          Files.move(leftover, output, ATOMIC_MOVE);
        } else {
          remove(leftover);
        }
      }
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }

  /** Where to build. Nothing is there yet. */
  public Path draft() {
    return draft;
  }

  public static Path folderOf(Path output) {
    return Objects.requireNonNullElse(output.toAbsolutePath().getParent(), output);
  }

  /** Refuses a name that is taken, or in a folder that cannot be written. */
  public static void checkPlace(Path output, boolean overwrite) {
    Path folder = folderOf(output);
    if (!Files.isDirectory(folder)) {
      throw Faults.in(output, "there is no folder %s. Create it, or choose another.", folder);
    }
    if (!overwrite && Files.exists(output, NOFOLLOW_LINKS)) {
      throw Faults.in(output, "it exists already. Choose another name, or pass --overwrite.");
    }
    if (!Files.isWritable(folder)) {
      throw Faults.in(output, "the folder %s is read-only. Choose another.", folder);
    }
    if (Files.exists(output) && !Files.isWritable(output)) {
      throw Faults.in(output, "it is write-protected. Choose another name.");
    }
  }

  /**
   * Puts the draft on the disk, so that a crash cannot leave a finished name on less, and gives it
   * the output's name. A link of that name is replaced, not what it points to.
   */
  public void commit() throws IOException {
    syncDraft();
    checkPlace(output, overwrite);
    if (!Files.isDirectory(draft) || !Files.exists(output, NOFOLLOW_LINKS)) {
      Files.move(draft, output, ATOMIC_MOVE);
      return;
    }
    // No rename replaces a full folder, so the old one steps aside until the new one is in place.
    Path old = Files.move(output, hiddenName(REPLACED), ATOMIC_MOVE);
    try {
      Files.move(draft, output, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(old, output, ATOMIC_MOVE);
      throw e;
    }
    remove(old);
  }

  private void syncDraft() throws IOException {
    try (Stream<Path> paths = Files.walk(draft)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        try (FileChannel channel = FileChannel.open(file)) {
          channel.force(false);
        }
      }
    }
  }

  /** Removes the draft, if it was not committed. */
  @Override
  public void close() {
    remove(draft);
  }

  private Path hiddenName(String state) {
    long random = ThreadLocalRandom.current().nextLong();
    return folderOf(output).resolve(prefix(state, output) + Long.toHexString(random));
  }

  private static String prefix(String state, Path output) {
    byte[] name = String.valueOf(output.getFileName()).getBytes(UTF_8);
    return ".oct-" + state + "-" + UUID.nameUUIDFromBytes(name) + "-";
  }

  /** Removes a file or folder without following links, and warns if it cannot. */
  public static void remove(Path tree) {
    if (!Files.exists(tree, NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | UncheckedIOException e) {
      LogManager.getLogger(Staging.class).warn("{} could not be removed: {}", tree, e.toString());
    }
  }
}
