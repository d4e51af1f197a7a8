package oct.dataset.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import oct.BadInputException;
import oct.FuzzTest;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** An L of 1000 m, whose north-east quarter is missing. It is the parser's fuzz target too. */
class PolygonTest extends FuzzTest {
  private static final String PLAIN =
      "612000.5 9410000\n613000.5 9410000\n613000.5 9410500\n612500.5 9410500\n612500.5 9411000\n612000.5 9411000\n";

  static List<String> spellings() {
    return List.of(
        PLAIN,
        PLAIN.replace(' ', ',').replace("\n", "\r\n"),
        "\uFEFFBlock 7, 2021 outline\nEasting (m);Northing (m)\n"
            + PLAIN.replace(' ', ';').replace('.', ','),
        "id\ty\tx\n" + PLAIN.replaceAll("(\\S+) (\\S+)", "P1\t$2\t$1"),
        "# x y z\n" + PLAIN.replace("\n", " 12\n\n"),
        PLAIN.replaceAll("(\\d{3})(\\d{3}\\.5) (\\d)(\\d{3})(\\d{3})", "\"$1,$2\",\"$3,$4,$5\""),
        PLAIN + "612000.5 9410000",
        "2021\nBlock seven\n" + PLAIN,
        "6,1\n" + PLAIN.replace(' ', ','),
        "6\n" + PLAIN,
        "7 0\n" + PLAIN + "612000.5 9410000",
        "6;1;\n" + PLAIN.replace(' ', ';').replace('.', ','),
        "6,0,\"Block 7\"\n" + PLAIN.replace(' ', ',').replace("\n", ",12.5\n"),
        "x,y,note\n" + PLAIN.replace(' ', ',').replace("\n", ",peg; moved\tin 2021\n"),
        "note,x,y\n" + PLAIN.replaceAll("(\\S+) (\\S+)", "\"peg\nof iron\",$1,$2"),
        "x y note\n" + PLAIN.replace("\n", " iron peg, moved\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void howeverItWasSavedItHoldsTheSamePoints(String text, @TempDir Path folder) throws IOException {
    Predicate<Vector2> polygon =
        PolygonFile.read(Files.writeString(folder.resolve("area.txt"), text));
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Vector2 at = new Vector2(random.nextInt(13) * 100 - 100, random.nextInt(13) * 100 - 100);
      assertThat(polygon.test(at.plus(new Vector2(612000.5, 9410000))))
          .as("%s", at)
          .isEqualTo(
              Math.min(at.x(), at.y()) >= 0
                  && Math.max(at.x(), at.y()) <= 1000
                  && Math.min(at.x(), at.y()) <= 500);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0/1 1|three corners",
        "1 0 0/2 9 0/3 9 9|names the columns",
        "0 0/9 0/9 nine/0 9|line 3",
        "x,y/NaN,0/9,0/9,9/0,9|line 2",
        "x,y/,0/9,0/9,9/0,9|line 2",
        "#VALUE! 9410000/9 0/9 9/0 9|line 1",
        "4,1/0,0/9,0/9,9/0,0/4,1/20,20/29,20/29,29/20,20|line 6 begins a second polygon",
        "5,1/612000,9410000/613000,9410000/613000,9410500/612000,9410500|announces 5 corners",
        "3,1/9,0/9,9/0,9|may be a corner, or a BLN",
        "1,500;2,500/3,500;2,500/3,500;4,500|thousands or decimals"
      })
  void whatIsNoPolygonOrCouldBeTwoIsRefused(String text, String cause, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("area.txt"), text.replace('/', '\n'));
    assertThatThrownBy(() -> PolygonFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aCornerThatLooksLikeACountStaysACorner(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("area.txt"), "4,0\n9,0\n9,9\n4,9\n4,0");
    assertThat(PolygonFile.read(file).test(new Vector2(4.5, 0.5))).isTrue();
  }

  @Override
  protected List<byte[]> seeds(Path folder) {
    return spellings().stream().map(text -> text.getBytes(UTF_8)).toList();
  }

  @Override
  protected void read(byte[] input, Path file) throws IOException {
    assertThat(PolygonFile.read(Files.write(file, input)).test(new Vector2(2e12, 0))).isFalse();
  }
}
