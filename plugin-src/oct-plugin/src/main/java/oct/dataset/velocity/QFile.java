package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import oct.dataset.text.Notation;
import oct.dataset.text.Row;
import oct.spool.Entry;

/**
 * Seismic Unix's Q-file, as sunmocsv reads it. The line after C_SU_NAMES names the values of a Q
 * record, and the names that repeat recur to its end. With C_SU_NDIMS, all share that line's times.
 */
final class QFile extends VelocityLayout {
  static final Pattern MARK = Pattern.compile(LINE_START + "C_SU_(NAMES|SETID|NDIMS)\\b");

  /** A record may hold a velocity for every sample. */
  private static final int LONGEST_RECORD = 100_000;

  /** With any later time, all are in ms. */
  private static final double LATEST_IN_SECONDS = 100;

  private String letter = "Q";
  private List<String> sharedTimes = List.of();
  private boolean namesFollow;
  private Heading heading = Heading.of();
  private final Map<Role, Integer> indices = new EnumMap<>(Role.class);

  /** How many cells a record has before its first tuple, and how many in each tuple. */
  private int singles;

  private int tuple;
  private int records;

  /** The notations in which some time is too late to be in seconds. */
  private final Set<Notation> inMilliseconds = EnumSet.noneOf(Notation.class);

  QFile(Path file) {
    super(file, LONGEST_RECORD);
  }

  @Override
  void take(String text, int line) {
    Row row = Row.of(text);
    if (row.isBlank()) {
      return;
    }
    List<String> cells = row.cells();
    String kind = row.comment() ? "C" : cells.get(0).toUpperCase(Locale.ROOT);
    if (kind.equals(letter)) {
      takeRecord(cells, line);
    } else if (kind.equals("C_SU_NAMES")) {
      namesFollow = true;
    } else if (kind.equals("C_SU_ID")) {
      if (namesFollow) {
        takeNames(cells, line);
      }
      namesFollow = false;
    } else if (kind.equals("C_SU_NDIMS") && cells.size() > 1) {
      if (tuple > 0) {
        throw fault(line, "C_SU_NDIMS comes after the names. Put it before C_SU_NAMES.");
      }
      sharedTimes = cells;
    } else if (kind.equals("C_SU_SETID") && cells.size() > 1) {
      letter = cells.get(1).toUpperCase(Locale.ROOT);
    } else if (kind.startsWith("C") || !row.isFigures()) {
      note(text, line);
    } else {
      throw fault(
          line, "it has numbers, but is no Q record. Begin it with Q, or with C for a comment.");
    }
  }

  private void takeNames(List<String> cells, int line) {
    List<String> all = cells.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    List<String> names = new ArrayList<>(new LinkedHashSet<>(all));
    singles = names.size() < all.size() ? all.indexOf(all.get(names.size())) : names.size();
    if (!sharedTimes.isEmpty()) {
      names.add(sharedTimes.get(1));
    }
    Heading named = Heading.named(names);
    check(named, line);
    if (records > 0 && !named.equals(heading)) {
      throw fault(line, "these names differ from the first. Keep one set of records in a file.");
    }
    heading = named;
    indices.clear();
    heading.used().forEach(role -> indices.put(role, named.indexOf(role)));
    // Files of one pick to a record, and some others, name the pair only once.
    singles =
        Math.min(singles, Math.min(heading.indexOf(Role.TIME), heading.indexOf(Role.VELOCITY)));
    tuple = names.size() - (sharedTimes.isEmpty() ? 0 : 1) - singles;
  }

  private void takeRecord(List<String> cells, int line) {
    if (tuple == 0) {
      throw fault(
          line,
          "no names come before it. Put C_SU_NAMES there, and a line such as C_SU_ID,cdp,tnmo,vnmo,tnmo,vnmo.");
    }
    if (cells.size() <= singles || (cells.size() - singles) % tuple != 0) {
      throw fault(
          line, "its values do not make whole picks of %d each. Add what is missing.", tuple);
    }
    if (++records > 1 && heading.key() == Key.NONE && singles > 1) {
      throw unplaced(line, heading.columns().get(1).label());
    }
    int velocity = heading.indexOf(Role.VELOCITY);
    for (int from = 0; singles + from < cells.size(); from += tuple) {
      Map<Role, String> pick = new EnumMap<>(Role.class);
      for (Map.Entry<Role, Integer> column : indices.entrySet()) {
        int index = column.getValue();
        boolean isTime = column.getKey() == Role.TIME;
        String cell =
            isTime && !sharedTimes.isEmpty()
                ? sharedTime(from + velocity, line)
                : cells.get(index < singles ? index : from + index);
        // The standard takes a blank between commas for zero.
        pick.put(column.getKey(), isTime && cell.isEmpty() ? "0" : cell);
      }
      Entry entry = new Entry(line, pick, List.of());
      for (Notation notation : Notation.values()) {
        double time = notation.parse(entry.get(Role.TIME));
        if (Math.abs(time) > LATEST_IN_SECONDS && !NullValues.isNull(time)) {
          inMilliseconds.add(notation);
        }
      }
      pick(entry);
    }
  }

  /** It stands in the same column as its velocity. */
  private String sharedTime(int column, int line) {
    if (column >= sharedTimes.size()) {
      throw fault(line, "it has more velocities than C_SU_NDIMS has times. Give a time for each.");
    }
    return sharedTimes.get(column);
  }

  @Override
  Heading heading() {
    return heading;
  }

  @Override
  String timeUnit(Notation notation) {
    return inMilliseconds.contains(notation) ? "ms" : "s";
  }
}
