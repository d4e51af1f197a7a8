package oct.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.AfterEach;

/** Gives examples and properties alike a file to write, and removes it. */
abstract class InOneFile {
  private Path file;

  final Path saved(SegyFile content) {
    return saved(content.bytes());
  }

  final Path saved(byte[] content) {
    try {
      file = file == null ? Files.createTempFile("theirs", ".sgy") : file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SegyFile.write(file, content);
  }

  @AfterEach
  @AfterProperty
  final void removeTheFile() throws IOException {
    if (file != null) {
      Files.delete(file);
    }
  }
}
