package oct.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.report.evidence.Bins;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.OffsetClasses;
import oct.spool.Entry;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/**
 * Pictures that are gathered by position, whatever the datasets' order: a bin, a line or a slice.
 */
record SortedCuts(Subjects subjects, Sorting sorting) {
  private static final int WIDEST_SLICE = 300;

  static String offsetTitle(Sorting sorting) {
    return (sorting.isTiled() ? "Inline offset (" : "Offset (") + sorting.unit() + ")";
  }

  Cut of(ViewOrder order) {
    Sight sight =
        order
            .sight()
            .ofClass(
                Math.max(0, Math.min(order.sight().traceClass(), sorting.classes().size() - 1)));
    Bin bin = binOf(order);
    int step = order.step();
    return switch (sight.kind()) {
      case SECTION, STACK -> {
        Bin moved =
            sight.alongCrossline()
                ? sorting.within((long) bin.crossline() + step, bin.inline())
                : sorting.within(bin.crossline(), (long) bin.inline() + step);
        yield line(sight.at(sorting.bins().centre(moved)), moved, order.skipsNmo());
      }
      case SLICE -> slice(sight.at(sorting.bins().centre(bin)), step);
      default -> {
        long width = sorting.bins().grid().crosslines();
        long next =
            Math.max(
                0,
                Math.min(
                    bin.inline() * width + bin.crossline() + step,
                    width * sorting.bins().grid().inlines() - 1));
        Bin moved = sorting.within(next % width, next / width);
        yield gather(sight.at(sorting.bins().centre(moved)), moved);
      }
    };
  }

  private Bin binOf(ViewOrder order) {
    Long cdp = order.cdp();
    Long inline = order.inline();
    Long crossline = order.crossline();
    Bin now =
        Optional.ofNullable(order.sight().midpoint()).map(sorting::binAt).orElse(sorting.middle());
    if (cdp != null) {
      // A's numbers are those that the user has in mind, unless it has none.
      return sorting.binAt(
          Stream.concat(subjects.a().stream(), subjects.guide().stream())
              .flatMap(dataset -> dataset.atlas().midpointOfCdp(cdp).stream())
              .findFirst()
              .orElseThrow(() -> new BadInputException("No trace has CDP " + cdp + ".")));
    }
    return sorting.numbered(
        inline == null ? sorting.bins().inlineOf(now) : inline,
        crossline == null ? sorting.bins().crosslineOf(now) : crossline);
  }

  /**
   * Regular data have a trace for each class. Others show all of A's, by azimuth and then by
   * offset.
   */
  private Cut gather(Sight sight, Bin bin) {
    String place = sorting.bins().name(bin);
    if (sorting.isRegular() || subjects.a().isEmpty()) {
      List<TraceClass> classes = sorting.classes();
      return lined(
          sight,
          place,
          true,
          Lineup.of(sorting, List.of(bin), classes),
          new View.Ruler(
              offsetTitle(sorting),
              classes.stream().map(TraceClass::offset).toList(),
              Cut.groups(classes.stream().map(TraceClass::group).toList())));
    }
    OpenDataset a = subjects.a().get();
    OffsetClasses offsets = sorting.offsets();
    List<Entry> all = sorting.entriesIn(List.of(bin), a.index()).getOrDefault(bin, List.of());
    List<Entry> entries =
        all.stream()
            .sorted(
                Comparator.<Entry>comparingInt(entry -> offsets.sectorOf(entry.position()))
                    .thenComparingDouble(entry -> offsets.offsetOf(entry.position()))
                    .thenComparingLong(Entry::number))
            .limit(FramePages.size(a.framework()))
            .toList();
    List<Trace> traces = entries.stream().map(a.read(entries)::get).toList();
    Lineup lineup = Lineup.like(sorting, traces);
    String note =
        all.isEmpty()
            ? "it has no trace here"
            : entries.size() < all.size() ? "the first of its " + all.size() + " traces" : "";
    return new Cut(
        sight,
        place,
        true,
        Optional.of(
            new View.Ruler(
                offsetTitle(sorting),
                entries.stream().map(entry -> offsets.offsetOf(entry.position())).toList(),
                Cut.groups(
                    entries.stream()
                        .map(
                            entry ->
                                TraceClass.sectorName(
                                    offsets.azimuths().get(offsets.sectorOf(entry.position())),
                                    sorting.bins(),
                                    false))
                        .toList()))),
        lineup.places().stream().map(Lineup.Place::at).toList(),
        Optional.empty(),
        dataset ->
            dataset.equals(a)
                ? new Cut.Taken(a.framework(), traces, note)
                : Cut.take(lineup, dataset));
  }

