package oct.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import oct.report.evidence.Bins.Bin;
import oct.spool.Entry;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Trace;
import oct.survey.Vector2;

/** The places of a picture's traces. Each dataset shows its own nearest trace at each of them. */
record Lineup(Sorting sorting, List<Place> places) {
  /**
   * Traces that lie farther apart than this are not at one place, however their coordinates were
   * rounded.
   */
  static final double APART = 0.5;

  private static final Reach SAME = new Reach(2 * Vector2.SAME_STATION, 2 * Vector2.SAME_STATION);

  /** Only a trace in the same bin and class will do; with no class, only one at that very place. */
  record Place(Optional<Position> at, Optional<TraceClass> kind) {}

  /** The middle of each class in each bin. */
  static Lineup of(Sorting sorting, List<Bin> bins, List<TraceClass> classes) {
    return new Lineup(
        sorting,
        bins.stream()
            .flatMap(
                bin ->
                    classes.stream()
                        .map(
                            kind ->
                                new Place(
                                    Optional.of(
                                        new Position(
                                            sorting.bins().centre(bin),
                                            kind.halfOffset().apply(bin))),
                                    Optional.of(kind))))
            .toList());
  }

  /** The places of some traces. */
  static Lineup like(Sorting sorting, List<Trace> traces) {
    return new Lineup(
        sorting,
        traces.stream()
            .map(trace -> Atlas.placeOf(trace.header()))
            .map(at -> new Place(at, at.flatMap(sorting::classOf)))
            .toList());
  }

  /** A trace for each place, or a gap. */
  List<Trace> in(OpenDataset dataset) {
    Map<Bin, List<Integer>> wanted = new HashMap<>();
    for (int i = 0; i < places.size(); i++) {
      int place = i;
      places
          .get(i)
          .at
          .ifPresent(
              at ->
                  wanted
                      .computeIfAbsent(
                          sorting.bins().nearest(at.midpoint()), any -> new ArrayList<>())
                      .add(place));
    }
    Map<Integer, Entry> best = new HashMap<>();
    sorting.forEachIn(
        wanted.keySet(),
        dataset.index(),
        entry -> {
          for (int place :
              wanted.getOrDefault(sorting.bins().nearest(entry.position().midpoint()), List.of())) {
            if (takes(places.get(place), entry.position())) {
              best.merge(
                  place, entry, BinaryOperator.minBy(nearerTo(places.get(place).at.orElseThrow())));
            }
          }
        });
    Map<Entry, Trace> traces = dataset.read(best.values());
    Trace gap = TracePanel.gap(new Header(dataset.framework().headers()));
    return IntStream.range(0, places.size())
        .mapToObj(place -> Optional.ofNullable(best.get(place)).map(traces::get).orElse(gap))
        .toList();
  }

  private static boolean takes(Place place, Position trace) {
    return place
        .kind
        .map(kind -> kind.holds().test(trace))
        .orElseGet(() -> SAME.joins(place.at.orElseThrow(), trace));
  }

  private static Comparator<Entry> nearerTo(Position place) {
    return Comparator.<Entry>comparingDouble(
            entry -> Math.rint(100 * distance(place, entry.position())))
        .thenComparingDouble(entry -> Reach.EVEN.squaredShare(place, entry.position()))
        .thenComparingLong(Entry::number);
  }

  /** Over all four axes, with source and receiver swapped if that is less. */
  static double distance(Position one, Position other) {
    return Math.sqrt(Reach.EVEN.squaredShareEitherWay(one, other));
  }
}
