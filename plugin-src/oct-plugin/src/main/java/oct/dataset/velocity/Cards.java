package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.dataset.text.Notation;
import oct.dataset.text.Row;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Card images: a keyword and a place, followed by pairs of time and velocity. */
abstract class Cards extends VelocityLayout {
  private static final Pattern COMMENT = Pattern.compile("(?i)[\\s\"]*+(\\*|(END|C)\\b)");

  /** As in "0,1500 400,1620", where the commas are no decimal marks. */
  private static final Pattern PAIR =
      Pattern.compile("-?\\d++(\\.\\d*+)?,[1-9]\\d{3,4}+(\\.\\d*+)?");

  private Map<Role, String> place = Map.of();
  private int placeLine;
  private boolean hasPairs;
  private @Nullable String time;
  private int timeLine;

  Cards(Path file) {
    super(file);
  }

  /** Takes a line if it is one of this layout's cards. */
  abstract boolean takeCard(String text, int line);

  @Override
  final void take(String text, int line) {
    Row row = Row.of(text);
    if (row.isBlank() || takeCard(text, line)) {
      return;
    }
    if (!row.comment() && !COMMENT.matcher(text).lookingAt() && (isOpen() || row.isFigures())) {
      throw fault(
          line,
          "\"%s\" belongs to no function. Mend the line, or put * before it.",
          quotable(text.strip()));
    }
    note(text, line);
  }

  /** Whether a function has begun. */
  final boolean isOpen() {
    return placeLine > 0;
  }

  final void begin(Map<Role, String> next, int line) {
    end();
    place = next;
    placeLine = line;
    hasPairs = false;
  }

  /** Takes more of the function's values. A pair may run over the end of a line. */
  final void add(List<String> values, int line) {
    for (String value : values) {
      if (time == null) {
        time = value;
        timeLine = line;
        continue;
      }
      // Zeros fill up the last card.
      if (!hasPairs || Notation.roughly(time) != 0 || Notation.roughly(value) != 0) {
        pick(line, place, time, value);
      }
      hasPairs = true;
      time = null;
    }
  }

  @Override
  void end() {
    if (time != null) {
      throw fault(
          timeLine,
          "the function from line %d ends with a time that has no velocity. Add the value that is missing.",
          placeLine);
    }
    if (isOpen() && !hasPairs) {
      throw fault(placeLine, "this function has no picks. Add them, or remove the line.");
    }
  }

  /** The values of a line that does not keep to columns. */
  static List<String> words(String text) {
    Row row = Row.of(text);
    List<String> cells = row.filled();
    if (cells.stream().allMatch(PAIR.asMatchPredicate())) {
      return cells.stream().flatMap(pair -> Stream.of(pair.split(",", -1))).toList();
    }
    return cells.stream()
        .flatMap(cell -> Notation.isNumber(cell) ? Stream.of(cell) : Stream.of(cell.split("\\s++")))
        .toList();
  }

  /** The fields of that width without their padding, if each is blank or has that form. */
  static Optional<List<String>> fields(String card, int width, Pattern form) {
    List<String> fields = new ArrayList<>();
    for (int from = 0; from < card.length(); from += width) {
      String field = StringUtils.rightPad(StringUtils.mid(card, from, width), width);
      if (!field.isBlank() && !form.matcher(field).matches()) {
        return Optional.empty();
      }
      fields.add(field.strip());
    }
    return Optional.of(fields);
  }
}
