package oct.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Makes the pictures of some datasets. It and they are for one thread at a time. */
public record Viewer(Subjects subjects) {
  /** The map of a dataset with more traces waits until it is asked for. */
  private static final double MANY_TRACES = 5e6;

  public View view(ViewOrder order) {
    Cut cut = cutOf(order);
    Optional<Cut.Taken> a = subjects.a().map(cut.taker());
    List<View.Side> sides = new ArrayList<>();
    Optional<View.Side> difference = Optional.empty();
    a.ifPresent(taken -> sides.add(side(subjects.a().orElseThrow(), taken, cut, order)));
    if (a.isPresent() && subjects.b().isPresent()) {
      try {
        OpenDataset other = opened(subjects.b().get(), a.get().framework());
        Cut.Taken b = cut.taker().apply(other);
        sides.add(side(other, b, cut, order));
        difference =
            order.difference() ? Optional.of(difference(a.get(), b, cut, order)) : difference;
      } catch (BadInputException e) {
        sides.add(View.Side.failed(String.valueOf(e.getMessage())));
      }
    }
    boolean isSorted = cut.sight().kind().compareTo(Sight.Kind.BIN) > 0;
    return new View(
        cut.sight(),
        subjects.a().map(own -> new FramePages(own).count()).orElse(0L),
        cut.place(),
        cut.isBin(),
        isSorted ? subjects.sorting().classes().stream().map(TraceClass::name).toList() : List.of(),
        cut.axis().orElse(null),
        sides,
        difference.orElse(null),
        subjects.nodes().map(nodes -> overlay(nodes, cut, order)).orElse(null),
        subjects.a().filter(own -> !own.isCharted() && own.slots() > MANY_TRACES).isPresent());
  }

  /** A frame of A as it is stored, and what B has at the places of its traces. */
  public List<GatherPage> frame(long number, boolean backwards) {
    OpenDataset a = subjects.a().orElseThrow();
    Cut cut =
        new StoredCuts(subjects, a)
            .frame(
                new Sight(Sight.Kind.FRAME, number, null, null, null, false, 0, null),
                0,
                backwards);
    return Stream.concat(Stream.of(a), subjects.b().map(Supplier::get).stream())
        .map(
            dataset -> {
              Cut.Taken taken = cut.taker().apply(dataset);
              return new GatherPage(
                  cut.sight().gather(),
                  new FramePages(dataset).count(),
                  dataset.reader().format(),
                  dataset.reader().warnings(),
                  taken.note(),
                  TracePanel.of(taken.framework(), taken.traces()));
            })
        .toList();
  }

