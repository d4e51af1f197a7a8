package oct.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * A fair sample of a spool that depends on where its entries lie, and not on where the survey is.
 */
final class Sample {
  /** In apertures: a target with a recorded midpoint this near lies among the data. */
  private static final double AMID = 0.35;

  private static final int FEW = 24;

  private record Drawn(long lot, Entry entry) {}

  private Sample() {}

  /** At most so many entries, in a random order. */
  static List<Entry> of(Spool spool, int count) {
    return of(spool, count, any -> true);
  }

  /**
   * At most so many of the targets that lie among recorded traces. Most of a grid may be empty, and
   * its rim near the data is no fair test either, so those serve only if there are no others.
   */
  static List<Position> amid(Spool recorded, Reach aperture, Spool targets, int count) {
    Reach close = new Reach(AMID * aperture.midpoint(), aperture.halfOffset());
    List<Entry> drawn = of(targets, count, at -> recorded.hasAnyNear(at, close));
    if (drawn.size() < Math.min(FEW, targets.size())) {
      drawn = of(targets, count, at -> recorded.hasAnyNear(at, aperture));
    }
    return drawn.stream().map(Entry::position).toList();
  }

  static List<Entry> of(Spool spool, int count, Predicate<Position> wanted) {
    Vector2 corner = spool.corner();
    TreeSet<Drawn> drawn =
        new TreeSet<>(
            Comparator.comparingLong(Drawn::lot).thenComparing(Drawn::entry, Entry.CANONICAL));
    spool.forEach(
        entry -> {
          long lot = lotOf(entry.position(), corner);
          if ((drawn.size() < count || lot <= drawn.last().lot)
              && wanted.test(entry.position())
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
