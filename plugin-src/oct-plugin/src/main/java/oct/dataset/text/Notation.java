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

  /** The value of a cell, or NaN if it is no number in this notation. */
  public double parse(String cell) {
    if (cell.length() > 60 || !form.matcher(cell).matches()) {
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
