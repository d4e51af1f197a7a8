package oct.ui;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import oct.spool.Entry;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * The recorded traces on which the previews of one gather are scored. They are kept from the flows,
 * and depend on the data and the gather alone, so that any two previews of it can be compared.
 *
 * @param scored those nearest to the gather
 * @param shots the sources whose other traces are kept out too, since they would make the test too
 *     easy
 */
record WithheldTraces(Set<Position> scored, Set<Vector2> shots) {
  private static final int CANDIDATES = 1000;
  private static final int NEAREST = 300;
  private static final int ENOUGH = 32;

  /** At most one shot or trace in so many is withheld. */
  private static final int ONE_IN = 8;

  /** From the recorded traces about a gather, in the order of their midpoints' distance. */
  static WithheldTraces among(List<Entry> near, List<Position> gather) {
    Map<Position, Double> distances = new LinkedHashMap<>();
    near.stream()
        .limit(CANDIDATES)
        .map(Entry::position)
        .forEach(
            at ->
                distances.put(
                    at,
                    gather.stream()
                        .mapToDouble(slot -> Reach.EVEN.squaredShareEitherWay(slot, at))
                        .min()
                        .orElseThrow()));
    List<Position> nearest =
        distances.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(NEAREST)
            .map(Map.Entry::getKey)
            .toList();
    List<Vector2> sources =
        nearest.stream()
            .map(at -> at.source().asStation())
            .distinct()
            .sorted(Comparator.comparingLong(source -> Hash.of(0, source)))
            .toList();
    if (sources.size() < ONE_IN) {
      return new WithheldTraces(
          nearest.stream()
              .sorted(Comparator.comparingLong(at -> Hash.of(0, at)))
              .limit(Math.min(ENOUGH, nearest.size() / ONE_IN))
              .collect(Collectors.toSet()),
          Set.of());
    }
    WithheldTraces chosen = new WithheldTraces(new HashSet<>(), new HashSet<>());
    for (int i = 0; i < sources.size() / ONE_IN && chosen.scored.size() < ENOUGH; i++) {
      chosen.shots.add(sources.get(i));
      nearest.stream().filter(chosen::holds).forEach(chosen.scored::add);
    }
    return chosen;
  }

  boolean holds(Position trace) {
    return isScored(trace) || shots.contains(trace.source().asStation());
  }

  /** The index holds no negative zeros. */
  boolean isScored(Position trace) {
    return scored.contains(
        new Position(trace.midpoint().plus(Vector2.ZERO), trace.halfOffset().plus(Vector2.ZERO)));
  }
}
