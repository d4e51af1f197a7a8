package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;

/**
 * One pass over a text file of picks. A layout only finds each pick's cells. What they mean is left
 * to {@link PickReader}, so that all layouts treat notations, units, signs and null values alike.
 */
abstract class VelocityLayout {
  static final int LONGEST_LINE = 10_000;

  private final int longestLine;

  /** What may stand before a line's first word, in a pattern that recognises a layout. */
  static final String LINE_START = "(?im)^[\\h\",;\\uFEFF]*+";

  static final String NAME_THE_COLUMNS =
      " Name the columns as in \"x y time velocity\", \"inline crossline time velocity\" or \"cdp"
          + " time velocity\".";

  private static final Pattern VERSION = Pattern.compile("oct velocity table,? version (\\d+)");

  /**
   * The text of one pick.
   *
   * @param cells its time, its velocity and what it gives of its place
   * @param row all the columns of the heading, if it is a whole row of a table
   */
  record Entry(int line, Map<Role, String> cells, List<String> row) {
    String get(Role role) {
      return cells.getOrDefault(role, "");
    }
  }

  final Path file;
  final Caption caption = new Caption();
  private Consumer<Entry> consumer = entry -> {};
  private int picks;

  VelocityLayout(Path file) {
    this(file, LONGEST_LINE);
  }

  VelocityLayout(Path file, int longestLine) {
    this.longestLine = longestLine;
    this.file = file;
  }

  /** Takes the next line. */
  abstract void take(String text, int line);

  /** Called after the last line. */
  void end() {}

  /** What the cells hold. It is known once the pass has ended. */
  abstract Heading heading();

  /** The unit of times that state none, where the layout lets their size decide it. */
  String timeUnit(Notation notation) {
    return "";
  }

  /** Whether a function's picks come in order of time, so that a step back begins another. */
  boolean isOrdered() {
    return true;
  }

  /** What had to be assumed. */
  List<String> warnings() {
    return List.of();
  }

  /** Whether a number that is given as a CDP may hold an inline and a crossline. */
  boolean mayPackLines() {
    return false;
  }

  void forEachLine(ObjIntConsumer<String> action) {
    Lines.forEach(file, longestLine, action);
  }

  /** Makes the pass. */
  final void read(Consumer<Entry> consumer) {
    this.consumer = consumer;
    forEachLine(this::take);
    end();
    if (picks == 0) {
      throw Faults.in(file, "it has no picks. Give each a line, with its time and its velocity.");
    }
  }

  /** Takes note of a title or a comment. Those among the picks speak only of single picks. */
  final void note(String text, int line) {
    if (picks == 0) {
      Matcher version = VERSION.matcher(text.toLowerCase(Locale.ROOT));
      if (version.find() && !version.group(1).equals("1")) {
        throw fault(line, "a later version wrote this table. Use that one.");
      }
      caption.add(text, line);
    }
  }

  final void pick(Entry entry) {
    if (++picks > Picks.MOST_PICKS) {
      throw Faults.in(
          file, "a table may have %,d picks. Thin them, or use a volume.", Picks.MOST_PICKS);
    }
    consumer.accept(entry);
  }

  final void pick(int line, Map<Role, String> place, String time, String velocity) {
    Map<Role, String> cells = new EnumMap<>(Role.class);
    cells.putAll(place);
    cells.put(Role.TIME, time);
    cells.put(Role.VELOCITY, velocity);
    pick(new Entry(line, cells, List.of()));
  }

  /** Refuses names that do not give one time, one velocity, and a whole place or none. */
  final void check(Heading heading, int line) {
    if (!heading.hasPicks()) {
      throw heading.has(Role.UNFIT)
          ? fault(
              line,
              "the table has depths, or interval or average velocities (%s). %s",
              heading.get(Role.UNFIT).label(),
              Caption.CONVERT)
          : fault(
              line,
              "the heading (%s) does not name a time and a velocity.%s",
              heading.labels(),
              NAME_THE_COLUMNS);
    }
    for (Role role : heading.used()) {
      if (heading.count(role) > 1) {
        throw fault(
            line,
            "two columns give the %s. Rename or remove the one that is not meant.",
            role.word());
      }
    }
    if (heading.key() == Key.NONE
        && Stream.of(Role.X, Role.Y, Role.INLINE, Role.CROSSLINE).anyMatch(heading::has)) {
      throw fault(
          line,
          "the heading (%s) names only half of a place.%s",
          heading.labels(),
          NAME_THE_COLUMNS);
    }
  }

  /** The refusal of functions that are told apart by something which we cannot place. */
  final BadInputException unplaced(int line, String label) {
    return fault(
        line,
        "\"%s\" tells functions apart, and the data's headers cannot place it. Keep one function at"
            + " each place, and give that as a CDP, an inline and a crossline, or an x and a y. If"
            + " it is no place, rename it \"note\".",
        label);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the plugin's libraries.
  final BadInputException fault(int line, String format, Object... values) {
    return Faults.in(file, "line %d: %s", line, Faults.text(format, values));
  }

  /** Text of the file that is fit to show: short, and without control characters. */
  static String quotable(String text) {
    return text.substring(0, Math.min(text.length(), 40)).replaceAll("\\p{C}", "?");
  }
}
