package oct.dataset.storage;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import oct.dataset.DatasetWriter;
import oct.dataset.WriteOptions;
import org.apache.logging.log4j.LogManager;

/** A hidden name beside an output, under which that file or folder is built. */
public final class Staging implements AutoCloseable {
  private final Path output;
  private final boolean overwrite;
  private final Path draft;

  /** Begins a dataset at the draft's path. */
  public interface Start {
    DatasetWriter in(Staging staging) throws IOException;
  }

  private Staging(Path output, boolean overwrite) {
    this.output = output;
    this.overwrite = overwrite;
    this.draft = hiddenName("partial");
  }

  /** Starts a writer, and leaves nothing behind if that fails. */
  public static DatasetWriter start(Path output, WriteOptions options, Start start) {
    Staging staging = new Staging(output, options.overwrite());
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

  /** Gives the draft the output's name. A link of that name is replaced, not what it points to. */
  public void commit() throws IOException {
    checkPlace(output, overwrite);
    if (!Files.isDirectory(draft) || !Files.exists(output, NOFOLLOW_LINKS)) {
      Files.move(draft, output, ATOMIC_MOVE);
      return;
    }
    // No rename replaces a full folder, so the old one steps aside until the new one is in place.
    Path old = Files.move(output, hiddenName("replaced"), ATOMIC_MOVE);
    try {
      Files.move(draft, output, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(old, output, ATOMIC_MOVE);
      throw e;
    }
    remove(old);
  }

  /** Removes the draft, if it was not committed. */
  @Override
  public void close() {
    remove(draft);
  }

  private Path hiddenName(String state) {
    long random = ThreadLocalRandom.current().nextLong();
    return folderOf(output).resolve(".oct-" + state + "-" + Long.toHexString(random));
  }

  private static void remove(Path tree) {
    if (!Files.exists(tree, NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      LogManager.getLogger(Staging.class).warn("{} could not be removed: {}", tree, e.toString());
    }
  }
}
