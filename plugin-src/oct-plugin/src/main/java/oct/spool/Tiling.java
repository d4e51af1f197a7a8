package oct.spool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * Cuts the places in a spool into tiles that are compact in midpoint and in half-offset, measured
 * in reaches. The tiles depend on those places alone, and most lie next to the one before.
 */
public final class Tiling {
  private static final int IN_MEMORY = 32_768;

  private final Spool places;
  private final Reach scale;
  private final int largest;
  private final List<Box> regions = new ArrayList<>();

  /** Tiles of at most {@code largest} places each. */
  public Tiling(Spool places, Reach scale, int largest) {
    this.places = places;
    this.scale = scale;
    this.largest = largest;
    if (places.size() > 0) {
      divide(places.bounds());
    }
  }

  /** The tiles, each in canonical order. Only one region's are held at a time. */
  public Stream<List<Entry>> tiles() {
    // Without the iterator between, flatMap would push a whole region through the caller's steps.
    Iterator<List<Entry>> tiles = regions.stream().flatMap(this::tilesOf).iterator();
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(tiles, Spliterator.ORDERED), false);
  }

  private void divide(Box region) {
    Box tight = new Box();
    long[] count = {0};
    places.forEachIn(
        region,
        entry -> {
          tight.include(entry.position());
          count[0]++;
        });
    if (count[0] <= IN_MEMORY || tight.isPoint()) {
      regions.add(tight);
    } else {
      tight.halves(scale).forEach(this::divide);
    }
  }

  private Stream<List<Entry>> tilesOf(Box region) {
    List<Entry> entries = new ArrayList<>();
    places.forEachIn(region, entries::add);
    entries.sort(Entry.CANONICAL);
    List<List<Entry>> tiles = new ArrayList<>();
    cut(entries, tiles);
    return tiles.stream();
  }

  private void cut(List<Entry> entries, List<List<Entry>> tiles) {
    int needed = (entries.size() + largest - 1) / largest;
    if (needed == 1) {
      tiles.add(entries.stream().sorted(Entry.CANONICAL).toList());
      return;
    }
    int wanted = (int) ((long) entries.size() * (needed / 2) / needed);
    split(entries, Entry::position, scale, wanted).forEach(part -> cut(part, tiles));
  }

  /**
   * Cuts two or more items across their widest axis, with about {@code wanted} on the lower side.
   * The cut goes between the planes of a grid, not through one.
   */
  static <T> List<List<T>> split(
      List<T> items, Function<T, Position> where, Reach scale, int wanted) {
    int axis = Box.around(items, where).widest(scale);
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingDouble(item -> Box.coordinate(where.apply(item), axis)));
    double[] values =
        sorted.stream().mapToDouble(t -> Box.coordinate(where.apply(t), axis)).toArray();
    int cut = gapNearest(values, wanted, 1e-6 * Box.radius(scale, axis));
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
