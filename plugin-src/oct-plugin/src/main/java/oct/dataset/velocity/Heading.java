package oct.dataset.velocity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oct.dataset.text.Row;

/** What the columns of a table hold, as its heading names them. */
record Heading(List<Column> columns) {
  /** What a column can hold, and the names that it goes by, without case or punctuation. */
  enum Role {
    X("(cdp|cmp|bin|mid|midpoint|utm)?(x|xd|xcoord|xcoordinate|easting|east)"),
    Y("(cdp|cmp|bin|mid|midpoint|utm)?(y|yd|ycoord|ycoordinate|northing|north)"),
    INLINE("(inline|iline|il|inl)(no|number)?"),
    CROSSLINE("(crossline|xline|xl|crl)(no|number)?"),
    CDP("(cdp|cmp)(no|number)?"),
    TIME("t|t0|tnmo|twt|twtt|(twoway|zerooffset)?times?"),
    VELOCITY("v0|(rms|nmo|stack|stacking)?(v|vel|velocity|velocities)(rms|nmo|stk|stack)?"),
    /** Columns of tables that look like ours and are not. */
    UNFIT("z|depth|tvd|(int|interval|avg|average)(v|vel|velocity)|(v|vel)(int|avg|ave)"),
    OTHER("(?!)");

    private final Pattern names;

    Role(String names) {
      this.names = Pattern.compile(names);
    }
  }

  /** A column. Its name and unit are in lower case, and the unit is empty if none was given. */
  record Column(Role role, String name, String unit) {}

  private static final String UNITS =
      "ms|msec|millisec(?:ond)?s?|s|secs?|seconds?|m|met(?:re|er)s?|ft|feet|km"
          + "|(?:k?m|k?ft|f|feet|met(?:re|er)s?)(?:/|_|_per_|p)s(?:ec)?";
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)(?:[(\\[](.*)[)\\]]|[ _/-](?:in[ _])?(" + UNITS + "))");
  private static final int LONGEST_NAME = 80;

  static Heading of(Row row) {
    return new Heading(names(row).stream().map(Heading::column).toList());
  }

  static Heading of(Role... roles) {
    return new Heading(List.of(roles).stream().map(role -> new Column(role, "", "")).toList());
  }

  /** Where spaces part the cells, a unit in brackets belongs to the name before it. */
  private static List<String> names(Row row) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      if (!row.delimited() && !names.isEmpty() && cell.matches("[(\\[].*")) {
        names.add(names.remove(names.size() - 1) + cell);
      } else {
        names.add(cell);
      }
    }
    return names;
  }

  private static Column column(String cell) {
    if (cell.length() > LONGEST_NAME) {
      return new Column(Role.OTHER, "", "");
    }
    String text = cell.toLowerCase(Locale.ROOT);
    Matcher parts = WITH_UNIT.matcher(text);
    boolean withUnit = parts.matches();
    String name = (withUnit ? parts.group(1) : text).replaceAll("[^\\p{L}\\d]", "");
    String unit = withUnit ? parts.group(parts.group(2) != null ? 2 : 3).strip() : "";
    for (Role role : Role.values()) {
      if (role.names.matcher(name).matches()) {
        return new Column(role, name, unit);
      }
    }
    return new Column(Role.OTHER, name, unit);
  }

  /** This heading with the units that a row under it gives, if that is what the row does. */
  Optional<Heading> withUnits(Row row) {
    List<String> units =
        row.cells().stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", ""))
            .toList();
    // Where spaces part the cells, the columns that have no unit leave no gap.
    int skipped = row.delimited() ? 0 : columns.size() - units.size();
    if (skipped < 0
        || units.stream().noneMatch(unit -> unit.matches(UNITS))
        || !units.stream().allMatch(unit -> unit.matches("-*|" + UNITS))) {
      return Optional.empty();
    }
    List<Column> united = new ArrayList<>(columns);
    for (int i = skipped; i < Math.min(columns.size(), skipped + units.size()); i++) {
      if (units.get(i - skipped).matches(UNITS)) {
        united.set(i, new Column(columns.get(i).role, columns.get(i).name, units.get(i - skipped)));
      }
    }
    return Optional.of(new Heading(united));
  }

  int count(Role role) {
    return (int) columns.stream().filter(column -> column.role == role).count();
  }

  /** Whether it may be a sentence about time and velocity, rather than a heading. */
  boolean isWordy() {
    return 2 * count(Role.OTHER) >= columns.size();
  }

  boolean has(Role role) {
    return count(role) > 0;
  }

  int indexOf(Role role) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).role == role)
        .findFirst()
        .orElseThrow();
  }

  Column get(Role role) {
    return columns.get(indexOf(role));
  }

  /** Coordinates rule over numbers. */
  Key key() {
    if (has(Role.X) && has(Role.Y)) {
      return Key.COORDINATES;
    }
    if (has(Role.INLINE) && has(Role.CROSSLINE)) {
      return Key.LINES;
    }
    return has(Role.CDP) ? Key.CDP_NUMBER : Key.NONE;
  }

  /** The columns that are read: time, velocity, and then those of the key. */
  List<Role> used() {
    return switch (key()) {
      case NONE -> List.of(Role.TIME, Role.VELOCITY);
      case COORDINATES -> List.of(Role.TIME, Role.VELOCITY, Role.X, Role.Y);
      case LINES -> List.of(Role.TIME, Role.VELOCITY, Role.CROSSLINE, Role.INLINE);
      case CDP_NUMBER -> List.of(Role.TIME, Role.VELOCITY, Role.CDP);
    };
  }
}
