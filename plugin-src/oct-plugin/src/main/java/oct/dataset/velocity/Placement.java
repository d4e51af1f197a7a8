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

  /** The other meaning that the CDPs may have, with the traces that it suits better. */
  private record Rival(PackedLines lines, Placement placement) {}

  private final Optional<Rival> rival;
  private boolean decided;

  Placement(Path file, Key key, VelocityField keyed, Optional<PackedLines> packed) {
    rival =
        packed.map(
            lines ->
                new Rival(lines, new Placement(file, Key.LINES, lines.field(), Optional.empty())));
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
    if (rival.isPresent() && rival.get().lines.suits(header)) {
      decided |= !rival.get().lines.isDoubtful(header);
      rival.get().placement.add(header);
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
    Optional<Placement> byLines = byLines();
    if (byLines.isPresent() && !(decided && recorded.isEmpty())) {
      throw Faults.in(
          file,
          "its numbers may be CDPs or line numbers, and the data's headers fit both. Begin it with"
              + " the line \"* %s\" or \"* %s\".",
          PackedLines.BY_CDP,
          PackedLines.BY_LINES);
    }
    byLines.ifPresent(Placement::check);
    checkNumbers();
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

  private Optional<Placement> byLines() {
    return rival.map(Rival::placement).filter(other -> !other.recorded.isEmpty());
  }

  /** Small numbers lie close together even when they are wrong, so distance does not show it. */
  private void checkNumbers() {
    if (key == Key.COORDINATES || recorded.isEmpty()) {
      return;
    }
    if (recorded.low().length() == 0 && recorded.high().length() == 0) {
      throw Faults.in(
          file,
          "its functions are placed by %s, and every trace has 0 there. Assign the geometry, or"
              + " place the functions by what the data do have.",
          key.words());
    }
    if (key == Key.LINES
        && keyed.places().stream()
            .allMatch(at -> !isRecorded(at) && isRecorded(new Vector2(at.y(), at.x())))) {
      throw Faults.in(
          file,
          "its inlines and crosslines look exchanged. By %s the functions lie at %s, and the traces"
              + " at %s. Give the inline first, or check the columns' names.",
          key.words(),
          text(picked),
          text(recorded));
    }
  }

  private boolean isRecorded(Vector2 place) {
    Extent point = new Extent();
    point.include(place);
    return recorded.distanceTo(point) == 0;
  }

  private String text(Extent extent) {
    String x = Faults.text("%.0f to %.0f", extent.low().x(), extent.high().x());
    String y = Faults.text("%.0f to %.0f", extent.low().y(), extent.high().y());
    return key == Key.CDP_NUMBER ? x : x + " and " + y;
  }

  /** The field over midpoints, once all the traces were added. It makes the {@link #check}. */
  public VelocityField field() {
    check();
    Optional<Placement> byLines = byLines();
    if (byLines.isPresent()) {
      return byLines.get().field();
    }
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
