package oct.dataset.velocity;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import oct.FuzzTest;

class VelocityFuzzTest extends FuzzTest {
  @Override
  protected List<byte[]> seeds(Path folder) {
    List<String> tables = VelocityTableTest.spellings();
    return Stream.concat(
            tables.stream().map(table -> table.getBytes(UTF_8)),
            Stream.of(tables.get(0).getBytes(UTF_16)))
        .toList();
  }

  @Override
  protected void read(byte[] input, Path file) throws IOException {
    Files.write(file, input);
    assertThat(Line.field(file).at(Line.midpoint(5)).at(1)).isBetween(29.9, 100_001.0);
  }
}
