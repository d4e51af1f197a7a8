package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Row;
import oct.dataset.velocity.Heading.Role;
import org.jspecify.annotations.Nullable;

/** One pass over a text table: past its title to its heading, and then through its rows. */
final class Table {
  private static final int LONGEST_LINE = 10_000;
  private static final String NAME_THE_COLUMNS =
      " Begin the table with a heading such as \"x y time velocity\", \"inline crossline time"
          + " velocity\" or \"cdp time velocity\".";
  private static final Pattern VERSION = Pattern.compile("oct velocity table,? version (\\d+)");

  private final Path file;
  private final ObjIntConsumer<List<String>> consumer;
  private @Nullable Heading heading;
  private boolean named = true;
  private boolean commented;
  private boolean begun;

  /** The last line before the picks, in case it is a heading that was not understood. */
  private Heading title = Heading.of();

  private int titleLine;
  private int firstLine;

  private Table(Path file, ObjIntConsumer<List<String>> consumer) {
    this.file = file;
    this.consumer = consumer;
  }

  /**
   * Passes on the cells of {@link Heading#used} from each pick, with its line. The place's cells
   * are empty on a row that leaves them out.
   */
  static Table read(Path file, ObjIntConsumer<List<String>> consumer) {
    Table table = new Table(file, consumer);
    Lines.forEach(file, LONGEST_LINE, table::take);
    if (!table.begun) {
      throw Faults.in(file, "it has no picks. Give each a line, with its time and its velocity.");
    }
    return table;
  }

  Heading heading() {
    return Optional.ofNullable(heading).orElseThrow();
  }

  /** Whether the file names its columns, rather than leaving them to be told by their number. */
  boolean isNamed() {
    return named;
  }

  /** The line of the first pick. */
  int firstLine() {
    return firstLine;
  }

  private void take(String text, int line) {
    Row row = Row.of(text);
    if (row.isBlank() || (begun && row.comment())) {
      return;
    }
    if (!begun) {
      checkVersion(file, text, line);
      if (takeHeading(row, line) || row.comment()) {
        return;
      }
      boolean inTitle = heading == null || (heading.isWordy() && !row.delimited());
      if (row.figures() == 0 || (inTitle && !row.isFigures())) {
        return;
      }
      begin(row, line);
    }
    if (row.isFigures() || !Heading.of(row).columns().equals(heading().columns())) {
      consumer.accept(usedCells(row, line), line);
    }
  }

  static void checkVersion(Path file, String text, int line) {
    Matcher version = VERSION.matcher(text.toLowerCase(Locale.ROOT));
    if (version.find() && !version.group(1).equals("1")) {
      throw Faults.in(file, "line %d: a later version wrote this table. Use that one.", line);
    }
  }

  private boolean takeHeading(Row row, int line) {
    Heading found = Heading.of(row);
    if (found.has(Role.TIME) && found.has(Role.VELOCITY)) {
      // A remark about time and velocity does not replace the heading above it.
      if (heading == null || !row.comment() || (commented && !found.has(Role.OTHER))) {
        heading = found;
        commented = row.comment();
      }
      return true;
    }
    Optional<Heading> united = Optional.ofNullable(heading).flatMap(old -> old.withUnits(row));
    if (united.isPresent()) {
      heading = united.get();
    } else if (!row.isFigures()) {
      title = found;
      titleLine = line;
    }
    return united.isPresent();
  }

  private void begin(Row first, int line) {
    begun = true;
    firstLine = line;
    boolean prose =
        heading != null
            && (commented ? heading.has(Role.OTHER) : heading.isWordy() && !first.delimited())
            && heading.columns().size() != first.cells().size();
    if (heading == null || prose) {
      named = false;
      heading = byCount(first, line);
    }
    for (Role role : heading.used()) {
      if (heading.count(role) > 1) {
        throw Faults.in(
            file,
            "two columns give the %s. Rename or remove the one that is not meant.",
            role.name().toLowerCase(Locale.ROOT));
      }
    }
    if (heading.key() == Key.NONE
        && List.of(Role.X, Role.Y, Role.INLINE, Role.CROSSLINE).stream().anyMatch(heading::has)) {
      throw Faults.in(file, "its heading names only half of a place.%s", NAME_THE_COLUMNS);
    }
  }

  private Heading byCount(Row first, int line) {
    int count = first.filled().size();
    if (title.has(Role.UNFIT)) {
      throw fault(
          titleLine,
          "the table has depths, or interval or average velocities. Convert it to stacking"
              + " velocities in two-way time.");
    }
    if (title.columns().size() == count && 2 * title.count(Role.OTHER) <= count) {
      throw fault(titleLine, "the heading does not name a time and a velocity." + NAME_THE_COLUMNS);
    }
    if (count > 3 || count < first.cells().size()) {
      throw fault(line, "nothing says what the " + count + " columns hold." + NAME_THE_COLUMNS);
    }
    return count == 2
        ? Heading.of(Role.TIME, Role.VELOCITY)
        : Heading.of(Role.CDP, Role.TIME, Role.VELOCITY);
  }

  private List<String> usedCells(Row row, int line) {
    Heading columns = heading();
    int width = columns.columns().size();
    // Tabs that only align the columns leave empty cells between them.
    List<String> cells = row.filled().size() == width ? row.filled() : row.cells();
    List<String> used = new ArrayList<>();
    if (cells.size() == width || (row.delimited() && cells.size() < width && named)) {
      for (Role role : columns.used()) {
        int index = columns.indexOf(role);
        used.add(index < cells.size() ? cells.get(index) : "");
      }
    } else if (cells.size() == 2 && !row.delimited()) {
      boolean timeFirst = columns.indexOf(Role.TIME) < columns.indexOf(Role.VELOCITY);
      used.addAll(timeFirst ? cells : List.of(cells.get(1), cells.get(0)));
      columns.used().stream().skip(2).forEach(role -> used.add(""));
    } else {
      throw fault(
          line,
          Faults.text(
              "it has %d values, but the table has %d columns. Put # before a remark, and part the"
                  + " columns with semicolons if the numbers hold commas or spaces.",
              cells.size(), width));
    }
    return used;
  }

  private BadInputException fault(int line, String text) {
    return Faults.in(file, "line %d: %s", line, text);
  }
}
