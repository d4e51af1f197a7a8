package oct.modules.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import oct.modules.spool.Entry;
import oct.modules.spool.Spool;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * A fair sample of a spool that depends on where its entries lie, and not on where the survey is.
 */
final class Sample {
  private record Drawn(long lot, Entry entry) {}

  private Sample() {}

  /** At most so many entries, in a random order. */
  static List<Entry> of(Spool spool, int count) {
    Vector2 corner = spool.corner();
    TreeSet<Drawn> drawn =
        new TreeSet<>(
            Comparator.comparingLong(Drawn::lot).thenComparing(Drawn::entry, Entry.CANONICAL));
    spool.forEach(
        entry -> {
          long lot = lotOf(entry.position(), corner);
          if ((drawn.size() < count || lot <= drawn.last().lot)
              && drawn.add(new Drawn(lot, entry))
              && drawn.size() > count) {
            drawn.pollLast();
          }
        });
    return drawn.stream().map(Drawn::entry).toList();
  }

  // A sum, so that swapping sources and receivers draws the same.
  static long lotOf(Position trace, Vector2 corner) {
    return lotOf(trace.source(), corner) + lotOf(trace.receiver(), corner);
  }

  static long lotOf(Vector2 station, Vector2 corner) {
    return Hash.of(0, station.minus(corner).asStation());
  }
}
