package oct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedTest {
  static Stream<Path> releases() {
    return Stream.of(Oct.ROOT.resolve("testdata/released").toFile().listFiles()).map(File::toPath);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsEveryCommandOptionDefaultParameterAndType(Path release) throws IOException {
    List<String> lost = new ArrayList<>(Files.readAllLines(release));
    assertThat(lost).isNotEmpty();

    lost.removeAll(PublicSurface.facts());

    assertThat(lost).as("what %s had", release.getFileName()).isEmpty();
  }
}
