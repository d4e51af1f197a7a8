package oct.dataset.sps;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import oct.BadInputException;
import oct.dataset.sps.SpsSurvey.Shot;
import oct.survey.GroundWord;
import oct.survey.LengthUnit;
import oct.survey.Vector2;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The formats below are the Fortran ones of the SEG's two layouts, field by field. */
class SpsTest {
  private static final String NEW_POINT =
      "%s%10.2f%10.2f  %1d%-2s%4d%4.1f%4d%2d%6.1f%9.1f%10.1f%6.1f%3d%6s";
  private static final String OLD_POINT =
      "%s%-16.0f%8.0f%1d%-2s%4d%4.1f%4d%2d%4.1f%9.1f%10.1f%6.1f%3d%6s";
  private static final String NEW_RELATION =
      "X%6s%8d%1d%1s%10.2f%10.2f%1d%5d%5d%1d%10.2f%10.2f%10.2f%1d";
  private static final String OLD_RELATION =
      "X%-6s%4d%1d%1s%-16.0f%8.0f%1d%4d%4d%1d%-16.0f%8.0f%8.0f%1d";

  @TempDir Path folder;

  /** One shot into so many stations of two receiver lines, the second laid backwards. */
  private static String survey(String point, String relation, int line, int first, int stations) {
    List<String> records =
        new ArrayList<>(
            List.of(
                "H00 SPS format version num.     SPS001;",
                "H20 Description of grid units   METERS;"));
    records.add(
        String.format(
            Locale.ROOT,
            point,
            "S",
            (double) line,
            (double) first,
            1,
            "E1",
            -12,
            15.5,
            300,
            21,
            0.0,
            612345.6,
            9410870.5,
            341.2,
            200,
            "101530"));
    for (int i = 0; i < 2 * stations; i++) {
      int cable = i / stations;
      records.add(
          String.format(
              Locale.ROOT,
              point,
              "R",
              1.0 + cable,
              (double) first + i % stations,
              1,
              "G1",
              -8,
              0.0,
              300,
              0,
              0.0,
              612000.0 + 25 * (i % stations),
              9410000.0 + 200 * cable,
              330.5,
              200,
              "090000"));
    }
    double last = first + stations - 1.0;
    records.add(
        String.format(
            Locale.ROOT,
            relation,
            "T1",
            42,
            1,
            "1",
            (double) line,
            (double) first,
            1,
            1,
            stations,
            1,
            1.0,
            (double) first,
            last,
            1));
    records.add(
        String.format(
            Locale.ROOT,
            relation,
            "T1",
            42,
            1,
            "1",
            (double) line,
            (double) first,
            1,
            stations + 1,
            2 * stations,
            1,
            2.0,
            last,
            (double) first,
            1));
    return String.join("\n", records) + "\n";
  }

  static List<String> spellings() {
    String plain = survey(NEW_POINT, NEW_RELATION, 1001, 101, 3);
    String cells =
        survey(
                NEW_POINT.replace("  ", "").replaceAll("(?<!^)%", ",%"),
                NEW_RELATION.replace("%", ",%"),
                1001,
                101,
                3)
            .replaceAll(" *, *", ",");
    return List.of(
        plain,
        survey(OLD_POINT, OLD_RELATION, 1001, 101, 3),
        plain.replace("\n", "\r\n\r\n"),
        "Survey north 2021, crew 7, part 2\n" + plain,
        plain.replaceAll("(?m)^(.+)$", "\"$1\",,"),
        plain.toLowerCase(Locale.ROOT),
        cells,
        cells.replace(',', ';').replace('.', ','),
        cells.replace(',', ';').replace('.', ',').replace("612345", "612\u00A0345"),
        cells.replace(',', '\t'));
  }

  private static void assertSurvey(List<Shot> shots, int stations) {
    assertThat(shots).hasSize(1);
    Shot shot = shots.get(0);
    assertThat(shot.record()).isEqualTo(42);
    assertThat(shot.source().place()).isEqualTo(new Vector2(612345.6, 9410870.5));
    assertThat(Stream.of(GroundWord.values()).map(word -> (float) shot.source().get(word)))
        .containsExactly(341.2f, 300f, 0f, 15.5f, 21f, -12f);
    assertThat(shot.channels()).isEqualTo(2 * stations);
    assertThat(shot.cables().get(1).firstChannel()).isEqualTo(stations + 1);
    assertThat(shot.cables().get(1).receivers().get(0).place())
        .isEqualTo(new Vector2(612000 + 25 * (stations - 1), 9410200));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void howeverItWasSavedItIsTheSameSurvey(String text) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      assertSurvey(
          SpsSurvey.read(
              List.of(Files.writeString(folder.resolve("all.sps"), text, charset)),
              LengthUnit.METRES),
          3);
    }
  }

  @Property(tries = 60, seed = "1")
  void theColumnsTellTheLayoutWhateverTheNumbers(
      @ForAll boolean isNew,
      @ForAll @IntRange(min = 1, max = 9_999_999) int line,
      @ForAll @IntRange(min = 1, max = 9_000_000) int first,
      @ForAll @IntRange(min = 2, max = 600) int stations)
      throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile("survey", ".sps"),
            survey(
                isNew ? NEW_POINT : OLD_POINT,
                isNew ? NEW_RELATION : OLD_RELATION,
                line,
                first,
                stations));
    try {
      assertSurvey(SpsSurvey.read(List.of(file), LengthUnit.METRES), stations);
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "METERS|American Feet|not in the data's unit",
        "612345.6|61234x.6|line 3: its easting",
        "(?m)^R.*102.00.*\\n||3 channels for 2 receivers",
        "(?m)^S.*\\n||no S records",
        "(?m)^S   1001|S   1002|no S record has line 1001",
        "[ ]+|' '|Keep the columns",
        "612345.6|' 612,345'|may mark thousands or decimals"
      })
  void aFaultIsRefusedWithItsCause(String pattern, String replacement, String cause)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("all.sps"),
            spellings().get(0).replaceAll(pattern, Objects.toString(replacement, "")));
    assertThatThrownBy(() -> SpsSurvey.read(List.of(file), LengthUnit.METRES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