  /** The map of A or of B, or else of the parameters. */
  public MapPicture map(Quantity quantity, boolean ofB) {
    if (quantity.isStationTerm()) {
      return quantity.of(
          subjects
              .nodes()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "The station terms are kept with the parameters. Choose those as P."))
              .parameters);
    }
    Sorting sorting = subjects.sorting();
    if (subjects.a().isEmpty()) {
      Nodes nodes = subjects.nodes().orElseThrow();
      if (quantity != Quantity.FOLD) {
        throw new BadInputException("That is a map of seismic data. Choose some as A.");
      }
      return Quantity.counts(
          "Nodes in a bin",
          FoldMap.of(nodes.index(), sorting.bins().grid(), sorting.bins().grid()),
          sorting.unit());
    }
    OpenDataset dataset =
        subjects.b().filter(any -> ofB).map(Supplier::get).orElse(subjects.a().get());
    if (!dataset.atlas().hasCoordinates()) {
      throw new BadInputException(dataset.name() + " has no coordinates, and so no map.");
    }
    return quantity.of(dataset, sorting);
  }

  private Cut cutOf(ViewOrder order) {
    Sight sight = order.sight();
    subjects.a().ifPresent(Viewer::requireTraces);
    if (sight.kind().compareTo(Sight.Kind.BIN) >= 0) {
      return new SortedCuts(subjects, subjects.sorting()).of(order);
    }
    StoredCuts stored =
        new StoredCuts(
            subjects,
            subjects
                .a()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "Parameters alone have no stored gathers. Choose a CMP gather or a section.")));
    return sight.kind() == Sight.Kind.FRAME
        ? stored.frame(sight, order.step(), order.step() < 0)
        : stored.record(sight, order.step());
  }

  private static void requireTraces(OpenDataset dataset) {
    if (dataset.isParameters()) {
      throw new BadInputException(
          dataset.name() + " holds parameters. Choose it as P, to draw them over the data.");
    }
  }

  private static OpenDataset opened(Supplier<OpenDataset> b, Framework a) {
    OpenDataset other = b.get();
    requireTraces(other);
    if (other.framework().unit() != a.unit()) {
      throw new BadInputException(
          other.name()
              + " has its lengths in "
              + other.framework().unit().symbol()
              + ", and A in "
              + a.unit().symbol()
              + ".");
    }
    return other;
  }

  private static View.Side side(OpenDataset dataset, Cut.Taken taken, Cut cut, ViewOrder order) {
    return drawn(
        dataset.reader().format(),
        dataset.reader().warnings(),
        new Cut.Taken(
            taken.framework(),
            order.display().apply(taken.traces(), taken.framework().time()),
            taken.note()),
        cut,
        order);
  }

  private static View.Side difference(Cut.Taken a, Cut.Taken b, Cut cut, ViewOrder order) {
    String note =
        IntStream.range(0, a.traces().size())
                .anyMatch(i -> liesApart(a.traces().get(i), b.traces().get(i)))
            ? "their traces lie apart, so it holds moveout too"
            : "";
    return drawn(
        "",
        List.of(),
        new Cut.Taken(
            a.framework(),
            order
                .display()
                .difference(a.traces(), a.framework().time(), b.traces(), b.framework().time()),
            note),
        cut,
        order);
  }

  private static boolean liesApart(Trace one, Trace other) {
    return TracePanel.isLive(one)
        && TracePanel.isLive(other)
        && Atlas.placeOf(one.header())
            .flatMap(
                at ->
                    Atlas.placeOf(other.header())
                        .map(theirs -> Lineup.distance(at, theirs) > Lineup.APART))
            .orElse(false);
  }

  private static View.Side drawn(
      String format, List<String> warnings, Cut.Taken shown, Cut cut, ViewOrder order) {
    TimeAxis time = shown.framework().time();
    if (cut.cells().isPresent()) {
      // An empty cell is NaN, so infinity marks a sample that is no number.
      List<float[]> traces =
          shown.traces().stream()
              .map(trace -> TracePanel.isLive(trace) ? trace.samples() : new float[0])
              .toList();
      return new View.Side(
          format,
          warnings,
          shown.note(),
          "",
          null,
          slice("Amplitude", shown.framework(), traces, cut, Float.POSITIVE_INFINITY),
          null);
    }
    WindowSpectrum.Window window = order.spectrum();
    return new View.Side(
        format,
        warnings,
        shown.note(),
        "",
        TracePanel.of(shown.framework(), shown.traces()),
        null,
        window == null ? null : WindowSpectrum.of(shown.traces(), time, window));
  }

  private static MapPicture slice(
      String label, Framework framework, List<float[]> traces, Cut cut, float forNaN) {
    long sample =
        Math.round(framework.time().indexOf(Objects.requireNonNull(cut.sight().time()) / 1000));
    float[] values = new float[traces.size()];
    for (int i = 0; i < values.length; i++) {
      float[] trace = traces.get(i);
      values[i] =
          sample < 0 || sample >= trace.length
              ? Float.NaN
              : Float.isFinite(trace[(int) sample]) ? trace[(int) sample] : forNaN;
    }
    return MapPicture.of(label, framework.unit().symbol(), cut.cells().orElseThrow(), values);
  }

  private static Overlay overlay(Nodes nodes, Cut cut, ViewOrder order) {
    Overlay.Shown attribute = Objects.requireNonNullElse(order.attribute(), Overlay.Shown.VELOCITY);
    List<float[]> values =
        attribute.at(cut.places(), cut.sight().kind() == Sight.Kind.STACK, nodes);
    Framework blank = nodes.blank();
    return cut.cells().isPresent()
        ? attribute.of(nodes, null, slice(attribute.words, blank, values, cut, Float.NaN))
        : attribute.of(
            nodes,
            TracePanel.of(
                blank,
                values.stream()
                    .map(trace -> new Trace(new Header(blank.headers()), trace))
                    .toList()),
            null);
  }
}
