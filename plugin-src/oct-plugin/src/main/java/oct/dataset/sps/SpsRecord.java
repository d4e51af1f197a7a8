package oct.dataset.sps;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.text.Notation;

/** One line of an SPS file, cut into its fields. */
record SpsRecord(Path file, int line, List<String> fields) {
  /** S, R or X. */
  char kind() {
    return Character.toUpperCase((fields.get(0) + " ").charAt(0));
  }

  /** A field that must hold a number. */
  double number(int field, String name) {
    String text = fields.get(field);
    if (text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
      throw fault(
          "the comma in its "
              + name
              + ", "
              + text
              + ", may mark thousands or decimals. Save the file without thousands separators.");
    }
    // A field has at most two decimals, so any other comma that comes last marks those.
    double value =
        text.contains(" ")
            ? Double.NaN
            : (text.lastIndexOf(',') > text.lastIndexOf('.') ? Notation.COMMA : Notation.POINT)
                .parse(text);
    if (!(Math.abs(value) < 1e12)) {
      throw fault(
          "its "
              + name
              + " is \""
              + text
              + "\". Keep the columns of SPS revision 2.1 or 0, or put each field in a cell of its own.");
    }
    return value;
  }

  double number(int field, String name, double ifBlank) {
    return fields.get(field).isEmpty() ? ifBlank : number(field, name);
  }

  /** A line's name. One that is a number is spelt one way, however many decimals it was given. */
  String lineName(int field) {
    return fields.get(field).matches("\\d{1,11}([.,]\\d*)?")
        ? Faults.plain(number(field, "line"))
        : fields.get(field).toUpperCase(Locale.ROOT);
  }

  /** Which visit to a point it is. */
  String index(int field) {
    return fields.get(field).matches("0?") ? "1" : fields.get(field);
  }

  BadInputException fault(String text) {
    return Faults.in(file, "line %d: %s", line, text);
  }
}
