package oct;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A parser that must read its input or refuse it by name, whatever the bytes. As a test it gets its
 * seeds and a few damaged copies. Jazzer goes on from the same seeds, with -Dfuzz=SUBCLASS.
 */
public abstract class FuzzTest {
  private static final int DAMAGED_COPIES = 40;

  private static FuzzTest fuzzed;
  private static Path scratch;

  /** Good inputs, as small and as varied as can be. They may be made in the folder. */
  protected abstract List<byte[]> seeds(Path folder) throws IOException;

  /** Stores the input under that name, and reads it as the product does. */
  protected abstract void read(byte[] input, Path file) throws IOException;

  @Test
  void readsItsSeedsAndSurvivesDamageToThem(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<byte[]> seeds = seeds(folder);
    assertThat(seeds).isNotEmpty();
    for (byte[] seed : seeds) {
      read(seed, folder.resolve("input"));
      for (int i = 0; i < DAMAGED_COPIES; i++) {
        byte[] copy =
            Arrays.copyOf(seed, i % 4 == 0 ? 1 + random.nextInt(seed.length) : seed.length);
        copy[random.nextInt(copy.length)] = (byte) random.nextInt();
        readOrRefuse(copy, folder.resolve("input"));
      }
    }
  }

  private void readOrRefuse(byte[] input, Path file) throws IOException {
    try {
      read(input, file);
    } catch (BadInputException refusal) {
      if (!refusal.getMessage().contains(file.toString())) {
        throw new AssertionError("the refusal does not name the file", refusal);
      }
    }
  }

  /** Called by Jazzer with the subclass's name, before it reads the folder "corpus". */
  public static void fuzzerInitialize(String[] args)
      throws IOException, ReflectiveOperationException {
    var constructor = Class.forName(args[0]).asSubclass(FuzzTest.class).getDeclaredConstructor();
    constructor.setAccessible(true);
    fuzzed = constructor.newInstance();
    scratch = Files.createTempDirectory(Path.of("").toAbsolutePath(), "scratch");
    Path corpus = Files.createDirectories(Path.of("corpus"));
    List<byte[]> seeds = fuzzed.seeds(scratch);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
  }

  /** Called by Jazzer with each input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    fuzzed.readOrRefuse(input, scratch.resolve("input"));
  }
}
