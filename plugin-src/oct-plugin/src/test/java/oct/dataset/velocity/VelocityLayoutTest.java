package oct.dataset.velocity;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.Faults;
import oct.FuzzTest;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every other program's layout must do. Each subclass is also that parser's fuzz target. */
abstract class VelocityLayoutTest extends FuzzTest {
  /** A function on a bin of {@link Line}: whole times in ms, each followed by its velocity. */
  record Picked(int bin, List<Integer> values) {
    int cdp() {
      return 101 + bin;
    }

    Vector2 point() {
      return Line.midpoint(bin);
    }

    /** The pairs in that format, with so many on each line, after a text that begins the line. */
    String pairs(String start, String format, int onALine) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < values.size(); i += 2) {
        text.append(i / 2 % onALine > 0 ? "" : i == 0 ? start : "\n" + start);
        text.append(Faults.text(format, (double) values.get(i), (double) values.get(i + 1)));
      }
      return text.append('\n').toString();
    }
  }

  /** A way to write functions. */
  interface Spelling extends Function<List<Picked>, String> {
    static Spelling of(String top, Function<Picked, String> each) {
      return functions -> functions.stream().map(each).collect(Collectors.joining("", top, ""));
    }
  }

  /** What editors, Windows and spreadsheets do to any text. */
  private static final List<Function<String, byte[]>> SAVINGS =
      List.of(
          text -> text.getBytes(UTF_8),
          text -> ("\uFEFF" + text.replace("\n", " \r\n\r\n")).getBytes(UTF_8),
          text -> text.stripTrailing().replace('\n', '\r').getBytes(UTF_16),
          text -> text.toLowerCase(Locale.ROOT).replace(' ', '\u00A0').getBytes(UTF_8),
          text -> text.replaceAll(".+", "\"$0\"").getBytes(UTF_8),
          text ->
              text.replaceAll("(?m)^ +", "")
                  .replaceAll("(?<=\\d) +(?=[-\\d])", "\t")
                  .getBytes(UTF_8));

  abstract List<Spelling> spellings();

  /** Damaged files, each with what its refusal must say. */
  abstract Map<String, String> mistakes();

  /** Two to four functions in no order, of two to eleven picks that may fill five columns. */
  private static List<Picked> functions(Random random) {
    return random.ints(0, 21).distinct().limit(2 + random.nextInt(3)).boxed().toList().stream()
        .map(
            bin -> {
              List<Integer> values = new ArrayList<>();
              for (int time = random.nextInt(2) * 120, left = 2 + random.nextInt(10);
                  left > 0;
                  left--) {
                values.addAll(
                    List.of(time, 1400 + random.nextInt(random.nextBoolean() ? 4000 : 14_000)));
                time += 110 + random.nextInt(1500);
              }
              return new Picked(bin, values);
            })
        .toList();
  }

  @Test
  void readsEveryPickHoweverTheFileIsSpeltAndSaved(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    for (Spelling spelling : spellings()) {
      for (int i = 0; i < 3 * SAVINGS.size(); i++) {
        List<Picked> functions = functions(random);
        String text = spelling.apply(functions);
        byte[] saved =
            SAVINGS.get(i % (SAVINGS.size() - (keepsToColumns(spelling) ? 1 : 0))).apply(text);
        Path file = Files.write(folder.resolve("picks"), saved);
        VelocityFile velocities = VelocityFile.read(file, Line.DATA);
        for (Picked picked : functions) {
          VelocityFunction found = velocities.at(Line.header(picked.bin));
          for (int k = 0; k < picked.values.size(); k += 2) {
            assertThat(found.at(picked.values.get(k) / 1000.0))
                .as("saving %d of%n%s", i, text)
                .isCloseTo(picked.values.get(k + 1), within(1e-3));
          }
        }
      }
    }
  }

  /** Whether its full fields touch, so that it cannot be taken out of its columns. */
  private static boolean keepsToColumns(Spelling spelling) {
    return !spelling
        .apply(List.of(new Picked(0, List.of(500, 12_345))))
        .matches("(?s).*\\D12345.*");
  }

  @Test
  void refusesAMistakeByItsCause(@TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> mistake : mistakes().entrySet()) {
      Path file = Files.writeString(folder.resolve("picks"), mistake.getKey());
      assertThatThrownBy(() -> Line.field(file), "%s", mistake.getKey())
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(file.toString())
          .hasMessageContaining(mistake.getValue());
    }
  }

  @Override
  protected List<byte[]> seeds(Path folder) {
    List<Picked> functions = functions(new Random(2)).subList(0, 2);
    return spellings().stream().map(spelling -> spelling.apply(functions).getBytes(UTF_8)).toList();
  }

  @Override
  protected void read(byte[] input, Path file) throws IOException {
    assertThat(Line.field(Files.write(file, input)).at(Line.midpoint(5)).at(1))
        .isBetween(29.9, 100_001.0);
  }
}
