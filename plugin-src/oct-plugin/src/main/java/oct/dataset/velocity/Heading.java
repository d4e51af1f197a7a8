package oct.dataset.velocity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.text.Row;

/** What the columns of a table hold, as its heading names them. */
record Heading(List<Column> columns) {
  private static final int MOST_WORDS_IN_A_NAME = 4;

  static Heading of(Row row) {
    return named(names(row));
  }

  static Heading of(Role... roles) {
    return new Heading(Stream.of(roles).map(Column::of).toList());
  }

  /** The columns of a layout that places its picks so. */
  static Heading of(Key key) {
    return new Heading(used(key).stream().map(Column::of).toList());
  }

  static Heading named(List<String> names) {
    Heading all = new Heading(names.stream().map(Column::named).toList());
    List<Role> plain =
        all.columns.stream().filter(Column::plain).map(Column::role).distinct().toList();
    Heading heading =
        all.with(
            column ->
                !column.plain() && column.role().isVital() && plain.contains(column.role())
                    ? column.as(Role.OTHER)
                    : column);
    // Interpretation systems say line and trace for inline and crossline.
    Heading in3d =
        heading.with(
            column ->
                column.role() == Role.LINE
                    ? column.as(Role.INLINE)
                    : column.role() == Role.STATION && column.name().startsWith("tr")
                        ? column.as(Role.CROSSLINE)
                        : column);
    return heading.key() == Key.NONE && in3d.key() == Key.LINES ? in3d : heading;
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

  /** The line as the heading of so many columns, if it can be one. Its names may hold spaces. */
  static Optional<Heading> fitting(String line, int width) {
    Row row = Row.of(line);
    if (row.numbers() > 0) {
      return Optional.empty();
    }
    Heading words = of(row);
    // A first row may lack its remark, and "cdp x" must not become one name to fit it.
    Stream<Heading> readings =
        row.delimited() || (words.has(Role.REMARK) && !words.has(Role.OTHER))
            ? Stream.of(words)
            : Stream.concat(
                    Stream.of(words, of(Row.of(line.strip().replaceAll(" {2,}+", "\t")))),
                    byPhrases(names(row)).stream())
                .filter(heading -> !heading.isSentence());
    return readings.filter(heading -> heading.columns.size() == width).findFirst();
  }

  /** Words joined into the longest names that we know, if none is left over. */
  private static Optional<Heading> byPhrases(List<String> words) {
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + MOST_WORDS_IN_A_NAME);
      while (Column.named(String.join(" ", words.subList(from, to))).role() == Role.OTHER) {
        if (--to == from) {
          return Optional.empty();
        }
      }
      names.add(String.join(" ", words.subList(from, to)));
    }
    return Optional.of(named(names));
  }

  Heading with(UnaryOperator<Column> change) {
    return new Heading(columns.stream().map(change).toList());
  }

  /** This heading with a unit for the columns of that role which state none. */
  Heading assuming(Role role, String unit) {
    return with(
        column -> column.role() == role && column.unit().isEmpty() ? column.in(unit) : column);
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
        || units.stream().noneMatch(unit -> unit.matches(Column.UNITS))
        || !units.stream().allMatch(unit -> unit.matches("-*|" + Column.UNITS))) {
      return Optional.empty();
    }
    List<Column> united = new ArrayList<>(columns);
    for (int i = skipped; i < Math.min(columns.size(), skipped + units.size()); i++) {
      if (units.get(i - skipped).matches(Column.UNITS)) {
        united.set(i, columns.get(i).in(units.get(i - skipped)));
      }
    }
    return Optional.of(new Heading(united));
  }

  int count(Role role) {
    return (int) columns.stream().filter(column -> column.role() == role).count();
  }

  /** Whether it may be a sentence about time and velocity, rather than a heading. */
  boolean isWordy() {
    return 2 * columns.stream().filter(column -> column.role().isVital()).count() <= columns.size();
  }

  /** Whether it surely is a sentence. */
  boolean isSentence() {
    return columns.stream()
        .anyMatch(
            column -> column.label().matches("versus|vs\\.?|against|and|of|for|by|from|the|with"));
  }

  boolean has(Role role) {
    return columns.stream().anyMatch(column -> column.role() == role);
  }

  boolean hasPicks() {
    return has(Role.TIME) && has(Role.VELOCITY);
  }

  int indexOf(Role role) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).role() == role)
        .findFirst()
        .orElseThrow();
  }

  Column get(Role role) {
    return columns.get(indexOf(role));
  }

  /** Its first names, for a message. */
  String labels() {
    return columns.stream().limit(10).map(Column::label).collect(Collectors.joining(", "));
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
    return used(key());
  }

  private static List<Role> used(Key key) {
    return Stream.concat(Stream.of(Role.TIME, Role.VELOCITY), key.roles().stream()).toList();
  }
}
