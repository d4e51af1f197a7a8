package oct.spool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * Cuts places into groups that are compact in midpoint and in half-offset, measured in reaches. The
 * groups depend on those places alone, and most lie next to the one before.
 */
public final class Tiling {
  private static final int IN_MEMORY = 32_768;

  /** In reaches. Coordinates that are closer lie in one plane of a grid. */
  private static final double GAP = 1e-6;

  private Tiling() {}

  /** A spool's places, in regions that are read one at a time. Each is in canonical order. */
  public static void forEachRegion(Spool places, Reach scale, Consumer<List<Entry>> visitor) {
    if (places.size() > 0) {
      divide(places, places.bounds(), scale, visitor);
    }
  }

  /** A spool's places, in tiles of at most so many. Each is in canonical order. */
  public static void forEachTile(
      Spool places, Reach scale, int largest, Consumer<List<Entry>> visitor) {
    forEachRegion(
        places,
        scale,
        region ->
            cut(region, Entry::position, scale, largest, part -> part.size() <= largest)
                .forEach(tile -> visitor.accept(tile.stream().sorted(Entry.CANONICAL).toList())));
  }

  private static void divide(Spool places, Box region, Reach scale, Consumer<List<Entry>> visitor) {
    Box tight = new Box();
    long[] count = {0};
    places.forEachIn(
        region,
        entry -> {
          tight.include(entry.position());
          count[0]++;
        });
    if (count[0] > IN_MEMORY && !tight.isPoint()) {
      tight.halves(scale).forEach(half -> divide(places, half, scale, visitor));
      return;
    }
    List<Entry> entries = new ArrayList<>();
    places.forEachIn(tight, entries::add);
    entries.sort(Entry.CANONICAL);
    visitor.accept(entries);
  }

  /** Cuts items until each part passes the test, in such a way as to fill parts of that size. */
  public static <T> List<List<T>> cut(
      List<T> items,
      Function<T, Position> where,
      Reach scale,
      int size,
      Predicate<List<T>> isWhole) {
    if (isWhole.test(items)) {
      return List.of(items);
    }
    int needed = Math.max(2, (items.size() + size - 1) / size);
    int wanted = (int) ((long) items.size() * (needed / 2) / needed);
    return split(items, where, scale, wanted).stream()
        .flatMap(part -> cut(part, where, scale, size, isWhole).stream())
        .toList();
  }

  /** The most reaches that items span along any axis. */
  public static <T> double span(List<T> items, Function<T, Position> where, Reach scale) {
    Box box = Box.around(items, where);
    return box.span(box.widest(scale), scale);
  }

  /** Whether items can be cut in two without parting any that share a position. */
  public static <T> boolean canSplit(List<T> items, Function<T, Position> where, Reach scale) {
    return span(items, where, scale) > GAP * items.size();
  }

  /**
   * Cuts two or more items across their widest axis, with about {@code wanted} on the lower side.
   * The cut goes between the planes of a grid, not through one.
   */
  public static <T> List<List<T>> split(
      List<T> items, Function<T, Position> where, Reach scale, int wanted) {
    int axis = Box.around(items, where).widest(scale);
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingDouble(item -> Box.coordinate(where.apply(item), axis)));
    double[] values =
        sorted.stream().mapToDouble(t -> Box.coordinate(where.apply(t), axis)).toArray();
    int cut = gapNearest(values, wanted, GAP * Box.radius(scale, axis));
    return List.of(sorted.subList(0, cut), sorted.subList(cut, sorted.size()));
  }

  private static int gapNearest(double[] values, int wanted, double least) {
    for (int step = 0; step < 2 * values.length; step++) {
      int at = wanted + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (at > 0 && at < values.length && values[at] - values[at - 1] > least) {
        return at;
      }
    }
    return wanted;
  }
}
