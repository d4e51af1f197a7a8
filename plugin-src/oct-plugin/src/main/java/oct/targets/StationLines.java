package oct.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Vector2;

/**
 * The lines that some stations lie on, as their coordinates show them.
 *
 * @param along the unit vector of the lines
 * @param interval from one station to the next; infinite if there is only one
 * @param lineInterval from one line to the next; infinite if there is only one
 */
record StationLines(Vector2 along, double interval, double lineInterval) {
  private static final int SAMPLED = 200;

  /** In usual intervals. A wider gap is an obstacle or the survey's edge, and is left open. */
  private static final double WIDEST_GAP = 4.5;

  /** A station, with the recorded ones that it was put between. A recorded one has only itself. */
  record Peg(Vector2 place, List<Vector2> parents) {
    Peg(Vector2 recorded) {
      this(recorded, List.of(recorded));
    }
  }

  /** On a square grid, the lines are taken to run nearest to that direction. */
  static StationLines of(List<Vector2> stations, Vector2 ifSquare) {
    List<Vector2> some =
        IntStream.range(0, Math.min(SAMPLED, stations.size()))
            .mapToObj(
                i ->
                    stations.get(
                        (int) ((long) i * stations.size() / Math.min(SAMPLED, stations.size()))))
            .toList();
    // Four times the angle is the same for all four neighbours on a square grid.
    Vector2 turns =
        some.stream()
            .flatMap(from -> nearest(from, stations, step -> true).stream())
            .map(step -> Vector2.towards(4 * step.azimuth()))
            .reduce(Vector2.ZERO, Vector2::plus);
    Vector2 axis = Vector2.towards(Math.rint(100 * turns.azimuth() / 4) / 100);
    double one =
        usual(some, stations, step -> Math.abs(step.dot(axis)) >= Math.abs(step.dot(axis.left())));
    double other =
        usual(some, stations, step -> Math.abs(step.dot(axis)) < Math.abs(step.dot(axis.left())));
    boolean isSquare = Math.abs(Math.log(one / other)) < 0.1;
    Vector2 line =
        (isSquare
                ? Math.abs(ifSquare.dot(axis)) >= Math.abs(ifSquare.dot(axis.left()))
                : one < other)
            ? axis
            : axis.left();
    Vector2 along = line.x() + line.y() < -1e-9 ? line.times(-1) : line;
    double interval = Math.min(one, other);
    return new StationLines(
        along,
        interval,
        usual(
            some,
            stations,
            step ->
                Math.abs(step.dot(along)) <= 0.75 * interval
                    && Math.abs(step.dot(along.left()))
                        > Math.max(0.6 * interval, 2 * Math.abs(step.dot(along)))));
  }

  /** The median step to the nearest station that counts. */
  private static double usual(List<Vector2> some, List<Vector2> all, Predicate<Vector2> counts) {
    return some.stream()
        .mapToDouble(
            from ->
                nearest(from, all, counts).map(Vector2::length).orElse(Double.POSITIVE_INFINITY))
        .sorted()
        .toArray()[some.size() / 2];
  }

  private static Optional<Vector2> nearest(
      Vector2 from, List<Vector2> all, Predicate<Vector2> counts) {
    return all.stream()
        .map(to -> to.minus(from))
        .filter(step -> step.length() > Vector2.SAME_STATION && counts.test(step))
        .min(Comparator.comparingDouble(Vector2::length));
  }

  /** The stations, so many times as dense along the lines and across them, line by line. */
  List<Peg> denser(List<Vector2> stations, int alongLines, int acrossLines) {
    List<Peg> pegs = stations.stream().map(Peg::new).toList();
    // Across first, so that the new lines have the recorded interval when they are made denser.
    pegs =
        between(
            pegs,
            acrossLines,
            0.75 * interval,
            step -> step.y() / lineInterval,
            step -> step.y() > 0.6 * lineInterval);
    pegs =
        between(
            pegs,
            alongLines,
            WIDEST_GAP * interval,
            step -> step.length() / interval,
            step ->
                step.x() > Vector2.SAME_STATION
                    && Math.abs(step.y()) < Math.min(2 * step.x(), lineInterval / acrossLines / 2));
    Vector2 first = stations.get(0);
    double apart = lineInterval / acrossLines;
    return pegs.stream()
        .sorted(
            Comparator.comparingLong(
                    (Peg peg) -> Math.round(peg.place.minus(first).dot(along.left()) / apart))
                .thenComparingDouble(peg -> peg.place.dot(along)))
        .toList();
  }

  /**
   * Puts new pegs between each and its nearest follower, which lies within so far along the line.
   */
  private List<Peg> between(
      List<Peg> pegs,
      int factor,
      double within,
      ToDoubleFunction<Vector2> intervals,
      Predicate<Vector2> follows) {
    if (factor == 1) {
      return pegs;
    }
    List<Peg> sorted =
        pegs.stream().sorted(Comparator.comparingDouble(peg -> peg.place.dot(along))).toList();
    List<Peg> all = new ArrayList<>(sorted);
    int first = 0;
    int end = 0;
    for (Peg peg : sorted) {
      while (peg.place.minus(sorted.get(first).place).dot(along) > within) {
        first++;
      }
      while (end < sorted.size() && sorted.get(end).place.minus(peg.place).dot(along) <= within) {
        end++;
      }
      Function<Peg, Vector2> stepTo = other -> other.place.minus(peg.place).along(along);
      sorted.subList(first, end).stream()
          .filter(other -> follows.test(stepTo.apply(other)))
          .min(Comparator.comparingDouble(other -> stepTo.apply(other).length()))
          .ifPresent(
              next -> {
                double gap = intervals.applyAsDouble(stepTo.apply(next));
                long parts = gap > WIDEST_GAP ? 1 : Math.round(Math.rint(gap) * factor);
                List<Vector2> parents =
                    Stream.concat(peg.parents.stream(), next.parents.stream()).distinct().toList();
                for (int part = 1; part < parts; part++) {
                  all.add(
                      new Peg(
                          peg.place.plus(next.place.minus(peg.place).times((double) part / parts)),
                          parents));
                }
              });
    }
    return all;
  }
}
