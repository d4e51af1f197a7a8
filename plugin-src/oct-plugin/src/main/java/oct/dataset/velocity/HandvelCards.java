package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.dataset.text.Lines;
import oct.dataset.text.Row;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * HANDVEL and VFUNC, of Disco and Echos: a line with the keyword and one number or two, and then
 * lines of pairs. Two numbers are an inline and a crossline. See {@link PackedLines} for one.
 */
final class HandvelCards extends Cards {
  static final Pattern MARK =
      Pattern.compile(LINE_START + "(HANDVEL|VFUNC)[\\h\",;|]*+-?\\d[-\\d.\\h\",;|]*+([#!*]|$)");
  static final int FIELD = 8;

  private static final Pattern KEYWORD =
      Pattern.compile("(?i)[\\s\"]*+(HANDVEL|VFUNC)(?![a-z])[\\s\",;|]*+");
  private static final Pattern INLINE =
      Pattern.compile("(?i)[\\s\"]*+\\*\\*\\s*+line[\\s\",;:=]*+(-?\\d++)[\\s\",;]*+");
  private static final Pattern NUMBER = Pattern.compile(" *+-?(?!0\\d)\\d++([.,]\\d*+)? *+");

  private @Nullable String inline;
  private Key key = Key.NONE;

  HandvelCards(Path file) {
    super(file);
  }

  @Override
  boolean takeCard(String text, int line) {
    Matcher stated = INLINE.matcher(text);
    Matcher keyword = KEYWORD.matcher(text);
    if (stated.matches()) {
      inline = stated.group(1);
    } else if (keyword.lookingAt()) {
      List<String> numbers = words(text.substring(keyword.end()).replace('"', ' '));
      // A title may begin with the keyword too.
      if (!isOpen() && numbers.stream().noneMatch(Row::isFigure)) {
        return false;
      }
      takePlace(numbers, line);
    } else if (isOpen() && Row.isFigure(StringUtils.stripStart(text, " \t\",;|"))) {
      add(values(text), line);
    } else {
      return false;
    }
    return true;
  }

  private void takePlace(List<String> numbers, int line) {
    int count = numbers.size();
    // Two more numbers after a single one are a position, in a frame that the card does not name.
    boolean single = count == 1 || count == 3;
    if (!single && (count == 0 || count % 2 == 1)) {
      throw fault(line, "it has %d numbers. Give a CDP, or an inline and a crossline.", count);
    }
    Key own = single && inline == null ? Key.CDP_NUMBER : Key.LINES;
    if (key != Key.NONE && key != own) {
      throw fault(
          line,
          "it gives the %s, but earlier cards give the %s. Place all in one way.",
          own.words(),
          key.words());
    }
    key = own;
    if (!single) {
      begin(Map.of(Role.INLINE, numbers.get(0), Role.CROSSLINE, numbers.get(1)), line);
      add(numbers.subList(2, count), line);
    } else if (inline != null) {
      begin(Map.of(Role.INLINE, inline, Role.CROSSLINE, numbers.get(0)), line);
    } else {
      begin(Map.of(Role.CDP, numbers.get(0)), line);
    }
  }

  /** A full field touches its neighbour, and then only the columns part them. */
  private static List<String> values(String text) {
    List<String> words = words(text);
    return words.stream().allMatch(word -> word.length() <= FIELD)
        ? words
        : fields(Lines.card(text), FIELD, NUMBER).filter(all -> !all.contains("")).orElse(words);
  }

  @Override
  Heading heading() {
    return Heading.of(key);
  }

  @Override
  boolean mayPackLines() {
    return key == Key.CDP_NUMBER;
  }
}
