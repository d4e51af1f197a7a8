package oct.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import oct.qc.Quantiles;
import oct.report.evidence.BeforeAfter;
import oct.report.evidence.Bins.Span;
import oct.report.evidence.CoverageCounts;
import oct.report.evidence.Selection;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Ink;
import oct.report.figure.Palette;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.Vector2;

/** Sources, receivers, fold, offsets and azimuths, before and after. */
record CoverageChapter(Selection selection, BeforeAfter<CoverageCounts> counts) {
  private static final int ROSE_PIXELS = 600;

  Chapter chapter() {
    return Chapter.of(
        "Coverage",
        selection.sample().isPartial()
            ? "The stations are those of a sample of the traces. The counts are of all."
            : "",
        figures(selection.sample().livePositions()));
  }

  private List<Figure> figures(BeforeAfter<List<Position>> traces) {
    if (!selection.bins().isLine()) {
      return List.of(stations(traces), foldMaps(), roses());
    }
    return selection.bins().path().isEmpty()
        ? List.of(chart(traces), foldAlongLine())
        : List.of(stations(traces), chart(traces), foldAlongLine());
  }

  private Figure stations(BeforeAfter<List<Position>> traces) {
    List<Vector2> all =
        traces.both().stream()
            .flatMap(List::stream)
            .flatMap(at -> Stream.of(at.source(), at.receiver()))
            .toList();
    Scale x = over("x", all.stream().mapToDouble(Vector2::x));
    Scale y = over("y", all.stream().mapToDouble(Vector2::y));
    double width = Math.max(x.to() - x.from(), 0.7 * (y.to() - y.from()));
    double height = Math.max(y.to() - y.from(), 0.5 * width);
    BinGrid grid = selection.bins().grid();
    double right = grid.crosslines() - 0.5;
    double top = grid.inlines() - 0.5;
    List<Vector2> outline =
        List.of(
            grid.centre(-0.5, -0.5),
            grid.centre(right, -0.5),
            grid.centre(right, top),
            grid.centre(-0.5, top),
            grid.centre(-0.5, -0.5));
    return new Figure(
        "Sources and receivers",
        "Where the live traces were recorded, and where those of the result would have been.",
        420,
        traces.panels(
            (title, side) ->
                new Panel(title, widened(x, width), widened(y, height))
                    .shaped(width / height)
                    .ruled()
                    .dots("receivers", Ink.BLUE, side.stream().map(Position::receiver).toList())
                    .dots("sources", Ink.ORANGE, side.stream().map(Position::source).toList())
                    .line(
                        "output bins",
                        Ink.GREY,
                        selection.bins().isLine() ? selection.bins().path() : outline)));
  }

  // A wild coordinate must not shrink the survey to a dot.
  private Scale over(String name, DoubleStream coordinates) {
    Quantiles values = new Quantiles(coordinates);
    double span = values.at(0.95) - values.at(0.05);
    double low = Math.max(values.at(0), values.at(0.05) - 2 * span);
    double high = Math.min(values.at(1), values.at(0.95) + 2 * span);
    double margin = Math.max(0.04 * (high - low), selection.bins().grid().alongInline().length());
    return Scale.of(name + " (" + selection.unit() + ")", low - margin, high + margin);
  }

  private static Scale widened(Scale scale, double span) {
    double middle = (scale.from() + scale.to()) / 2;
    return Scale.of(scale.label(), middle - span / 2, middle + span / 2);
  }

  private Figure chart(BeforeAfter<List<Position>> traces) {
    BinGrid grid = selection.bins().grid();
    Vector2 line = grid.alongInline().times(1 / grid.alongInline().length());
    BeforeAfter<List<Vector2>> points =
        traces.map(
            side ->
                side.stream()
                    .map(
                        at ->
                            new Vector2(
                                at.receiver().minus(grid.origin()).dot(line),
                                at.source().minus(grid.origin()).dot(line)))
                    .toList());
    List<Vector2> all = points.both().stream().flatMap(List::stream).toList();
    Scale x = over("Receiver", all.stream().mapToDouble(Vector2::x));
    Scale y = over("Source", all.stream().mapToDouble(Vector2::y));
    return new Figure(
        "Stacking chart",
        "A dot for each live trace. Distances run from the output's first CMP towards its last.",
        380,
        points.panels((title, side) -> new Panel(title, x, y).ruled().dots("", Ink.BLUE, side)));
  }

