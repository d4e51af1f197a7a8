package oct.modules.spool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import oct.BadInputException;
import org.apache.logging.log4j.LogManager;

/** A module's temporary files, in java.io.tmpdir. They go when it is closed or the JVM exits. */
public final class Scratch implements AutoCloseable {
  private static final Set<Path> LEFT_AT_EXIT = ConcurrentHashMap.newKeySet();
  private static final String ADVICE =
      "Make room there, or name another folder in the variable TMPDIR.";

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> LEFT_AT_EXIT.forEach(Scratch::remove)));
  }

  private final Path parent = Path.of(System.getProperty("java.io.tmpdir"));
  private final List<ScratchFile> files = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();

  /** A new, empty file. */
  public synchronized ScratchFile file() {
    try {
      ScratchFile file = new ScratchFile(this, Files.createTempFile(parent, "oct-", ".scratch"));
      files.add(file);
      return file;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A new, empty folder, for what needs a name. */
  public synchronized Path folder() {
    try {
      Path folder = Files.createTempDirectory(parent, "oct-");
      LEFT_AT_EXIT.add(folder);
      folders.add(folder);
      return folder;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Refuses work whose scratch cannot fit, before it starts. */
  public void requireRoom(double bytes, String purpose) {
    try {
      long free = Files.getFileStore(parent).getUsableSpace();
      if (bytes > free) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%s: %s need %.1f GB of scratch space, and %.1f GB are free. Check the grid. %s",
                parent,
                purpose,
                bytes / 1e9,
                free / 1e9,
                ADVICE));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  RuntimeException failure(IOException cause) {
    if (cause instanceof ClosedChannelException) {
      // An interrupt closes the channel, and so does closing the module from another thread.
      return new CancellationException("the job was stopped");
    }
    return new BadInputException(
        parent + ": scratch files cannot be kept here (" + cause + "). " + ADVICE, cause);
  }

  @Override
  public synchronized void close() {
    files.forEach(ScratchFile::close);
    files.clear();
    folders.forEach(Scratch::remove);
    folders.clear();
  }

  private static void remove(Path folder) {
    if (!LEFT_AT_EXIT.remove(folder)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | UncheckedIOException e) {
      LogManager.getLogger(Scratch.class).warn("{} could not be removed: {}", folder, e.toString());
    }
  }
}
