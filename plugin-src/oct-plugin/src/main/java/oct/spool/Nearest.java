package oct.spool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Finds the records of a spool that lie nearest to some positions, in midpoint and half-offset
 * together.
 */
public final class Nearest {
  /** Neighbours in a gather are looked up together. A whole shot would span too much. */
  private static final int IN_A_QUERY = 8;

  /** A record, and the way to it or to its mirror image. */
  public record Neighbour(Entry entry, Position away, double distance) {}

  private final Spool spool;
  private final int count;
  private final boolean mirrors;

  /** Where the next search begins. It bears on the speed alone. */
  private double radius = 1;

  /** It finds so many for each position, if the spool has them. */
  public Nearest(Spool spool, int count, boolean mirrors) {
    this.spool = spool;
    this.count = (int) Math.min(count, spool.size());
    this.mirrors = mirrors;
  }

  /** For each position, its neighbours, the nearest first. */
  public List<List<Neighbour>> to(List<Position> positions) {
    List<List<Neighbour>> all = new ArrayList<>();
    for (int first = 0; first < positions.size(); first += IN_A_QUERY) {
      all.addAll(search(positions.subList(first, Math.min(first + IN_A_QUERY, positions.size()))));
    }
    return all;
  }

  private List<List<Neighbour>> search(List<Position> some) {
    for (; ; radius *= 1.5) {
      List<Entry> near = spool.near(some, new Reach(radius, radius));
      List<List<Neighbour>> found =
          some.stream()
              .map(
                  at ->
                      near.stream()
                          .map(entry -> neighbour(entry, at))
                          .filter(one -> one.distance <= radius)
                          .sorted(Comparator.comparingDouble(Neighbour::distance))
                          .limit(count)
                          .toList())
              .toList();
      if (found.stream().allMatch(own -> own.size() == count)) {
        radius =
            Math.max(
                1,
                1.2
                    * found.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Neighbour::distance)
                        .max()
                        .orElse(0));
        return found;
      }
    }
  }

  private Neighbour neighbour(Entry entry, Position at) {
    Position own = entry.position();
    Vector2 midpoint = own.midpoint().minus(at.midpoint());
    Vector2 halfOffset =
        own.halfOffset()
            .times(mirrors && own.halfOffset().dot(at.halfOffset()) < 0 ? -1 : 1)
            .minus(at.halfOffset());
    return new Neighbour(
        entry,
        new Position(midpoint, halfOffset),
        Math.sqrt(midpoint.dot(midpoint) + halfOffset.dot(halfOffset)));
  }
}
