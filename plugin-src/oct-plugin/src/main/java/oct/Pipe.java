package oct;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The dataset name "-": standard input where it is read, and standard output where written. */
public enum Pipe {
  IN("standard input", "/dev/stdin"),
  OUT("standard output", "/dev/stdout");

  private final String words;
  private final String device;

  Pipe(String words, String device) {
    this.words = words;
    this.device = device;
  }

  public static boolean isNamedBy(Path dataset) {
    return dataset.toString().equals("-");
  }

  /** What messages call a dataset. */
  public Path nameOf(Path dataset) {
    return isNamedBy(dataset) ? Path.of(words) : dataset;
  }

  /** Refuses a terminal, which would wait for traces in silence or be garbled by them. */
  public void checkConnected() {
    try {
      if (Path.of(device).toRealPath().toString().matches("/dev/(pts/|tty).*")) {
        throw new BadInputException(words + " is a terminal. Use - with a pipe, or name a file.");
      }
    } catch (IOException nameless) {
      // A pipe has no real path.
    }
  }

  /** Where a dataset lies. A pipe lies nowhere, unless the shell has redirected it to a file. */
  public Optional<Path> placeOf(Path dataset) {
    return isNamedBy(dataset)
        ? Optional.of(Path.of(device)).filter(Files::isRegularFile)
        : Optional.of(dataset);
  }
}
