package oct.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import oct.BadInputException;
import oct.FuzzTest;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.HeaderCompletion;

/** Reads every trace of a dataset: as it is, and if that is refused, with every way out taken. */
abstract class DatasetFuzzTest extends FuzzTest {
  private static final ReadOptions WAYS_OUT =
      Content.options(
          "sample-interval",
          "4",
          "length-unit",
          "feet",
          "coordinate-format",
          "ibm",
          "time-scalar",
          "-10",
          "input-format",
          "ieee",
          "keep-complete-traces",
          "true");

  void store(byte[] input, Path dataset) throws IOException {
    Files.write(dataset, input);
  }

  @Override
  protected final void read(byte[] input, Path dataset) throws IOException {
    store(input, dataset);
    try {
      readAll(dataset, ReadOptions.DEFAULT);
    } catch (BadInputException refusal) {
      readAll(dataset, WAYS_OUT);
      throw refusal;
    }
  }

  private static void readAll(Path dataset, ReadOptions options) {
    try (DatasetReader reader = Datasets.openQuietly(dataset, options)) {
      HeaderCompletion forWriting = new HeaderCompletion(reader.framework());
      for (long frame = 0, end = reader.framework().frameCount(); frame < end; frame++) {
        forWriting.complete(reader.read(frame));
      }
    }
  }
}
