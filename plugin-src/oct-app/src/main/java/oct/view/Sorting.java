package oct.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.qc.Reservoir;
import oct.report.evidence.Bins;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.OffsetClasses;
import oct.report.evidence.OutputBins;
import oct.report.evidence.Spot;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The bins and the classes by which the traces of two datasets are laid side by side.
 *
 * @param isRegular whether each bin has one trace in each class
 */
record Sorting(
    Bins bins,
    OffsetClasses offsets,
    List<TraceClass> classes,
    boolean isRegular,
    boolean isTiled,
    String unit) {
  private static final int MOST_OFFSETS = 512;

  /** Those of a dataset, from a sample of its traces. */
  static Sorting of(Framework dataset, Reservoir<Spot> spots) {
    List<Position> places = spots.kept().stream().map(Spot::position).toList();
    Bins bins = OutputBins.of(dataset, spots.kept(), Optional.empty(), places);
    OffsetClasses offsets = OffsetClasses.of(places, bins);
    String unit = dataset.unit().symbol();
    boolean isRegular = isRegular(places, spots.seen(), bins);
    Optional<List<TraceClass>> tiles =
        isRegular ? TraceClass.tiles(places, bins, unit) : Optional.empty();
    List<TraceClass> classes =
        tiles.orElseGet(
            () ->
                isRegular && hasRecordedAzimuths(places, bins, offsets)
                    ? TraceClass.atAnyAzimuth(places, bins, unit)
                    : TraceClass.radial(offsets, bins, isRegular, unit));
    List<TraceClass> filled =
        classes.stream().filter(one -> places.stream().anyMatch(one.holds())).toList();
    return new Sorting(
        bins, offsets, filled.isEmpty() ? classes : filled, isRegular, tiles.isPresent(), unit);
  }

  private static boolean isRegular(List<Position> sample, long traces, Bins bins) {
    double near = 0.1 * bins.grid().alongInline().length();
    long centred =
        sample.stream()
            .filter(
                at ->
                    bins.of(at)
                        .filter(bin -> bins.centre(bin).distanceTo(at.midpoint()) < near)
                        .isPresent())
            .count();

    int offsets = TraceClass.distinct(sample.stream().mapToDouble(Position::offset)).length;
    // Shots on a grid have centred midpoints too, but not the same offsets in every bin.
    Map<Bin, Long> folds =
        sample.stream()
            .collect(
                Collectors.groupingBy(at -> bins.nearest(at.midpoint()), Collectors.counting()));
    boolean isEven = sample.size() < traces || Set.copyOf(folds.values()).size() == 1;
    return centred >= 0.95 * sample.size()
        && isEven
        && offsets <= MOST_OFFSETS
        && traces >= 0.9 * offsets * folds.size();
  }

  /** Whether the azimuths vary, although no bin has one offset twice. */
  private static boolean hasRecordedAzimuths(
      List<Position> sample, Bins bins, OffsetClasses offsets) {
    return offsets.azimuths().size() > 1
        && sample.stream()
                .map(at -> List.of(bins.nearest(at.midpoint()), Math.round(at.offset())))
                .distinct()
                .count()
            == sample.size();
  }

  /** The bin of the grid that is nearest to a point. */
  Bin binAt(Vector2 midpoint) {
    Bin nearest = bins.nearest(midpoint);
    return within(nearest.crossline(), nearest.inline());
  }

  Bin within(long crossline, long inline) {
    return new Bin(
        (int) Math.max(0, Math.min(crossline, bins.grid().crosslines() - 1)),
        (int) Math.max(0, Math.min(inline, bins.grid().inlines() - 1)));
  }

  Bin middle() {
    return new Bin(bins.grid().crosslines() / 2, bins.grid().inlines() / 2);
  }

  /** The bin with those line numbers. */
  Bin numbered(long inline, long crossline) {
    Binning binning = bins.binning();
    Bin bin =
        within(
            (crossline - bins.grid().firstCrossline()) / binning.crosslineStep(),
            (inline - bins.grid().firstInline()) / binning.inlineStep());
    if (bins.inlineOf(bin) != inline || bins.crosslineOf(bin) != crossline) {
      throw new BadInputException(
          "There is no bin at inline "
              + inline
              + ", crossline "
              + crossline
              + ". The grid has "
              + binning.lines()
              + ".");
    }
    return bin;
  }

  /** The class of a trace. One that lies in two, by reciprocity, has the one on its own side. */
  Optional<TraceClass> classOf(Position trace) {
    Bin bin = bins.nearest(trace.midpoint());
    Bin inside = within(bin.crossline(), bin.inline());
    return classes.stream()
        .filter(one -> one.holds().test(trace))
        .min(
            Comparator.comparingDouble(
                one -> one.halfOffset().apply(inside).distanceTo(trace.halfOffset())));
  }

  /** Visits at least those entries of an index that lie in some bins. */
  void forEachIn(Collection<Bin> wanted, Spool index, Consumer<Entry> visitor) {
    Extent range = new Extent();
    wanted.forEach(bin -> range.include(new Vector2(bin.crossline(), bin.inline())));
    index.forEachAmong(
        box -> !range.isEmpty() && (bins.isLine() || indicesOf(box).distanceTo(range) < 1),
        visitor);
  }

  private Extent indicesOf(Extent box) {
    Extent indices = new Extent();
    for (Vector2 x : List.of(box.low(), box.high())) {
      for (Vector2 y : List.of(box.low(), box.high())) {
        indices.include(bins.grid().indicesOf(new Vector2(x.x(), y.y())));
      }
    }
    return indices;
  }

  /** The live traces in some bins, bin by bin. */
  Map<Bin, List<Entry>> entriesIn(Collection<Bin> wanted, Spool index) {
    Map<Bin, List<Entry>> found = new HashMap<>();
    wanted.forEach(bin -> found.put(bin, new ArrayList<>()));
    forEachIn(
        wanted,
        index,
        entry ->
            Optional.ofNullable(found.get(bins.nearest(entry.position().midpoint())))
                .ifPresent(some -> some.add(entry)));
    return found;
  }
}
