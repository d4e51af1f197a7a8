package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.TRACENO;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Random;
import java.util.stream.IntStream;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.survey.Axis;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the words of the trace headers mean, and how they make frames. */
class SegyHeadersTest {
  @TempDir Path folder;

  private Path saved(SegyFile file) {
    return file.write(folder.resolve("shots.sgy"));
  }

  @Test
  void appliesEachTracesOwnScalar() {
    int[] scalars = {0, 1, 10, -10, -1000};
    SegyFile file = new SegyFile(5, 4).shorts(71, t -> scalars[t]).ints(73, t -> 1234);
    file.shorts(69, t -> -10).ints(45, t -> 2385);
    assertThat(read(saved(file)).column(SOU_XD)).containsExactly(1234, 1234, 12340, 123.4, 1.234);
    assertThat(read(saved(file)).column(SOU_ELEV)).containsOnly(238.5);
    assertThat(read(saved(file), options("coordinate-scalar", "-100")).column(SOU_XD))
        .containsOnly(12.34);
  }

  @Test
  void takesCoordinatesFromOtherBytes() {
    Path file = saved(new SegyFile(3, 4).ints(201, t -> 100).ints(205, t -> 250));
    Content content = read(file, options("coordinate-bytes", "201,77,81,205"));
    assertThat(content.column(SOU_XD)).containsOnly(1);
    assertThat(content.column(REC_YD)).containsOnly(2.5);
  }

  @Test
  void takesTheUnitFromTheUserThenTheFileAndElseSaysWhatItAssumes() {
    Path feet = saved(new SegyFile(3, 4).binary(3255, 2));
    assertThat(read(feet).framework().unit()).isEqualTo(LengthUnit.FEET);
    assertThat(read(feet, options("length-unit", "metres")).framework().unit())
        .isEqualTo(LengthUnit.METRES);
    assertThat(read(saved(new SegyFile(3, 4).binary(3255, 0))).warnings())
        .singleElement()
        .asString()
        .contains("metres", "--length-unit");
  }

  @Test
  void refusesDegreesWhetherOrNotTheyAreLabelled() {
    Path seconds = saved(new SegyFile(3, 4).shorts(89, t -> 2));
    assertRefused(() -> read(seconds), "arc seconds", "Project them");
    assertThat(read(seconds, options("length-unit", "feet")).traces()).hasSize(3);

    SegyFile degrees = new SegyFile(9, 4).shorts(71, t -> -10000);
    degrees.ints(73, t -> -975_000 + t).ints(77, t -> 276_000);
    degrees.ints(81, t -> -974_800 + t).ints(85, t -> 276_010);
    assertRefused(() -> read(saved(degrees)), "look like degrees");
  }

  @Test
  void warnsOfReceiversThatWereNeverPlaced() {
    assertThat(read(saved(new SegyFile(3, 4).ints(81, t -> 0).ints(85, t -> 0))).warnings())
        .singleElement()
        .asString()
        .contains("only the source or only the receiver", "3 traces");
  }

  @Test
  void takesALaboratoryModelForLengths() {
    SegyFile tank = new SegyFile(9, 4).shorts(71, t -> -1000).ints(77, t -> 200).ints(85, t -> 200);
    assertThat(read(saved(tank.ints(73, t -> 10 * t).ints(81, t -> 300 + 10 * t))).warnings())
        .isEmpty();
  }

  @Test
  void aTemplateNeedsNoIntervalAndNoUnit() {
    Path bare = new SegyFile(3, 4).shorts(117, t -> 0).writeAsSu(folder.resolve("bare.su"));
    ReadOptions options = ReadOptions.DEFAULT.forTemplate(Content.TIME, LengthUnit.FEET);

    assertThat(read(bare, options).framework().unit()).isEqualTo(LengthUnit.FEET);
    assertThat(read(bare, options).warnings()).isEmpty();
    assertThat(read(saved(new SegyFile(3, 4)), options).framework().unit())
        .isEqualTo(LengthUnit.METRES);
  }

