package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import oct.BadInputException;
import oct.dataset.text.Row;
import oct.spool.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Picks whose every value has its name, as in CDP= 100 TIME= 500 VEL= 1800. A place holds until the
 * next.
 */
final class KeyedPicks extends VelocityLayout {
  static final Pattern MARK =
      Pattern.compile(
          LINE_START
              + "([PSZ]KEYNAME\\h*+=|(\\w++\\h*+=[-\\d.\\h\",;]++){0,5}"
              + "(TIME|TWT|T|DEPTH)\\h*+=[-\\d.\\s\\h\",;]++V\\w*+\\h*+=[\\h\",;]*+-?\\d)");

  private static final int MOST_NAMES = 100;
  private static final Pattern VALUE =
      Pattern.compile(
          "\\b([A-Za-z]\\w{0,30}+)[\\s\",;]*+=[\\s\",;]*+([^\\s\",;]*+(?:,\\d[\\d.]*+){0,4})");
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?i)[\\s\"]*+(\\*|DESC|\\w*NAME\\s*+=)");

  /** Each name that has had a value, in capitals. */
  private final Map<String, Column> names = new LinkedHashMap<>();

  private final Map<Role, String> cells = new EnumMap<>(Role.class);
  private final Map<String, String> strangers = new HashMap<>();
  private int firstLine;
  private int pickLine;
  private @Nullable BadInputException merged;

  KeyedPicks(Path file) {
    super(file);
  }

  @Override
  void take(String text, int line) {
    Row row = Row.of(text);
    List<MatchResult> values = VALUE.matcher(text).results().toList();
    if (row.comment()
        || DESCRIPTION.matcher(text).lookingAt()
        || (values.isEmpty() && !row.isFigures() && (firstLine == 0 || row.figures() == 0))) {
      note(text, line);
      return;
    }
    if (values.isEmpty() || Row.of(VALUE.matcher(text).replaceAll(" ")).isFigures()) {
      throw fault(line, "it has numbers without names. Write them as in TIME= 500 VEL= 1800.");
    }
    for (MatchResult value : values) {
      take(column(value.group(1), line), value.group(2), line);
    }
    if (cells.isEmpty()) {
      note(text, line);
    }
  }

  private Column column(String name, int line) {
    if (names.size() > MOST_NAMES) {
      throw fault(
          line,
          "a file of keyed picks may have %d names. Remove those that are not needed.",
          MOST_NAMES);
    }
    return names.computeIfAbsent(name.toUpperCase(Locale.ROOT), Column::named);
  }

  private void take(Column column, String value, int line) {
    Role role = column.role();
    if (!role.isVital()) {
      String before = strangers.put(column.label(), value);
      if (merged == null && role != Role.REMARK && before != null && !before.equals(value)) {
        merged = unplaced(line, column.label());
      }
      return;
    }
    firstLine = firstLine == 0 ? line : firstLine;
    if (role.isPlace() || cells.containsKey(role)) {
      checkWhole();
    }
    cells.put(role, value);
    pickLine = role == Role.TIME || role == Role.VELOCITY ? line : pickLine;
    if (cells.containsKey(Role.TIME) && cells.containsKey(Role.VELOCITY)) {
      cells.remove(Role.UNFIT);
      pick(new Entry(line, Map.copyOf(cells), List.of()));
      cells.remove(Role.TIME);
      cells.remove(Role.VELOCITY);
    }
  }

  /** Refuses half a pick. */
  private void checkWhole() {
    if (cells.containsKey(Role.TIME) || cells.containsKey(Role.VELOCITY)) {
      if (cells.containsKey(Role.UNFIT)) {
        check(heading(), firstLine);
      }
      throw fault(
          pickLine, "this pick lacks its TIME= or its VEL=. Add it, or put # before the line.");
    }
  }

  @Override
  void end() {
    checkWhole();
    if (firstLine > 0) {
      check(heading(), firstLine);
    }
    if (merged != null && heading().key() == Key.NONE) {
      throw merged;
    }
  }

  @Override
  Heading heading() {
    return new Heading(List.copyOf(names.values()));
  }
}
