package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import oct.dataset.text.Records;
import oct.dataset.text.Row;
import oct.spool.Entry;
import org.jspecify.annotations.Nullable;

/** A table with one pick on a row: its titles, its heading, and then its rows. */
class Table extends VelocityLayout {
  private static final int TITLES_KEPT = 20;
  private static final Pattern OTHER_KIND = Pattern.compile("(?i)v?(interval|int|average|avg)");

  private record Title(String text, int line, boolean comment) {}

  /** The last lines before the picks, in case one is a heading that was not understood. */
  private final Deque<Title> titles = new ArrayDeque<>();

  private Heading heading = Heading.of();
  private @Nullable Title headingLine;
  private @Nullable Row unitsRow;
  private char mark = ' ';
  private List<Role> used = List.of();
  private List<String> warnings = List.of();

  Table(Path file) {
    super(file);
  }

  /** The columns that a kind of table has without a heading, given the width of its first row. */
  Optional<Heading> implied(int width) {
    return Optional.empty();
  }

  @Override
  Heading heading() {
    return heading;
  }

  @Override
  final boolean isOrdered() {
    return false;
  }

  @Override
  final List<String> warnings() {
    return warnings;
  }

  @Override
  final void forEachLine(ObjIntConsumer<String> action) {
    Records.forEach(file, LONGEST_LINE, action);
  }

  @Override
  void take(String text, int line) {
    Row row = Row.of(text, mark, heading.columns().size());
    boolean begun = !used.isEmpty();
    if (row.isBlank() || (begun && row.comment())) {
      return;
    }
    if (!begun) {
      if (!isFirstPick(row, new Title(text, line, row.comment()))) {
        note(text, line);
        return;
      }
      begin(row, line);
    }
    if (row.cells().stream().anyMatch(Row::isFigure)
        || headingLine == null
        || !row.cells().equals(Row.of(headingLine.text).cells())) {
      pick(entry(row, line));
    }
  }

  private boolean isFirstPick(Row row, Title title) {
    Heading found = Heading.of(row);
    // The remark on a pick may speak of time and velocity.
    if (found.hasPicks()
        && (row.comment() || row.numbers() < 2 || !Row.isFigure(row.cells().get(0)))) {
      // A remark about them does not replace the heading above it.
      if (headingLine == null
          || !row.comment()
          || (headingLine.comment && !found.has(Role.OTHER))) {
        heading = found;
        headingLine = title;
        unitsRow = null;
        mark = row.mark();
      }
      return false;
    }
    if (heading.withUnits(row).isPresent()) {
      unitsRow = row;
      return false;
    }
    boolean inTitle = headingLine == null || (heading.isWordy() && !row.delimited());
    boolean fillsHeading = row.cells().size() == heading.columns().size() && row.numbers() >= 2;
    if (!row.comment() && row.figures() > 0 && (!inTitle || row.isFigures() || fillsHeading)) {
      return true;
    }
    if (titles.size() == TITLES_KEPT) {
      titles.removeLast();
    }
    titles.addFirst(title);
    return false;
  }

  private void begin(Row first, int line) {
    Optional<Heading> named =
        Optional.ofNullable(headingLine).flatMap(title -> named(title, first));
    heading = named.or(() -> implied(first.filled().size())).orElseGet(() -> byCount(first, line));
    if (unitsRow != null) {
      heading = heading.withUnits(unitsRow).orElse(heading);
    }
    check(heading, named.isPresent() && headingLine != null ? headingLine.line : line);
    used = heading.used();
    mark = first.mark();
  }

