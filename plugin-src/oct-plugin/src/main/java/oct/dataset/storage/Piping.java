package oct.dataset.storage;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import oct.Faults;

/**
 * Standard input and output, by way of the temporary folder. A job reads its input several times,
 * and an output's first headers may change with its last trace.
 */
public final class Piping {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Each copy lasts as long as the process. On Unix it has no name, so even a kill frees it. */
  private static final Map<InputStream, FileChannel> COPIES = new HashMap<>();

  private Piping() {}

  public static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** All of standard input, however often it is asked for. */
  public static synchronized InputFile receive(Path name) {
    InputFile input = InputFile.sharing(COPIES.computeIfAbsent(System.in, Piping::copy), name);
    if (input.size() == 0) {
      throw Faults.in(name, "no traces came. Check the command before the pipe.");
    }
    return input;
  }

  private static FileChannel copy(InputStream stream) {
    try {
      Path file = Files.createTempFile(folder(), "oct-piped-", "");
      FileChannel copy = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
      stream.transferTo(Channels.newOutputStream(copy));
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("standard input cannot be kept in " + folder(), e);
    }
  }

  /** Copies a file to standard output. */
  public static void send(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        System.out.write(buffer, 0, count);
        if (System.out.checkError()) {
          throw new UncheckedIOException(
              new IOException("standard output was closed or full before the last trace."));
        }
      }
    }
  }
}
