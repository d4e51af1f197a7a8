package oct.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import oct.BadInputException;

/** Temporary folders, removed on closing. */
final class Scratch implements AutoCloseable {
  private final List<Path> folders = new ArrayList<>();

  /** A folder beside an output, whose disk is the one known to be meant for data of this size. */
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
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    folders.clear();
  }
}
