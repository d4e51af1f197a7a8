package oct.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oct.BadInputException;
import oct.dataset.storage.Staging;

/** Temporary folders, removed on closing. */
final class Scratch implements AutoCloseable {
  private final List<Path> folders = new ArrayList<>();

  /** A new folder beside a file. */
  synchronized Path beside(Path output) {
    Path parent = output.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
      throw new BadInputException(
          output + ": its folder does not exist or is not writable. Make it, or choose another.");
    }
    try {
      Path folder = Files.createTempDirectory(parent, ".oct-scratch-");
      folders.add(folder);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized boolean isNamedIn(String text) {
    return folders.stream().anyMatch(folder -> text.contains(folder.getFileName().toString()));
  }

  @Override
  public synchronized void close() {
    for (Path folder : folders) {
      Staging.remove(folder);
    }
    folders.clear();
  }
}
