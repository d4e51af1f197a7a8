package oct.dataset.velocity;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.dataset.text.Notation;
import oct.survey.Vector2;

/**
 * A column of a table that is not read. If it tells functions apart, to ignore it would merge them.
 */
final class UnusedColumn {
  /** Bounds the memory. Those that are named as places come first. */
  private static final int MOST_WATCHED = 8;

  private static final double CLOSE_SECONDS = 0.02;

  private final Column column;
  private final int index;

  /** The hash of each pick's cell. A cell that is left out repeats the one above. */
  private int[] values = new int[16];

  private int count;
  private boolean wholeNumbers = true;

  private UnusedColumn(Column column, int index) {
    this.column = column;
    this.index = index;
  }

  static List<UnusedColumn> of(Heading heading) {
    List<Role> used = heading.used();
    return IntStream.range(0, heading.columns().size())
        .mapToObj(i -> new UnusedColumn(heading.columns().get(i), i))
        .filter(
            unused ->
                unused.role() == Role.OTHER
                    || (unused.role().isPlace() && !used.contains(unused.role())))
        .sorted(Comparator.comparing(unused -> !unused.role().isPlace()))
        .limit(MOST_WATCHED)
        .toList();
  }

  private Role role() {
    return column.role();
  }

  String label() {
    return column.label().isEmpty() ? "column " + (index + 1) : column.label();
  }

  /** Takes the row of the next pick, or of the null value that stands for it. */
  void add(List<String> row) {
    String cell = index < row.size() ? row.get(index) : "";
    double number = Notation.roughly(cell);
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    int hash = Double.isNaN(number) ? cell.hashCode() : Double.hashCode(number);
    values[count] = cell.isEmpty() && count > 0 ? values[count - 1] : hash;
    count++;
    wholeNumbers &= cell.isEmpty() || number == Math.rint(number);
  }

  /**
   * A pick that this column parts from the others at its place, if it does. They come in the file's
   * order.
   */
  Optional<Pick> parting(List<Pick> picks, Key key) {
    Optional<Pick> other =
        picks.stream().filter(pick -> valueOf(pick) != valueOf(picks.get(0))).findFirst();
    if (other.isEmpty() || role().isPlace()) {
      return other;
    }
    // A value of its own on every row is a measurement or a count. One that repeats may be a place.
    Collection<List<Pick>> groups =
        picks.stream().collect(Collectors.groupingBy(this::valueOf)).values();
    boolean restarts = Pick.turningPoint(picks).isPresent();
    boolean parts =
        key == Key.NONE
            ? restarts
                || wholeNumbers
                || (groups.stream().allMatch(group -> group.size() > 1) && crowds(picks))
            : restarts && groups.stream().allMatch(group -> Pick.turningPoint(group).isEmpty());
    return other.filter(any -> parts && groups.size() < picks.size());
  }

  /** Whether two picks lie closer than anyone picks within one function. */
  private boolean crowds(List<Pick> picks) {
    return IntStream.range(1, picks.size())
        .filter(i -> valueOf(picks.get(i)) != valueOf(picks.get(i - 1)))
        .anyMatch(
            i -> Math.abs(picks.get(i).seconds() - picks.get(i - 1).seconds()) < CLOSE_SECONDS);
  }

  /** A pick at which the CDPs of two 2D lines mingle, if this column names such lines. */
  Optional<Pick> mingling(Map<Vector2, List<Pick>> byCdp) {
    if (role() != Role.LINE) {
      return Optional.empty();
    }
    List<Pick> along =
        byCdp.entrySet().stream()
            .sorted(Comparator.comparingDouble(function -> function.getKey().x()))
            .map(function -> function.getValue().get(0))
            .toList();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < along.size(); i++) {
      boolean returns =
          !seen.add(valueOf(along.get(i))) && valueOf(along.get(i)) != valueOf(along.get(i - 1));
      if (returns) {
        return Optional.of(along.get(i));
      }
    }
    return Optional.empty();
  }

  private int valueOf(Pick pick) {
    return values[pick.number()];
  }
}
