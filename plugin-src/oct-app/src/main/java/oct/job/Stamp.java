package oct.job;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import oct.Faults;

/**
 * The size of a file or folder and the time of its last change: a cheap sign that it is the same.
 */
record Stamp(long bytes, long modified) {
  static Stamp of(Path dataset) {
    if (!Files.exists(dataset)) {
      return new Stamp(0, 0);
    }
    try (Stream<Path> paths = Files.walk(dataset, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .map(Path::toFile)
          // Readers of JavaSeis leave hidden lock files.
          .filter(file -> file.isFile() && !file.getName().endsWith(".lok"))
          .map(file -> new Stamp(file.length(), file.lastModified()))
          .reduce(
              new Stamp(0, 0),
              (a, b) -> new Stamp(a.bytes + b.bytes, Math.max(a.modified, b.modified)));
    } catch (IOException e) {
      throw Faults.reading(dataset, e);
    }
  }

  String text() {
    return bytes + " " + modified;
  }
}
