package oct.dataset.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The cells of a line, without quotes, padding, a closing remark or empty cells at the end.
 *
 * @param mark what parts the cells
 * @param comment whether the whole line is a comment, which may still hold the heading
 */
public record Row(List<String> cells, char mark, boolean comment) {
  /**
   * What may part cells besides spaces. A line that has several is parted by the first of these.
   */
  static final String MARKS = ";|\t,";

  /** A spreadsheet's errors, such as #N/A and #DIV/0!, begin as comments do and are none. */
  private static final String ERROR =
      "#(N/[AD]|N[VB]|#{2,}|[\\p{Lu}\u00A1\u00BF/\\d]{3,12}[!?])[\\s,;|\"]++\\d";

  private static final Pattern COMMENT =
      Pattern.compile("^[\\s\"]*+(?!" + ERROR + ")(#++|//|%++|!++)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WITH_DECIMAL_COMMA =
      Pattern.compile("[-+\u2212]?\\d[^,]*+(,\\d[^,]*+)?");
  private static final Pattern FIGURE = Pattern.compile("[-+\u2212.,]*+\\d");
  private static final Pattern GAP = Pattern.compile("[\\s;|]");

  /** A spreadsheet that took a line for one cell puts it all in quotes. */
  private static final Pattern ONE_CELL = Pattern.compile("\"([^\"]*+)\"[\\s,;]*+");

  /** After a name, the sign stands for "number". */
  private static final Pattern REMARK = Pattern.compile("(?i)(?<!cdp|cmp|line|trace)[ \t]#[ \t]");

  private static final Pattern REMARK_OUTSIDE_TEXT = Pattern.compile("(?<!\\p{L})[ \t]#[ \t]");

  /** A line by itself. */
  public static Row of(String line) {
    Row likeliest = parted(line, MARKS, REMARK);
    if (likeliest.delimited()
        && likeliest.numbers() < 2
        && FIGURE.matcher(line.strip()).lookingAt()) {
      // The mark may belong to a remark that follows the numbers.
      for (String others : List.of("\t", ",", "")) {
        Row row = parted(line, others, REMARK);
        if (row.numbers() >= 2) {
          return row;
        }
      }
    }
    return likeliest;
  }

  /** A line of a table that has so many columns and that mark. Its remarks may hold other marks. */
  public static Row of(String line, char mark, int columns) {
    if (mark != ' ') {
      Row row = parted(line, String.valueOf(mark), REMARK_OUTSIDE_TEXT);
      if (row.delimited() && row.cells.size() <= columns && row.numbers() >= 2) {
        return row;
      }
    }
    return of(line);
  }

  private static Row parted(String line, String marks, Pattern remarks) {
    Matcher oneCell = ONE_CELL.matcher(line);
    String whole = oneCell.matches() ? oneCell.group(1) : line;
    String text = COMMENT.matcher(whole).replaceFirst("");
    boolean comment = text.length() < whole.length();
    String bare = QUOTED.matcher(text).replaceAll(quoted -> "_".repeat(quoted.group().length()));
    Matcher remark = remarks.matcher(bare);
    if (remark.find()) {
      text = text.substring(0, remark.start());
      bare = bare.substring(0, remark.start());
    }
    for (int i = 0; i < marks.length(); i++) {
      char mark = marks.charAt(i);
      List<String> cells = bare.indexOf(mark) < 0 ? List.of() : split(text, bare, mark);
      if (!cells.isEmpty() && !isSpaced(bare, mark, cells)) {
        return new Row(cells, mark, comment);
      }
    }
    List<String> words = split(text, GAP.matcher(bare).replaceAll(" "), ' ');
    return new Row(
        words.stream().filter(word -> !word.replace(",", "").isEmpty()).toList(), ' ', comment);
  }

  /** Whether the mark is only a decimal comma, or a tab among spaces. */
  private static boolean isSpaced(String bare, char mark, List<String> cells) {
    if (mark == '\t') {
      return cells.stream().filter(cell -> !cell.isEmpty()).count() < 2;
    }
    List<String> words = GAP.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
    return mark == ','
        && words.size() > 1
        && words.stream().allMatch(word -> WITH_DECIMAL_COMMA.matcher(word).matches());
  }

  private static List<String> split(String text, String bare, char mark) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= bare.length(); ) {
      int to = bare.indexOf(mark, from) < 0 ? bare.length() : bare.indexOf(mark, from);
      cells.add(text.substring(from, to).replace("\"", "").strip());
      from = to + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Whether a mark parts the cells, so that one can be empty, rather than spaces. */
  public boolean delimited() {
    return mark != ' ';
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Whether it has no letter or digit, as an empty row or a rule under the heading. */
  public boolean isBlank() {
    return cells.stream().flatMapToInt(String::chars).noneMatch(Character::isLetterOrDigit);
  }

  /** Whether it is meant as numbers, if perhaps mistyped ones: most cells begin as numbers. */
  public boolean isFigures() {
    return figures() > 1 && 2 * figures() > filled().size();
  }

  /** How many cells begin as numbers do. */
  public long figures() {
    return cells.stream().filter(Row::isFigure).count();
  }

  public static boolean isFigure(String cell) {
    return FIGURE.matcher(cell).lookingAt();
  }

  /** How many cells are numbers, in either notation. */
  public long numbers() {
    return cells.stream().filter(Notation::isNumber).count();
  }

  /** The row with no more than so many cells, if the last of those is text that ran on. */
  public Row endingInText(int columns) {
    boolean ranOn =
        columns > 0
            && cells.size() > columns
            && !cells.get(columns - 1).isEmpty()
            && !isFigure(cells.get(columns - 1));
    return ranOn ? new Row(cells.subList(0, columns), mark, comment) : this;
  }
}