  private Cut line(Sight sight, Bin through, boolean skipsNmo) {
    Bins bins = sorting.bins();
    int most = FramePages.size(framework());
    List<Bin> line =
        sight.alongCrossline()
            ? Bins.Span.about(through.inline(), most, bins.grid().inlines())
                .indices()
                .mapToObj(i -> new Bin(through.crossline(), i))
                .toList()
            : Bins.Span.about(through.crossline(), most, bins.grid().crosslines())
                .indices()
                .mapToObj(i -> new Bin(i, through.inline()))
                .toList();
    String name =
        sight.alongCrossline()
            ? "crossline " + bins.crosslineOf(through)
            : bins.isLine() ? "the line" : "inline " + bins.inlineOf(through);
    View.Ruler axis =
        new View.Ruler(
            sight.alongCrossline() ? "Inline" : "Crossline",
            line.stream()
                .map(
                    bin ->
                        (double)
                            (sight.alongCrossline() ? bins.inlineOf(bin) : bins.crosslineOf(bin)))
                .toList(),
            List.of());
    if (sight.kind() == Sight.Kind.SECTION) {
      TraceClass kind = sorting.classes().get(sight.traceClass());
      return lined(
          sight, name + ", " + kind.words(), false, Lineup.of(sorting, line, List.of(kind)), axis);
    }
    Optional<QuickStack> stack =
        subjects
            .guide()
            .map(guide -> new QuickStack(sorting, line, guide, !skipsNmo, subjects.velocities()));
    return new Cut(
        sight,
        "stack of " + name + stack.map(own -> ", " + own.origin()).orElse(""),
        false,
        Optional.of(axis),
        line.stream()
            .map(bin -> Optional.of(new Position(bins.centre(bin), Vector2.ZERO)))
            .toList(),
        Optional.empty(),
        dataset ->
            new Cut.Taken(
                Framework.of(
                    dataset.framework().time(),
                    dataset.framework().axes(),
                    OutputHeaders.STANDARD,
                    dataset.framework().unit()),
                stack.orElseThrow().of(dataset),
                ""));
  }

  /** A large grid is shown by every few bins. */
  private Cut slice(Sight sight, int step) {
    BinGrid grid = sorting.bins().grid();
    if (!sorting.bins().isAreal()) {
      throw new BadInputException("A single line has no time slice. Choose a section.");
    }
    TimeAxis time = framework().time();
    double index =
        Optional.ofNullable(sight.time())
            .map(ms -> Math.rint(time.indexOf(ms / 1000)))
            .orElse(Math.floor(time.count() / 2.0));
    double milliseconds =
        Numbers.round(1000 * time.timeAt(Math.max(0, Math.min(index + step, time.count() - 1))), 9);
    int stride = (Math.max(grid.crosslines(), grid.inlines()) - 1) / WIDEST_SLICE + 1;
    BinGrid cells =
        new BinGrid(
            grid.origin(),
            grid.alongInline().times(stride),
            grid.acrossInline().times(stride),
            (grid.crosslines() - 1) / stride + 1,
            (grid.inlines() - 1) / stride + 1,
            1,
            1);
    TraceClass kind = sorting.classes().get(sight.traceClass());
    Lineup lineup =
        Lineup.of(
            sorting,
            IntStream.range(0, cells.crosslines() * cells.inlines())
                .mapToObj(
                    cell ->
                        new Bin(
                            cell % cells.crosslines() * stride, cell / cells.crosslines() * stride))
                .toList(),
            List.of(kind));
    return new Cut(
        sight.at(milliseconds),
        Numbers.brief("", milliseconds)
            + " ms, "
            + kind.words()
            + (stride > 1 ? ", one bin in " + stride + " each way" : ""),
        false,
        Optional.empty(),
        lineup.places().stream().map(Lineup.Place::at).toList(),
        Optional.of(cells),
        dataset -> Cut.take(lineup, dataset));
  }

  private Framework framework() {
    return subjects
        .a()
        .map(OpenDataset::framework)
        .orElseGet(() -> subjects.nodes().orElseThrow().blank());
  }

  private static Cut lined(
      Sight sight, String place, boolean isBin, Lineup lineup, View.Ruler axis) {
    return new Cut(
        sight,
        place,
        isBin,
        Optional.of(axis),
        lineup.places().stream().map(Lineup.Place::at).toList(),
        Optional.empty(),
        dataset -> Cut.take(lineup, dataset));
  }
}
