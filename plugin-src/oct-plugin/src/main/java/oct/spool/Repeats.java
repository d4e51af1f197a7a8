package oct.spool;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.survey.Polarity;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/** Finds the traces that were recorded twice at one place, with opposite polarities. */
final class Repeats {
  /** A repeat is this much nearer than the usual neighbours, so no wave can turn over between. */
  private static final double NEARER = 0.15;

  /** The usual neighbour is this far down the list, since a trace may have several repeats. */
  private static final int USUAL = 4;

  /** The most neighbours that are compared with each other. */
  private static final int ABREAST = 256;

  /** Two traces that cancel, by their places in the input. */
  record Pair(long one, long other) {}

  private final Function<Entry, float[]> samplesOf;
  private long count;
  private @Nullable Pair first;

  Repeats(Spool traces, Function<Entry, float[]> samplesOf) {
    this.samplesOf = samplesOf;
    traces.forEachCluster(
        cluster -> {
          for (int from = 0; from < cluster.size(); from += ABREAST) {
            examine(cluster.subList(from, Math.min(cluster.size(), from + ABREAST)));
          }
        });
  }

  /** How many pairs have opposite polarities. */
  long reversed() {
    return count;
  }

  Optional<Pair> first() {
    return Optional.ofNullable(first);
  }

  private void examine(List<Entry> near) {
    double[] at =
        near.stream()
            .flatMapToDouble(entry -> IntStream.range(0, Box.AXES).mapToDouble(entry::along))
            .toArray();
    double[] least = new double[USUAL];
    for (int i = 0; i < near.size(); i++) {
      int nearest = nearest(at, i, least);
      double usual = Double.isFinite(least[USUAL - 1]) ? least[USUAL - 1] : 0;
      if (nearest > i
          && least[0]
              <= Math.max(NEARER * NEARER * usual, Vector2.SAME_STATION * Vector2.SAME_STATION)) {
        compare(near.get(i), near.get(nearest));
      }
    }
  }

  /** The nearest of the other points. It sets the least squared distances, in order. */
  private static int nearest(double[] at, int point, double[] least) {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int nearest = point;
    for (int other = 0; other < at.length / Box.AXES; other++) {
      double distance2 = 0;
      for (int axis = 0; axis < Box.AXES && distance2 < least[USUAL - 1]; axis++) {
        double step = at[Box.AXES * other + axis] - at[Box.AXES * point + axis];
        distance2 += step * step;
      }
      if (other != point && distance2 < least[USUAL - 1]) {
        nearest = distance2 < least[0] ? other : nearest;
        least[USUAL - 1] = distance2;
        Arrays.sort(least);
      }
    }
    return nearest;
  }

  private void compare(Entry one, Entry other) {
    if (Polarity.areOpposite(samplesOf.apply(one), samplesOf.apply(other))) {
      count++;
      Pair pair =
          new Pair(Math.min(one.number(), other.number()), Math.max(one.number(), other.number()));
      first = first == null || pair.one < first.one ? pair : first;
    }
  }
}
