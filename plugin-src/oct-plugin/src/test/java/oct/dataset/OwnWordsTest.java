package oct.dataset;

import static oct.survey.StandardHeaders.OCT_DB;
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

class OwnWordsTest {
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

    assertThat(written(header, folder).getInt(3600 + 236)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"23.456, 0, 0, 2346", "-1.5, 77, 0, -150", "-99, 0, 0, 0", "23.456, 77, 1, 77"})
  void bytes225To228HoldAKnownQualityUnlessTheyHoldAMeasurement(
      double decibels, int mantissa, int unit, int expected, @TempDir Path folder)
      throws IOException {
    HeaderField ofMantissa = HeaderField.of("SOU_MS_M", HeaderField.Type.INTEGER, "Mantissa");
    HeaderField ofUnit = HeaderField.of("SOU_MS_U", HeaderField.Type.INTEGER, "Unit");
    var header = new Header(new HeaderLayout(List.of(OCT_DB, ofMantissa, ofUnit)));
    header.set(OCT_DB, decibels);
    header.set(ofMantissa, mantissa);
    header.set(ofUnit, unit);

    assertThat(written(header, folder).getInt(3600 + 224)).isEqualTo(expected);
  }

  private static ByteBuffer written(Header header, Path folder) throws IOException {
    List<Axis> axes = List.of(Axis.counting("CHANNEL", 1), Axis.counting("SOURCE", 1));
    var framework =
        Framework.of(new TimeAxis(4, 0.004, 0), axes, header.layout(), LengthUnit.METRES);
    Path file = folder.resolve("out.sgy");

    try (DatasetWriter writer =
        Datasets.create(file, framework, new WriteOptions(false, SampleFormat.FLOAT))) {
      writer.write(new Frame(0, List.of(new Trace(header, new float[4]))));
      writer.commit();
    }

    return ByteBuffer.wrap(Files.readAllBytes(file));
  }
}
