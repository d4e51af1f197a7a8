package oct.dataset.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class OutputFileTest {
  private static final int LONGEST_TRACE = 240 + Float.BYTES * Limits.SAMPLES;

  @TempDir Path folder;

  /** The file is large enough to be written behind, and to use every buffer more than once. */
  @ParameterizedTest
  @CsvSource({"2444, 100000", "2444, 300", "2444, 5000", "65536, 200", LONGEST_TRACE + ", 9"})
  void aLargeFileHoldsEveryRecordInItsPlaceAndZerosBetween(int record, int recordsBetweenHoles)
      throws IOException {
    byte[] expected = new byte[100_000_000 / record * record];
    new Random(record).nextBytes(expected);
    Path path = folder.resolve("large");

    try (OutputFile file = new OutputFile(path, ByteOrder.BIG_ENDIAN)) {
      for (int at = 0; at < expected.length; at += record) {
        if (at / record % recordsBetweenHoles == 1 && at + record < expected.length) {
          Arrays.fill(expected, at, at + record, (byte) 0);
        } else {
          file.room(at, record).put(expected, at, record);
        }
      }
      file.flush();
      for (int at = 0; at < expected.length; at += 7_000_001) {
        expected[at]++;
        file.room(at, 1).put(expected[at]);
      }
      file.finish();
    }

    assertThat(Arrays.mismatch(Files.readAllBytes(path), expected)).isEqualTo(-1);
  }
}