  @Test
  void believesCoordinatesOverOffsetAndCdpWords() {
    assertThat(read(saved(new SegyFile(3, 4).ints(37, t -> -100))).warnings()).isEmpty();
    Content content = read(saved(new SegyFile(3, 4).ints(37, t -> t == 1 ? 328 : 100)));
    assertThat(content.warnings()).singleElement().asString().contains("offset", "trace 2");
    assertThat(content.traces().get(1).header().position().orElseThrow().offset()).isEqualTo(100);
    assertThat(read(saved(new SegyFile(3, 4).ints(181, t -> 5))).warnings())
        .singleElement()
        .asString()
        .contains("CDP");
  }

  @Test
  void keepsCentimetresAtNorthingsInTheMillions() {
    Content content = read(saved(new SegyFile(2, 4).ints(85, t -> 999_999_901 + 250 * t)));
    assertThat(content.column(REC_YD)).containsExactly(9_999_999.01, 10_000_001.51);
  }

  @Test
  void startsAtTheDelayWithItsScalar() {
    assertThat(read(saved(new SegyFile(3, 4).shorts(109, t -> -11))).framework().time().start())
        .isEqualTo(-0.011);
    SegyFile scaled = new SegyFile(3, 4).shorts(109, t -> 10_005).shorts(215, t -> -10);
    assertThat(read(saved(scaled)).framework().time().start()).isEqualTo(1.0005);
  }

  @Test
  void putsTracesWithDifferentDelaysOnOneAxis() {
    Content content = read(saved(new SegyFile(2, 2).shorts(109, t -> 108 - 8 * t)));
    assertThat(content.framework().time()).isEqualTo(new TimeAxis(4, 0.004, 0.1));
    assertThat(content.samples()[0])
        .containsExactly(0, 0, SegyFile.sample(0, 0), SegyFile.sample(0, 1));
    assertThat(content.samples()[1])
        .containsExactly(SegyFile.sample(1, 0), SegyFile.sample(1, 1), 0, 0);
    assertThat(content.warnings()).hasSize(1);
    assertRefused(() -> read(saved(new SegyFile(2, 2).shorts(109, t -> t))), "whole number");
  }

  @Test
  void takesNoTraceIdAndAHydrophoneForLive() {
    int[] ids = {0, 1, 2, 3, 6, 11, -1};
    assertThat(read(saved(new SegyFile(7, 4).shorts(29, t -> ids[t]))).traces())
        .extracting(trace -> trace.header().isLive())
        .containsExactly(true, true, false, false, false, true, false);
  }

  @Test
  void makesFramesOfCdpGathersOrFieldRecords() {
    Content gathers =
        read(saved(new SegyFile(11, 4).ints(21, t -> 100 + t / 4 * 2).ints(9, t -> 1)));
    assertThat(gathers.folds()).containsExactly(4, 4, 3);
    assertThat(gathers.framework().axes().get(1))
        .isEqualTo(new Axis("CMP", "null", "null", 3, 100, 2, 0, 1));

    int[] shots = {7, 8, 2_000_000};
    Content records = read(saved(new SegyFile(15, 4).ints(9, t -> shots[t / 5]).ints(21, t -> t)));
    assertThat(records.folds()).containsExactly(5, 5, 5);
  }

  @Test
  void keepsTheOrderOfUnsortedTracesWithoutPadding() throws IOException {
    Random random = new Random(1);
    SegyFile file = new SegyFile(2500, 10).ints(21, t -> t < 500 ? 1 : random.nextInt(99));
    Path copy = read(saved(file.ints(9, t -> random.nextInt(9)))).write(folder.resolve("copy.js"));
    assertThat(Files.size(copy.resolve("TraceFile0"))).isEqualTo(2500 * 40);
    assertThat(read(read(copy).write(folder.resolve("back.sgy"))).column(TRACENO))
        .containsExactly(IntStream.rangeClosed(1, 2500).asDoubleStream().toArray());
  }

  @Test
  void scansALargeFileOnceUnlessItChanges() throws IOException {
    Path file = saved(new SegyFile(72, 60_000));
    try (DatasetReader first = Datasets.open(file);
        DatasetReader second = Datasets.open(file)) {
      assertThat(second.framework()).isSameAs(first.framework());
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      try (DatasetReader third = Datasets.open(file)) {
        assertThat(third.framework()).isNotSameAs(first.framework());
        assertThat(third.readHeaders(0).get(1).get(REC_XD)).isEqualTo(500_110.25);
      }
    }
  }
}
