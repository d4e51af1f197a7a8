package oct.dataset.text;

import java.util.regex.Pattern;

/** The two ways of writing numbers. Each may group thousands with the other's decimal mark. */
public enum Notation {
  POINT('.', ','),
  COMMA(',', '.');

  private final char decimal;
  private final String grouping;
  private final Pattern form;

  Notation(char decimal, char thousands) {
    this.decimal = decimal;
    this.grouping = thousands + " '\u2019";
    String whole = "(?:[1-9]\\d{0,2}(?:[" + grouping + "]\\d{3}){1,4}|\\d+)";
    String point = "[" + decimal + "]";
    form =
        Pattern.compile(
            "[-+\u2212]?(?:"
                + whole
                + "(?:"
                + point
                + "\\d*+)?|"
                + point
                + "\\d++)([eE][-+]?\\d+)?");
  }

  /** Whether either notation can read the cell. */
  public static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }

  /**
   * The value of a cell whose notation is not known: with a decimal point, if it can be so read.
   */
  public static double roughly(String cell) {
    return POINT.reads(cell) ? POINT.parse(cell) : COMMA.parse(cell);
  }

  private boolean reads(String cell) {
    return cell.length() <= 60 && (isPlain(cell) || form.matcher(cell).matches());
  }

  /** Digits with at most a decimal mark among them, as nearly all of a large table's cells are. */
  private boolean isPlain(String cell) {
    int mark = cell.indexOf(decimal);
    for (int i = 0; i < cell.length(); i++) {
      if (i != mark && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return mark != 0 && !cell.isEmpty();
  }

  /** The value of a cell, or NaN if it is no number in this notation. */
  public double parse(String cell) {
    if (!reads(cell)) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if (grouping.indexOf(next) < 0) {
        plain.append(next == decimal ? '.' : next == '\u2212' ? '-' : next);
      }
    }
    // Adding zero turns -0.0 into 0.0.
    return Double.parseDouble(plain.toString()) + 0.0;
  }
}
