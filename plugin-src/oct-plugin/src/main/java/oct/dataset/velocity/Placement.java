package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import oct.Faults;
import oct.survey.Extent;
import oct.survey.Hash;
import oct.survey.HashSample;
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
  private final Extent picked = new Extent();
  private final Extent recorded = new Extent();

  private final HashSample<Bin> bins = new HashSample<>(MOST_BINS);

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
      bins.offer(Hash.of(0, place.get()), () -> new Bin(place.get()))
          .ifPresent(bin -> bin.add(position.get().midpoint()));
    }
  }

  /** Refuses functions that lie farther from the traces than either set is wide. */
  public void check() {
    if (!recorded.isEmpty()
        && picked.distanceTo(recorded)
            > Math.max(picked.span().length(), recorded.span().length())) {
      throw Faults.in(
          file,
          "its functions miss the data. By %s they lie at %s, and the traces at %s. Check the"
              + " columns' names, the unit, and that it belongs to this survey.",
          key.words(),
          text(picked),
          text(recorded));
    }
  }

  private String text(Extent extent) {
    String x = Faults.text("%.0f to %.0f", extent.low().x(), extent.high().x());
    String y = Faults.text("%.0f to %.0f", extent.low().y(), extent.high().y());
    return key == Key.CDP_NUMBER ? x : x + " and " + y;
  }

  /** The field over midpoints, once all the traces were added. It makes the {@link #check}. */
  public VelocityField field() {
    check();
    if (key == Key.NONE || key == Key.COORDINATES) {
      return keyed;
    }
    if (bins.members().isEmpty()) {
      throw Faults.in(
          file,
          "no live trace has coordinates by which to place its %s numbers. Assign the geometry.",
          key.words());
    }
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    bins.members()
        .forEach(bin -> functions.put(bin.centre(), keyed.at(bin.key).thinned(TOLERANCE)));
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
}