  private Figure foldAlongLine() {
    Scale cmp = selection.bins().crosslineAxis(new Span(0, selection.bins().grid().crosslines()));
    BeforeAfter<List<Vector2>> folds =
        counts
            .map(CoverageCounts::fold)
            .map(
                fold ->
                    fold.along(cmp).stream()
                        .map(at -> Double.isNaN(at.y()) ? new Vector2(at.x(), 0) : at)
                        .toList());
    return new Figure(
        "Fold and offsets",
        "Live traces in the output's bins. The fold is over its range of offsets. Offsets are counted in classes of "
            + selection.length(counts.before().ringWidth())
            + ", on both sides of the source.",
        240,
        List.of(curves("Fold", cmp, "Traces in a bin", folds), histogram()));
  }

  private Panel histogram() {
    Scale offset = Scale.of("Offset (" + selection.unit() + ")", 0, counts.before().reach());
    return curves("Offsets", offset, "Traces", counts.map(CoverageCounts::histogram));
  }

  private static Panel curves(
      String title, Scale x, String label, BeforeAfter<List<Vector2>> points) {
    double most =
        points.both().stream().flatMap(List::stream).mapToDouble(Vector2::y).max().orElse(1);
    return new Panel(title, x, new Scale(label, 0, 1.1 * most, Scale.Kind.WHOLE))
        .ruled()
        .line("before", Ink.BLUE, points.before())
        .line("after", Ink.ORANGE, points.after());
  }

  private Figure foldMaps() {
    BeforeAfter<Raster> folds = counts.map(CoverageCounts::fold);
    Scale scale = new Scale("Traces in a bin", 0, greatest(folds), Scale.Kind.WHOLE);
    Span crosslines = new Span(0, selection.bins().grid().crosslines());
    Span inlines = new Span(0, selection.bins().grid().inlines());
    return new Figure(
        "Fold",
        "Live traces in the output's bins and its range of offsets, at all azimuths.",
        340,
        folds.panels(
            (title, fold) ->
                selection
                    .bins()
                    .map(title, crosslines, inlines)
                    .image(fold, new Colours(Palette.RISING, scale))));
  }

  private Figure roses() {
    double reach = counts.before().reach();
    BeforeAfter<Raster> roses = counts.map(CoverageChapter::rose);
    // A regular output has one count everywhere, which the palest colour would hardly show.
    double most = Math.max(10, 3 * greatest(roses));
    var colours = new Colours(Palette.RISING, new Scale("Traces", 1, most, Scale.Kind.LOGARITHMIC));
    Scale x = Scale.of("Offset along x (" + selection.unit() + ")", -reach, reach);
    Scale y = Scale.of("Offset along y (" + selection.unit() + ")", -reach, reach);
    List<Panel> panels =
        new ArrayList<>(
            roses.panels((title, r) -> new Panel(title, x, y).shaped(1).image(r, colours)));
    panels.add(histogram().shaped(1));
    return new Figure(
        "Offsets and azimuths",
        "Live traces in the output's bins, from source to receiver, in classes of 10° and "
            + selection.length(counts.before().ringWidth())
            + ". Azimuth 0° is up.",
        320,
        panels);
  }

  private static double greatest(BeforeAfter<Raster> rasters) {
    return rasters.both().stream().flatMapToDouble(Raster::values).max().orElse(0);
  }

  private static Raster rose(CoverageCounts counts) {
    Raster raster = new Raster(ROSE_PIXELS, ROSE_PIXELS);
    double middle = (ROSE_PIXELS - 1) / 2.0;
    for (int x = 0; x < ROSE_PIXELS; x++) {
      for (int y = 0; y < ROSE_PIXELS; y++) {
        long count =
            counts.countAt(new Vector2(x - middle, middle - y).times(counts.reach() / middle));
        raster.set(x, y, count > 0 ? (double) count : Double.NaN);
      }
    }
    return raster;
  }
}
