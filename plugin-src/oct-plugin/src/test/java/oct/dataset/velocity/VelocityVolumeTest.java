package oct.dataset.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.Carried;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityVolumeTest {
  private static final TimeAxis TIME = new TimeAxis(5, 0.5, 0);

  /** Every tenth crossline of inlines 5 and 9, as a host stores velocities: with no coordinates. */
  private static final List<Axis> COARSE =
      List.of(
          new Axis("CROSSLINE", "meters", "space", 3, 1, 10, 0, 250),
          new Axis("INLINE", "meters", "space", 2, 5, 4, 0, 100));

  @TempDir Path folder;

  private static Framework volume(LengthUnit unit) {
    return Framework.of(TIME, COARSE, new HeaderLayout(List.of()), unit);
  }

  /** 2000 + 10 a crossline + 50 an inline + 400 a second, and unknown at the top. */
  private Path write(Framework volume, double factor) {
    Path file = folder.resolve("velocities.js");
    try (DatasetWriter writer = Datasets.create(file, volume, WriteOptions.DEFAULT)) {
      for (int frame = 0; frame < 2; frame++) {
        int inline = 5 + 4 * frame;
        writer.write(
            new Frame(
                frame,
                IntStream.of(1, 11, 21)
                    .mapToObj(crossline -> trace(volume, 10 * crossline + 50 * inline, factor))
                    .toList()));
      }
      writer.commit();
    }
    return file;
  }

  private static Trace trace(Framework volume, double extra, double factor) {
    float[] samples = new float[TIME.count()];
    for (int i = 1; i < samples.length; i++) {
      samples[i] = (float) (factor * (2000 + extra + 400 * TIME.timeAt(i)));
    }
    return new Trace(new Header(volume.headers()), samples);
  }

  @Test
  void placesACoarseVolumeByTheLineNumbersOfTheData() {
    VelocityField field = Line.field(write(volume(LengthUnit.METRES), 1));
    assertThat(field.at(Line.midpoint(5)).at(1.2)).isCloseTo(2000 + 60 + 350 + 480, within(0.01));
    assertThat(field.at(Line.midpoint(5)).at(0)).isCloseTo(2000 + 60 + 350 + 200, within(0.01));
  }

  @Test
  void prefersTheVolumesOwnGrid() {
    BinGrid grid =
        new BinGrid(Line.midpoint(0), new Vector2(50, 0), new Vector2(0, 50), 21, 5, 1, 5);
    Framework bare = volume(LengthUnit.METRES);
    Framework gridded =
        new Framework(
            TIME, COARSE, bare.headers(), bare.unit(), Optional.of(grid), Map.of(), Map.of());
    assertThat(Line.field(write(gridded, 1)).at(grid.centre(4, 1)).at(1))
        .isCloseTo(2000 + 50 + 300 + 400, within(0.01));
  }

  @Test
  void thinsAVolumeOfTooManyTracesAndSaysSo() {
    int side = 317;
    List<Axis> axes = List.of(Axis.counting("CROSSLINE", side), Axis.counting("INLINE", side));
    Framework volume = Framework.of(TIME, axes, new HeaderLayout(List.of()), LengthUnit.METRES);
    Path file = folder.resolve("large.js");
    try (DatasetWriter writer = Datasets.create(file, volume, WriteOptions.DEFAULT)) {
      for (int frame = 0; frame < side; frame++) {
        int inline = frame + 1;
        writer.write(
            new Frame(
                frame,
                IntStream.rangeClosed(1, side)
                    .mapToObj(crossline -> trace(volume, 10 * crossline + 50 * inline, 1))
                    .toList()));
      }
      writer.commit();
    }
    VelocityFile thinned = VelocityFile.read(file, Line.DATA);
    assertThat(thinned.warnings()).singleElement().asString().contains("one trace in 2");
    assertThat(thinned.at(Line.header(5)).at(1)).isCloseTo(2000 + 60 + 350 + 400, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, -1})
  void refusesSamplesThatAreNotVelocities(double factor) {
    Path file = write(volume(LengthUnit.METRES), factor);
    assertThatThrownBy(() -> Line.field(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(factor > 0 ? "km/s" : "negative samples");
  }

  @Test
  void aVolumeThatStatesNoUnitIsInThatOfTheData() {
    List<Axis> axes = List.of(Axis.counting("TRACE", 1), Axis.counting("CDP", 1));
    TimeAxis time = new TimeAxis(2, 0.004, 0);
    Framework volume = Framework.of(time, axes, new HeaderLayout(List.of()), LengthUnit.METRES);
    Path file = folder.resolve("velocities.su");
    try (DatasetWriter writer = Datasets.create(file, volume, WriteOptions.DEFAULT)) {
      Trace trace = new Trace(new Header(volume.headers()), new float[] {7000, 7400});
      writer.write(new Frame(0, List.of(trace)));
      writer.commit();
    }
    Framework inFeet = Framework.of(TIME, axes, Line.DATA.headers(), LengthUnit.FEET);

    assertThat(VelocityFile.read(file, inFeet).at(Line.header(0)).at(1)).isEqualTo(7400);
  }

  /** Functions at the line's two ends, with only a source position, and that text header. */
  private Path segy(String text, float middleSample) {
    List<Axis> axes = List.of(Axis.counting("TRACE", 2), Axis.counting("FRAME", 1));
    Framework volume =
        new Framework(
            new TimeAxis(3, 0.01, 0),
            axes,
            Line.DATA.headers(),
            LengthUnit.METRES,
            Optional.empty(),
            Map.of(Carried.TEXT_HEADER.key(), text),
            Map.of());
    List<Trace> traces = new ArrayList<>();
    for (int bin : List.of(0, 20)) {
      Header header = new Header(volume.headers());
      HeaderPoint.SOURCE.set(header, Line.midpoint(bin));
      traces.add(new Trace(header, new float[] {2000 + 10 * bin, middleSample, 2200 + 10 * bin}));
    }
    Path file = folder.resolve("velocities.sgy");
    try (DatasetWriter writer = Datasets.create(file, volume, WriteOptions.DEFAULT)) {
      writer.write(new Frame(0, traces));
      writer.commit();
    }
    return file;
  }

  @Test
  void aPositionInBytes73And77AloneIsTheFunctions() {
    Path file =
        segy("C 1 RMS VELOCITY. SOURCE DEPTH 6 M, GROUP INTERVAL 25 M, FOR DEPTH MIGRATION", 0);
    assertThat(Line.field(file).at(Line.midpoint(5)).at(0)).isCloseTo(2050, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(floats = {-999.25f, -99_999, 1e30f, -1e30f})
  void leavesNullValuesOutAndSaysSo(float value) {
    VelocityFile velocities = VelocityFile.read(segy("", value), Line.DATA);
    assertThat(velocities.at(Line.header(5)).at(0.01)).isCloseTo(2150, within(0.01));
    assertThat(velocities.warnings())
        .singleElement()
        .asString()
        .contains("null values", "2 in all");
  }

  @ParameterizedTest
  @CsvSource({
    "C 1 DIX INTERVAL VELOCITIES, interval or average",
    "C 1 VINT CUBE, interval or average",
    "C 1 DATA TYPE: AVERAGE VELOCITY, interval or average",
    "C 1 DOMAIN: DEPTH, in depth",
    "C 1 VELOCITY MODEL IN DEPTH, in depth",
    "C 1 SAMPLE INTERVAL: 10 M, in depth"
  })
  void refusesWhatItsTextHeaderCallsAnotherKind(String text, String cause) {
    Path file = segy(text, 0);
    assertThatThrownBy(() -> Line.field(file))
        .hasMessageContainingAll("text header's line 1", cause);
  }

  @Test
  void refusesAVolumeInTheOtherUnit() {
    Path file = write(volume(LengthUnit.FEET), 1);
    assertThatThrownBy(() -> Line.field(file)).hasMessageContaining("it is in ft");
  }
}
