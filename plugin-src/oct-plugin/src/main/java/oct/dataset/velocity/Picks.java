package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import oct.Faults;
import oct.survey.BinGrid;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;

/**
 * The functions of a file, by their places in the plane of its key.
 *
 * @param packed what its CDPs may be instead
 */
record Picks(
    Key key,
    Map<Vector2, VelocityFunction> functions,
    VelocityKind kind,
    Optional<PackedLines> packed) {
  static final int MOST_FUNCTIONS = 100_000;
  static final int MOST_PICKS = 2_000_000;
  static final double FARTHEST = 1e12;

  /** Slower than any wave in the ground in m/s, and faster than any in km/s or kft/s. */
  private static final double SLOWEST = 30;

  private static final double FASTEST = 100_000;

  Picks(Key key, Map<Vector2, VelocityFunction> functions, VelocityKind kind) {
    this(key, functions, kind, Optional.empty());
  }

  Picks or(PackedLines other) {
    return new Picks(key, functions, kind, Optional.of(other));
  }

  /** The same picks by their coordinates, if they are by line numbers. */
  Picks on(BinGrid grid) {
    if (key != Key.LINES) {
      return this;
    }
    Map<Vector2, VelocityFunction> placed = new HashMap<>();
    functions.forEach(
        (lines, function) ->
            placed.put(
                grid.centre(lines.x() - grid.firstCrossline(), lines.y() - grid.firstInline()),
                function));
    return new Picks(Key.COORDINATES, placed, kind);
  }

  /** Refuses what cannot be a velocity in metres or feet a second. */
  static void checkVelocity(Path file, String place, double velocity, String adviceForKilometres) {
    if (velocity >= SLOWEST && velocity <= FASTEST) {
      return;
    }
    throw Faults.in(
        file,
        velocity > 0 && velocity < SLOWEST
            ? "%s: a velocity of %s is too slow, and looks like km/s. " + adviceForKilometres
            : "%s: %s is not a velocity from 30 to 100000. Check that this is the right file, and"
                + " mend the value.",
        place,
        Faults.plain(velocity));
  }
}
