package oct.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.dataset.input.CombinedReader;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JavaSeis's own bin grid, in a dataset that has SeisSpace's too. */
class BinGridParsetTest {
  private static final String NAMES =
      "WorldX0 WorldY0 WorldX1 WorldY1 WorldX2 WorldY2 LogicalX0 LogicalY0 LogicalX1 LogicalY1 LogicalX2 LogicalY2 LogicalDX LogicalDY";

  @TempDir Path folder;

  private Content readWith(String values) throws IOException {
    StringBuilder parset = new StringBuilder("<parset name=\"BinGrid\">");
    String[] numbers = values.split(" ", -1);
    for (int i = 0; i < numbers.length; i++) {
      parset.append(
          String.format(
              "<par name=\"%s\" type=\"%s\"> %s </par>",
              NAMES.split(" ", -1)[i], i < 6 ? "double" : "long", numbers[i]));
    }
    Path dataset = Content.example().write(folder.resolve("a.js"));
    Path file = dataset.resolve("FileProperties.xml");
    Files.writeString(
        file,
        Files.readString(file)
            .replaceFirst("<parset name=\"FileProperties\">", "$0" + parset + "</parset>"));
    return Content.read(dataset);
  }

  @Test
  void itTakesPrecedenceAndSurvivesACopyWithItsIncrements() throws IOException {
    Content read =
        readWith("5000.0 7000.0 5100.0 7000.0 5000.0 6850.0 301 2013 309 2013 301 2016 2 1");

    Optional<Binning> expected =
        Optional.of(
            new Binning(
                new BinGrid(
                    new Vector2(5000, 7000),
                    new Vector2(25, 0),
                    new Vector2(0, -50),
                    5,
                    4,
                    301,
                    2013),
                2,
                1,
                false));
    assertThat(Binning.of(read.framework())).isEqualTo(expected);
    assertThat(Binning.of(Content.read(read.write(folder.resolve("b.js"))).framework()))
        .isEqualTo(expected);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void besideAnotherGridItIsNotDroppedInSilence() throws IOException {
    readWith("5000.0 7000.0 5100.0 7000.0 5000.0 6850.0 301 2013 309 2013 301 2016 2 1");
    List<Path> both =
        List.of(folder.resolve("a.js"), Content.example().write(folder.resolve("b.js")));

    try (var joined =
        new CombinedReader(List.of(both), Datasets::open, Optional.empty(), Map.of())) {
      assertThat(joined.warnings()).singleElement().asString().contains("same bin grid");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.0 0.0 4.0 0.0 6.123E-17 1.0 0 0 4 0 0 1 1 1, 0",
    "5.0 7.0 6.0 8.0 7.0 9.0 0 0 4 0 0 1 1 1, 1",
    "5.0 7.0 9.0 7.0 5.0 9.0 0 0 4 0 0 1 0 1, 1",
    "5.0 7.0 9.0 seven 5.0 9.0 0 0 4 0 0 1 1 1, 1",
    "5.0 7.0 9.0, 1"
  })
  void theHostsUnitGridIsNoneAndADamagedOneIsWarnedOf(String values, int warnings)
      throws IOException {
    Content read = readWith(values);

    assertThat(read.framework().binGrid()).contains(Content.GRID);
    assertThat(read.warnings()).hasSize(warnings).allMatch(text -> text.contains("BinGrid"));
  }
}
