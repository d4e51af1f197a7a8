package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.text.Notation;
import oct.dataset.velocity.Heading.Role;
import oct.survey.Framework;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import org.jspecify.annotations.Nullable;

/** Reads a text table of picks: once for its heading and its notation, and once for its numbers. */
final class TableReader {
  private static final double LATEST_SECONDS = 1000;

  private record Pick(double seconds, double velocity, int line) {}

  private final Path file;
  private final Heading heading;
  private final Notation notation;
  private final TableUnits units;
  private final Map<Vector2, List<Pick>> picks = new HashMap<>();
  private @Nullable Vector2 place;
  private double lastSeconds;
  private boolean placeOnEveryRow;

  private TableReader(Path file, Heading heading, Notation notation, TableUnits units) {
    this.file = file;
    this.heading = heading;
    this.notation = notation;
    this.units = units;
  }

  static Picks read(Path file, Framework data, List<String> warnings) {
    NotationClues clues = new NotationClues(file);
    Table table = Table.read(file, clues::add);
    Heading heading = table.heading();
    if (!table.isNamed()) {
      warnings.add(
          heading.columns().stream()
              .map(column -> nameOf(column.role()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "it has no heading, so it is read as ",
                      ", from line " + table.firstLine() + ".")));
    }
    TableUnits units = TableUnits.of(file, heading, data.unit(), warnings);
    boolean wholeUnits = !heading.get(Role.VELOCITY).unit().matches("|k.*");
    TableReader reader = new TableReader(file, heading, clues.notation(wholeUnits), units);
    Table.read(file, reader::add);
    reader.checkTimes(data.time().end());

    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    reader.picks.forEach((place, picks) -> functions.put(place, reader.function(picks)));
    boolean dipFree = heading.get(Role.VELOCITY).name().equals(VelocityKind.DIP_FREE.column());
    return new Picks(
        heading.key(), functions, dipFree ? VelocityKind.DIP_FREE : VelocityKind.STACKING);
  }

  private static String nameOf(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  private void add(List<String> cells, int line) {
    double seconds = number(cells, 0, line) * units.seconds();
    double velocity = number(cells, 1, line) * units.velocity();
    Picks.checkVelocity(
        file,
        "line " + line,
        velocity,
        "If it is, head the column velocity(km/s). If not, check the order of the columns.");
    if (Math.abs(seconds) > LATEST_SECONDS) {
      throw fault(line, "%s s is no two-way time. Check the column's unit.", Faults.plain(seconds));
    }
    Vector2 at = placeOf(cells, seconds, line);
    place = at;
    lastSeconds = seconds;
    picks.computeIfAbsent(at, unused -> new ArrayList<>()).add(new Pick(seconds, velocity, line));
    if (picks.size() > Picks.MOST_FUNCTIONS) {
      throw fault(
          line,
          "a table may have %,d functions. Thin them, or use a volume.",
          Picks.MOST_FUNCTIONS);
    }
  }

  /** A table may give a place on a function's first row alone, and an inline on its first. */
  private Vector2 placeOf(List<String> cells, double seconds, int line) {
    if (cells.size() == 2) {
      return Vector2.ZERO;
    }
    if (place != null && cells.stream().skip(2).allMatch(String::isEmpty)) {
      if (placeOnEveryRow || seconds <= lastSeconds) {
        throw fault(line, "a value is missing. Fill it in, or put # before the line.");
      }
      return place;
    }
    double y = 0;
    if (place != null && heading.key() == Key.LINES && cells.get(3).isEmpty()) {
      y = place.y();
    } else if (cells.size() > 3) {
      y = number(cells, 3, line);
    }
    Vector2 given = new Vector2(number(cells, 2, line), y);
    placeOnEveryRow |= given.equals(place);
    return given;
  }

  private double number(List<String> cells, int index, int line) {
    String cell = cells.get(index);
    double value = notation.parse(cell);
    if (Math.abs(value) < Picks.FARTHEST) {
      return value;
    }
    String name = nameOf(heading.used().get(index));
    throw cell.isEmpty()
        ? fault(line, "the %s is missing. Fill it in, or put # before the line.", name)
        : fault(
            line,
            "the %s is \"%.40s\", which is not a usable number. Mend it, or put # before the line.",
            name,
            cell.replaceAll("\\p{C}", "?"));
  }

  /** A wrong unit is wrong by a thousand, which no choice of picks explains. */
  private void checkTimes(double recordEnd) {
    var times =
        picks.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Pick::seconds)
            .summaryStatistics();
    double latest = times.getMax();
    if (units.seconds() < 1 && latest > 0 && latest < Math.min(0.03, recordEnd / 20)) {
      throw Faults.in(
          file,
          "its latest pick is at %s ms, but the data run to %s ms. The times look like seconds: if"
              + " they are, head the column time(s).",
          Faults.plain(1000 * latest),
          Faults.plain(1000 * recordEnd));
    }
    if (units.seconds() == 1 && latest > Math.max(30, 20 * recordEnd)) {
      throw Faults.in(
          file,
          "its latest pick is at %s s. The times look like ms: if they are, head the column"
              + " time(ms).",
          Faults.plain(latest));
    }
  }

  private VelocityFunction function(List<Pick> all) {
    all.sort(Comparator.comparingDouble(Pick::seconds));
    List<Pick> distinct = new ArrayList<>();
    for (Pick pick : all) {
      Pick before = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (before == null || pick.seconds > before.seconds) {
        distinct.add(pick);
      } else if (pick.velocity != before.velocity) {
        throw fault(
            pick.line,
            "line %d has another velocity at the same place and time. Remove one, or name the"
                + " columns that tell the places apart.",
            before.line);
      }
    }
    return new VelocityFunction(
        distinct.stream().mapToDouble(Pick::seconds).toArray(),
        distinct.stream().mapToDouble(Pick::velocity).toArray());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the plugin's libraries.
  private BadInputException fault(int line, String format, Object... values) {
    return Faults.in(file, "line %d: %s", line, Faults.text(format, values));
  }
}
