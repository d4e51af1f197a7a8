package oct.dataset.sps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.FuzzTest;
import oct.survey.LengthUnit;

class SpsFuzzTest extends FuzzTest {
  @Override
  protected List<byte[]> seeds(Path folder) {
    return SpsTest.spellings().stream().map(text -> text.getBytes(UTF_8)).toList();
  }

  @Override
  protected void read(byte[] input, Path file) throws IOException {
    assertThat(SpsSurvey.read(List.of(Files.write(file, input)), LengthUnit.METRES))
        .isNotEmpty()
        .allMatch(shot -> shot.channels() > 0);
  }
}
