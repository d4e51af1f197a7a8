package oct.dataset.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The cells of a line, without quotes, padding, a closing remark or empty cells at the end.
 *
 * @param delimited whether a mark parts the cells, so that one can be empty, rather than spaces
 * @param comment whether the whole line is a comment, which may still hold the heading
 */
public record Row(List<String> cells, boolean delimited, boolean comment) {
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

  public static Row of(String line) {
    String text = COMMENT.matcher(line).replaceFirst("");
    boolean comment = text.length() < line.length();
    String bare = QUOTED.matcher(text).replaceAll(quoted -> "_".repeat(quoted.group().length()));
    int remark = bare.replace('\t', ' ').indexOf(" # ");
    if (remark >= 0) {
      text = text.substring(0, remark);
      bare = bare.substring(0, remark);
    }
    for (char mark : ";|\t,".toCharArray()) {
      List<String> cells = bare.indexOf(mark) < 0 ? List.of() : split(text, bare, mark);
      if (!cells.isEmpty() && !isSpaced(bare, mark, cells)) {
        return new Row(cells, true, comment);
      }
    }
    List<String> words = split(text, GAP.matcher(bare).replaceAll(" "), ' ');
    return new Row(
        words.stream().filter(word -> !word.replace(",", "").isEmpty()).toList(), false, comment);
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
    return cells.stream().filter(cell -> FIGURE.matcher(cell).lookingAt()).count();
  }
}
