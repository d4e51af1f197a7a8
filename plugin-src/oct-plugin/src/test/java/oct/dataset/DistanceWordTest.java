package oct.dataset;

import static oct.survey.StandardHeaders.OCT_DIST;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceWordTest {
  @ParameterizedTest
  @CsvSource({
    "12.347, OTHER, 77, 1235",
    "-1, OTHER, 77, 0",
    "12.347, SEGY_237, 77, 77",
    "12.347, SEGY_237, 0, 1235"
  })
  void bytes237To240HoldAKnownDistanceUnlessTheyAreTaken(
      double distance, String name, int value, int expected, @TempDir Path folder)
      throws IOException {
    HeaderField other = HeaderField.of(name, HeaderField.Type.INTEGER, "Another word");
    var header = new Header(new HeaderLayout(List.of(OCT_DIST, other)));
    header.set(OCT_DIST, distance);
    header.set(other, value);
    List<Axis> axes = List.of(Axis.counting("CHANNEL", 1), Axis.counting("SOURCE", 1));
    var framework =
        Framework.of(new TimeAxis(4, 0.004, 0), axes, header.layout(), LengthUnit.METRES);
    Path file = folder.resolve("out.sgy");

    try (DatasetWriter writer =
        Datasets.create(file, framework, new WriteOptions(false, SampleFormat.FLOAT))) {
      writer.write(new Frame(0, List.of(new Trace(header, new float[4]))));
      writer.commit();
    }

    assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).getInt(3600 + 236)).isEqualTo(expected);
  }
}
