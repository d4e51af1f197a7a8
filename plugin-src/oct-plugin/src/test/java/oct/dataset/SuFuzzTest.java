package oct.dataset;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.file.Path;
import java.util.List;

class SuFuzzTest extends DatasetFuzzTest {
  @Override
  protected List<byte[]> seeds(Path folder) {
    return List.of(
        new SegyFile(1, 5).suBytes(),
        new SegyFile(6, 3).ints(9, t -> 1 + t / 3).ints(37, t -> 100).suBytes(),
        new SegyFile(4, 8, 4, LITTLE_ENDIAN)
            .ints(21, t -> t / 2)
            .shorts(109, t -> 4 * t)
            .suBytes());
  }
}
