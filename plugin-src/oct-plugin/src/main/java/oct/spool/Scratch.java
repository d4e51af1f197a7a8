package oct.spool;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import oct.BadInputException;
import oct.Faults;
import oct.Threads;
import oct.dataset.storage.Staging;

/** A module's temporary files. They go when it is closed or the JVM exits. */
public final class Scratch implements AutoCloseable {
  static final String ADVICE = "Make room there, or name another folder with --scratch or TMPDIR.";

  private static final Set<Path> LEFT_AT_EXIT = ConcurrentHashMap.newKeySet();

  static {
    Threads.atExit(new Thread(() -> LEFT_AT_EXIT.forEach(Scratch::remove)));
  }

  private final Path parent;
  private final Path parentOfFolders;
  private final List<ScratchFile> files = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();

  /** Scratch in Java's temporary folder. */
  public Scratch() {
    this(usualFolder(), usualFolder());
  }

  /** A kill leaves the folders behind, so they go where a later run will clear them away. */
  public Scratch(Path parent, Path parentOfFolders) {
    this.parent = parent;
    this.parentOfFolders = parentOfFolders;
  }

  /** Scratch in the same place, which is closed by itself. */
  public Scratch another() {
    return new Scratch(parent, parentOfFolders);
  }

  public static Path usualFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** A new, empty file. */
  public ScratchFile file() {
    try {
      Path path = Files.createTempFile(parent, "oct-", ".scratch");
      return owned(FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE), parent, this::failure);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A file that outlasts this scratch, with whatever it holds already. */
  public ScratchFile kept(Path path) {
    try {
      Files.createDirectories(Staging.folderOf(path));
      return owned(FileChannel.open(path, CREATE, READ, WRITE), path, e -> Faults.writing(path, e));
    } catch (IOException e) {
      throw Faults.writing(path, e);
    }
  }

  /** A file that another job kept, only for reading. */
  ScratchFile shared(Path path) {
    try {
      return owned(FileChannel.open(path, READ), path, e -> Faults.reading(path, e));
    } catch (IOException e) {
      throw Faults.reading(path, e);
    }
  }

  private synchronized ScratchFile owned(
      FileChannel channel, Path place, Function<IOException, RuntimeException> refusal) {
    ScratchFile file = new ScratchFile(channel, place, refusal);
    files.add(file);
    return file;
  }

  /** A new, empty folder, for what needs a name. */
  public synchronized Path folder() {
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(parentOfFolders), "oct-");
      LEFT_AT_EXIT.add(folder);
      folders.add(folder);
      return folder;
    } catch (IOException e) {
      throw Faults.writing(parentOfFolders, e);
    }
  }

  /** Has something closed along with these files. */
  public synchronized void onClose(Runnable closer) {
    closers.push(closer);
  }

  /** Refuses work whose scratch cannot fit, before it starts. */
  public void requireRoom(double bytes, String purpose) {
    try {
      long free = Files.getFileStore(parent).getUsableSpace();
      if (bytes > free) {
        throw Faults.in(
            parent,
            "%s need %.1f GB of scratch space, and %.1f GB are free. Check the grid. %s",
            purpose,
            bytes / 1e9,
            free / 1e9,
            ADVICE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(IOException cause) {
    String reason = Faults.reasonInFolder(cause);
    return new BadInputException(
        parent + ": scratch files cannot be kept here (" + reason + "). " + ADVICE, cause);
  }

  @Override
  public synchronized void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
    files.forEach(ScratchFile::close);
    files.clear();
    folders.forEach(Scratch::remove);
    folders.clear();
  }

  private static void remove(Path folder) {
    if (LEFT_AT_EXIT.remove(folder)) {
      Staging.remove(folder);
    }
  }
}
