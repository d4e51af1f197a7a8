package oct.qc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oct.modules.settings.Numbers;
import oct.qc.figure.Colours;
import oct.qc.figure.Figure;
import oct.qc.figure.Panel;
import oct.qc.figure.Raster;
import oct.qc.figure.Scale;
import oct.qc.report.Bins.Line;

/** Sections and time slices, at one offset and stacked. */
record SectionChapters(Plan plan, Pair<Views> views, Stacking stacking) {
  Chapter commonOffset() {
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < plan.sectionOffsets.size(); i++) {
      int index = i;
      for (Line line : plan.lines) {
        figures.add(
            section(
                "Offset " + plan.length(plan.sectionOffsets.get(i)) + " along " + line.name(),
                line,
                views.map(side -> side.section(line, index))));
      }
    }
    String near = "at offset " + plan.length(plan.sectionOffsets.get(0));
    figures.addAll(slices(near, stacking.offsetSliceTimes(), i -> views.map(v -> v.slice(i))));
    return Chapter.of(
        "Sections",
        "Each bin shows its one trace that is nearest to the offset, with no NMO. A bin is empty if"
            + " it has none within "
            + plan.length(plan.tolerance())
            + (plan.bins.isLine()
                ? "."
                : ", at any azimuth. Where there is a choice, azimuth "
                    + Numbers.brief("", plan.offsets.azimuths().get(0))
                    + "° is taken."),
        figures);
  }

  Chapter stacks() {
    List<Figure> figures = new ArrayList<>();
    for (Line line : plan.lines) {
      figures.add(section("Stack along " + line.name(), line, views.map(v -> v.stack(line))));
    }
    figures.addAll(
        slices("of the stack", stacking.sliceTimes(), i -> views.map(side -> side.stackSlice(i))));
    return Chapter.of(
        "Stacks",
        "Both stacks have the same range of offsets, the same velocities and the same mute. "
            + stacking.words(),
        figures);
  }

  private Figure section(String title, Line line, Pair<List<Optional<float[]>>> traces) {
    Colours colours =
        Colours.clippedAt(
            Quantiles.clip(traces.both().stream().flatMap(List::stream).flatMap(Optional::stream)));
    return new Figure(
        title,
        "",
        440,
        traces.panels(
            (side, columns) ->
                new Panel(side, line.axis(), Scale.down(plan.time()))
                    .image(Raster.ofTraces(columns), colours)));
  }

  private List<Figure> slices(String what, List<Double> times, IntFunction<Pair<Raster>> slices) {
    return IntStream.range(0, plan.bins.isAreal() ? times.size() : 0)
        .mapToObj(
            i ->
                slice(
                    "Time slice " + what + ", " + Numbers.brief("", 1000 * times.get(i)) + " ms",
                    slices.apply(i)))
        .toList();
  }

  private Figure slice(String title, Pair<Raster> maps) {
    double clip =
        new Quantiles(maps.both().stream().flatMapToDouble(Raster::values).map(Math::abs)).at(0.99);
    Colours colours = Colours.clippedAt(clip > 0 ? clip : 1);
    return new Figure(
        title,
        "",
        300,
        maps.panels(
            (side, map) ->
                plan.bins.map(side, plan.sliceCrosslines, plan.sliceInlines).image(map, colours)));
  }
}
