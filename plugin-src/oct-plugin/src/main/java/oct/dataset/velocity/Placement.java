package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oct.dataset.storage.Faults;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;

/**
 * Learns from the data's headers where the functions of a file lie, and whether they lie on the
 * survey at all. Memory is bounded, and the order of the traces does not change the result.
 */
public final class Placement {
  private static final int MOST_BINS = 20_000;
  private static final double TOLERANCE = 1e-4;

  private final Path file;
  private final Key key;
  private final VelocityField keyed;
  private final Area picked = new Area();
  private final Area recorded = new Area();

  /** The bins with the lowest hashes: an even sample, and the same one in any order. */
  private final TreeMap<Long, Bin> bins = new TreeMap<>();

  Placement(Path file, Key key, VelocityField keyed) {
    this.file = file;
    this.key = key;
    this.keyed = keyed;
    keyed.places().forEach(picked::include);
  }

  /** Takes note of a trace. Dead ones are ignored. */
  public void add(Header header) {
    Optional<Vector2> place = key.of(header);
    if (key == Key.NONE || !header.isLive() || place.isEmpty()) {
      return;
    }
    recorded.include(place.get());
    Optional<Position> position = header.position().filter(at -> at.isUsable() && !at.isZero());
    if (key != Key.COORDINATES && position.isPresent()) {
      bins.computeIfAbsent(Hash.of(0, place.get()), hash -> new Bin(place.get()))
          .add(position.get().midpoint());
      if (bins.size() > MOST_BINS) {
        bins.pollLastEntry();
      }
    }
  }

  /** Refuses functions that lie farther from the traces than either set is wide. */
  public void check() {
    if (recorded.x.getCount() > 0
        && picked.distanceTo(recorded) > Math.max(picked.width(), recorded.width())) {
      throw Faults.in(
          file,
          "its functions miss the data. By %s they lie at %s, and the traces at %s. Check the"
              + " columns' names, the unit, and that it belongs to this survey.",
          key.words(),
          picked.text(key),
          recorded.text(key));
    }
  }

  /** The field over midpoints, once all the traces were added. It makes the {@link #check}. */
  public VelocityField field() {
    check();
    if (key == Key.NONE || key == Key.COORDINATES) {
      return keyed;
    }
    if (bins.isEmpty()) {
      throw Faults.in(
          file,
          "no live trace has coordinates by which to place its %s numbers. Assign the geometry.",
          key.words());
    }
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    bins.values().forEach(bin -> functions.put(bin.centre(), keyed.at(bin.key).thinned(TOLERANCE)));
    return new VelocityField(functions);
  }

  /** Sums whole hundredths of the length unit, which add up the same in any order. */
  private static final class Bin {
    private final Vector2 key;
    private long x;
    private long y;
    private long traces;

    Bin(Vector2 key) {
      this.key = key;
    }

    void add(Vector2 midpoint) {
      x += Math.round(100 * midpoint.x());
      y += Math.round(100 * midpoint.y());
      traces++;
    }

    Vector2 centre() {
      return new Vector2(x / (100.0 * traces), y / (100.0 * traces));
    }
  }

  private static final class Area {
    private final DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics y = new DoubleSummaryStatistics();

    void include(Vector2 point) {
      x.accept(point.x());
      y.accept(point.y());
    }

    double width() {
      return Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    double distanceTo(Area other) {
      return Math.hypot(gap(x, other.x), gap(y, other.y));
    }

    private static double gap(DoubleSummaryStatistics a, DoubleSummaryStatistics b) {
      return Math.max(0, Math.max(a.getMin() - b.getMax(), b.getMin() - a.getMax()));
    }

    String text(Key key) {
      return key == Key.CDP_NUMBER ? text(x) : text(x) + " and " + text(y);
    }

    private static String text(DoubleSummaryStatistics range) {
      return Faults.text("%.0f to %.0f", range.getMin(), range.getMax());
    }
  }
}
