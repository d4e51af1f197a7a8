package oct.targets;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Numbers;
import oct.survey.Vector2;

/**
 * The spacing of the receivers of one shot, or of the shots into one receiver, from a few such
 * gathers. Within a gather it is plain even where the spread moves from shot to shot.
 */
final class Stations {
  private static final int GATHERS = 24;
  private static final int NEAREST = 128;

  /** How many times farther across the line than along it. Skids and bends stay well under this. */
  private static final double ABREAST = 3;

  private static final Comparator<Vector2> BY_DISTANCE =
      Comparator.comparingDouble(Vector2::length)
          .thenComparingDouble(Vector2::x)
          .thenComparingDouble(Vector2::y);

  /** A station, and the steps from it to the nearest of those at the other end. */
  record Gather(Vector2 shared, NavigableSet<Vector2> steps) {}

  private final HashSample<Gather> gathers;

  Stations() {
    this(GATHERS);
  }

  Stations(int gatherCount) {
    gathers = new HashSample<>(gatherCount);
  }

  List<Gather> gathers() {
    return List.copyOf(gathers.members());
  }

  // The first few are enough for spacings, which take every pair of their stations.
  private List<NavigableSet<Vector2>> spreads() {
    return gathers.members().stream().limit(GATHERS).map(Gather::steps).toList();
  }

  /** Takes a trace: the station that its gather shares, and the one at its other end. */
  void include(Vector2 shared, Vector2 other) {
    // Rounding joins what the conversion to midpoint and half-offset has parted.
    Vector2 fine = new Vector2(Math.rint(shared.x() * 64), Math.rint(shared.y() * 64));
    gathers
        .offer(Hash.of(0, fine), () -> new Gather(fine.times(1.0 / 64), new TreeSet<>(BY_DISTANCE)))
        .map(Gather::steps)
        .ifPresent(
            gather -> {
              if (gather.add(other.minus(shared)) && gather.size() > NEAREST) {
                gather.pollLast();
              }
            });
  }

  /** The steps that run in a direction, either way. */
  static Predicate<Vector2> running(Vector2 direction) {
    return step -> Math.abs(step.dot(direction)) > 0.9 * step.length();
  }

  /** The usual step to the nearest station among the steps that count. */
  OptionalDouble spacing(Predicate<Vector2> counts) {
    double[] steps =
        spreads().stream()
            .flatMapToDouble(
                gather -> gather.stream().mapToDouble(from -> nearest(from, gather, counts)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return OptionalDouble.empty();
    }
    double median = steps[(steps.length - 1) / 2];
    long alike = Arrays.stream(steps).filter(s -> Math.abs(s / median - 1) < 0.002).count();
    // Pegged stations deserve their exact interval, and scattered ones a round number.
    return OptionalDouble.of(Numbers.round(median, 3 * alike > steps.length ? 3 : 2));
  }

  private static double nearest(
      Vector2 from, NavigableSet<Vector2> gather, Predicate<Vector2> counts) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Vector2 to : gather) {
      Vector2 step = to.minus(from);
      if (step.length() > 0.01 && counts.test(step)) {
        nearest = Math.min(nearest, step.length());
      }
    }
    return nearest;
  }

  /** Whether most stations have another of their gather abreast, as in a spread of streamers. */
  boolean lieAbreast(Vector2 lengthwise, double leastApart) {
    return lieAbreast(spreads(), lengthwise, leastApart);
  }

  /**
   * Whether most stations have another of their group across the line, and so far away at least.
   */
  static boolean lieAbreast(
      Collection<? extends Set<Vector2>> groups, Vector2 lengthwise, double leastApart) {
    long all = 0;
    long abreast = 0;
    for (Set<Vector2> group : groups) {
      for (Vector2 from : group) {
        all++;
        abreast +=
            group.stream()
                    .map(to -> to.minus(from).along(lengthwise))
                    .anyMatch(
                        step ->
                            Math.abs(step.y())
                                >= Math.max(leastApart, ABREAST * Math.abs(step.x())))
                ? 1
                : 0;
      }
    }
    return 2 * abreast > all;
  }
}
