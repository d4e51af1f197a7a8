package oct.dataset.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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

  @Test
  void refusesAVolumeInTheOtherUnit() {
    Path file = write(volume(LengthUnit.FEET), 1);
    assertThatThrownBy(() -> Line.field(file)).hasMessageContaining("it is in ft");
  }
}
