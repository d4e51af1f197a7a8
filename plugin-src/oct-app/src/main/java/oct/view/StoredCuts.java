package oct.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.survey.HeaderField;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;

/** Pictures of the traces of A as they are stored: a frame, or a record. B follows them. */
record StoredCuts(Subjects subjects, OpenDataset a) {
  private static final List<Map.Entry<HeaderField, String>> NAMING_WORDS =
      List.of(
          Map.entry(StandardHeaders.ILINE_NO, "inline"),
          Map.entry(StandardHeaders.XLINE_NO, "crossline"),
          Map.entry(StandardHeaders.CDP, "CDP"),
          Map.entry(StandardHeaders.FFID, "record"));

  Cut frame(Sight sight, int step, boolean backwards) {
    FramePages pages = new FramePages(a);
    long wanted =
        Optional.ofNullable(sight.anchor())
            .filter(any -> a.atlas().hasCoordinates())
            .map(pages::holding)
            .orElse(sight.gather());
    long page = pages.filledFrom(wanted + step, backwards ? -1 : 1);
    List<Trace> traces = pages.traces(page);
    return of(
        sight.at(page, null, traces),
        traces,
        other -> {
          FramePages theirs = new FramePages(other);
          Optional<List<Trace>> same =
              Optional.of(theirs)
                  .filter(any -> theirs.count() == pages.count())
                  .map(any -> theirs.traces(page))
                  .filter(read -> read.size() == traces.size());
          if (same.isEmpty()) {
            throw new BadInputException(
                "Without coordinates in both, "
                    + other.name()
                    + " can only be shown beside a dataset of the same shape.");
          }
          return same.get();
        });
  }

  /** A large record has several pages, and a step goes through those first. */
  Cut record(Sight sight, int step) {
    NavigableSet<Long> numbers = a.atlas().records();
    if (numbers.isEmpty()) {
      throw new BadInputException(a.name() + " has no record numbers (FFID).");
    }
    long number = Objects.requireNonNullElse(sight.record(), numbers.first());
    if (!numbers.contains(number)) {
      throw new BadInputException(
          a.name()
              + " has no record "
              + number
              + ". Its records run from "
              + numbers.first()
              + " to "
              + numbers.last()
              + ".");
    }
    int size = FramePages.size(a.framework());
    long page = Math.max(0, sight.gather()) + step;
    List<Trace> traces =
        page < 0 || Math.abs(step) > 1 ? List.of() : a.atlas().record(number, page * size, size);
    if (traces.isEmpty()) {
      number =
          (step < 0 ? numbers.headSet(number, true).descendingSet() : numbers.tailSet(number, true))
              .stream()
                  .limit(Math.abs((long) step) + 1)
                  .reduce((earlier, later) -> later)
                  .orElseThrow();
      page = 0;
      traces = a.atlas().record(number, 0, size);
    }
    return of(
        sight.at(page, number, traces),
        traces,
        other -> {
          throw new BadInputException(
              "Without coordinates in both, a record of "
                  + other.name()
                  + " cannot be matched to this one.");
        });
  }

  private Cut of(Sight sight, List<Trace> traces, Function<OpenDataset, List<Trace>> byOrder) {
    Optional<Sorting> sorting =
        Optional.of(a)
            .filter(
                own ->
                    (own.isCharted() || subjects.b().isPresent()) && own.atlas().hasCoordinates())
            .map(any -> subjects.sorting());
    Optional<Lineup> lineup = sorting.map(known -> Lineup.like(known, traces));
    boolean isBin = lineup.filter(StoredCuts::isOneBin).isPresent();
    List<String> words = new ArrayList<>(namesOf(traces));
    lineup
        .filter(known -> !isBin && known.sorting().isRegular())
        .flatMap(StoredCuts::onlyClass)
        .ifPresent(kind -> words.add(kind.name()));
    return new Cut(
        sight,
        String.join(", ", words),
        isBin,
        lineup.filter(known -> isBin && known.sorting().isRegular()).flatMap(StoredCuts::rulerOf),
        traces.stream().map(trace -> Atlas.placeOf(trace.header())).toList(),
        Optional.empty(),
        dataset -> {
          if (dataset.equals(a)) {
            return new Cut.Taken(a.framework(), traces, "");
          }
          return lineup.isPresent() && dataset.atlas().hasCoordinates()
              ? Cut.take(lineup.get(), dataset)
              : new Cut.Taken(
                  dataset.framework(),
                  byOrder.apply(dataset),
                  "paired by order alone, for lack of coordinates");
        });
  }

  private static boolean isOneBin(Lineup lineup) {
    return lineup.places().stream()
            .map(place -> place.at().map(at -> lineup.sorting().bins().nearest(at.midpoint())))
            .distinct()
            .count()
        == 1;
  }

  private static Optional<TraceClass> onlyClass(Lineup lineup) {
    List<Optional<TraceClass>> kinds =
        lineup.places().stream().map(Lineup.Place::kind).distinct().toList();
    return kinds.size() == 1 ? kinds.get(0) : Optional.empty();
  }

  /** A zero offset has no azimuth, and goes with the trace after it. */
  private static Optional<View.Ruler> rulerOf(Lineup lineup) {
    List<Lineup.Place> places = lineup.places();
    if (places.stream().anyMatch(place -> place.kind().isEmpty())) {
      return Optional.empty();
    }
    List<TraceClass> kinds = places.stream().map(place -> place.kind().orElseThrow()).toList();
    IntPredicate isZero =
        i ->
            !lineup.sorting().isTiled()
                && places.get(i).at().orElseThrow().offset() < Vector2.SAME_STATION;
    return Optional.of(
        new View.Ruler(
            SortedCuts.offsetTitle(lineup.sorting()),
            kinds.stream().map(TraceClass::offset).toList(),
            Cut.groups(
                IntStream.range(0, kinds.size())
                    .mapToObj(
                        i ->
                            kinds
                                .get(
                                    !isZero.test(i)
                                        ? i
                                        : i + 1 < kinds.size() ? i + 1 : Math.max(0, i - 1))
                                .group())
                    .toList())));
  }

  /** The words that are the same all through some traces. */
  private static List<String> namesOf(List<Trace> traces) {
    List<String> names = new ArrayList<>();
    NAMING_WORDS.forEach(
        word -> {
          long[] values =
              traces.stream()
                  .mapToLong(trace -> (long) trace.header().get(word.getKey()))
                  .distinct()
                  .toArray();
          if (values.length == 1 && values[0] != 0) {
            names.add(word.getValue() + " " + values[0]);
          }
        });
    return names;
  }
}