  /** The heading that a line about time and velocity gives, unless it is only a title. */
  private Optional<Heading> named(Title title, Row first) {
    boolean hasOtherWords =
        heading.columns().stream()
            .anyMatch(
                column ->
                    column.label().contains(" in ")
                        || (!column.role().isVital() && column.role() != Role.REMARK));
    boolean prose =
        (mark == ' '
                && (heading.isSentence() || (title.comment && Row.of(title.text).numbers() > 0)))
            || ((title.comment ? hasOtherWords : heading.isWordy() && !first.delimited())
                && heading.columns().size() != first.cells().size());
    Optional<Heading> named =
        Heading.fitting(title.text, first.cells().size())
            .or(() -> prose ? Optional.empty() : Optional.of(heading));
    // In "interval velocity time" the first word is no column.
    if (named.isPresent()
        && named.get().columns().stream()
            .noneMatch(column -> OTHER_KIND.matcher(column.label()).matches())) {
      caption.forget(title.line);
    }
    return named;
  }

  private Heading byCount(Row first, int line) {
    int count = first.filled().size();
    for (Title title : titles) {
      boolean isNext = title.equals(titles.getFirst());
      Heading words = Heading.of(Row.of(title.text));
      if (isNext && words.has(Role.UNFIT) && !words.isWordy()) {
        check(words, title.line);
      }
      // Its columns may come in any order, so a heading must never pass for a title.
      Optional<Heading> unknown =
          Heading.fitting(title.text, count)
              .filter(
                  names ->
                      (isNext && !title.comment)
                          || names.columns().stream().filter(Column::isFamiliar).count() > 1);
      if (unknown.isPresent() && unknown.get().has(Role.UNFIT)) {
        check(unknown.get(), title.line);
      }
      if (unknown.isPresent()) {
        throw fault(
            title.line,
            "the heading (%s) does not name a time and a velocity.%s If it is a title, remove it.",
            unknown.get().labels(),
            NAME_THE_COLUMNS);
      }
    }
    if (count > 3 || count < first.cells().size()) {
      throw fault(line, "nothing says what the %d columns hold.%s", count, NAME_THE_COLUMNS);
    }
    Heading usual =
        count == 2
            ? Heading.of(Role.TIME, Role.VELOCITY)
            : Heading.of(Role.CDP, Role.TIME, Role.VELOCITY);
    warnings =
        List.of(
            "it has no heading, so it is read as " + usual.labels() + ", from line " + line + ".");
    return usual;
  }

  private Entry entry(Row whole, int line) {
    List<Column> columns = heading.columns();
    int width = columns.size();
    Role last = columns.get(width - 1).role();
    // Tabs that only align the columns leave empty cells between them.
    List<String> row =
        whole.filled().size() == width
            ? whole.filled()
            : (used.contains(last) ? whole : whole.endingInText(width)).cells();
    int time = heading.indexOf(Role.TIME);
    int velocity = heading.indexOf(Role.VELOCITY);
    // A function's later rows may hold a pick alone, with nothing to keep the other columns'
    // places.
    if (row.size() == 2 && Character.isWhitespace(whole.mark()) && Math.max(time, velocity) > 1) {
      int first = time < velocity ? 0 : 1;
      return new Entry(
          line, Map.of(Role.TIME, row.get(first), Role.VELOCITY, row.get(1 - first)), List.of());
    }
    boolean mayEndEarly =
        whole.delimited()
            ? warnings.isEmpty()
            : row.size() == 2 || (last == Role.REMARK && row.size() == width - 1);
    if (row.size() == width || (row.size() < width && mayEndEarly)) {
      Map<Role, String> cells = new EnumMap<>(Role.class);
      for (int i = 0; i < row.size(); i++) {
        if (used.contains(columns.get(i).role())) {
          cells.put(columns.get(i).role(), row.get(i));
        } else if (columns.get(i).name().matches(".*(type|kind)")
            && OTHER_KIND.matcher(row.get(i)).matches()) {
          throw fault(
              line,
              "its type is %s, an interval or average velocity. %s",
              row.get(i),
              Caption.CONVERT);
        }
      }
      return new Entry(line, cells, row);
    }
    throw fault(
        line,
        "it has %d values, but the table has %d columns. Put # before a remark, and part the"
            + " columns with semicolons if the numbers hold commas or spaces.",
        row.size(),
        width);
  }
}
