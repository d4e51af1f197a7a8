package oct.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oct.report.evidence.BeforeAfter;
import oct.report.evidence.Bins.Line;
import oct.report.evidence.Selection;
import oct.report.evidence.ShownTraces;
import oct.report.evidence.StackRecipe;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.Numbers;

/** Sections and time slices, at one offset and stacked. */
record SectionChapters(Selection selection, BeforeAfter<ShownTraces> views, StackRecipe recipe) {
  Chapter commonOffset() {
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < selection.sectionOffsets().size(); i++) {
      int index = i;
      for (Line line : selection.lines()) {
        figures.add(
            section(
                "Offset "
                    + selection.length(selection.sectionOffsets().get(i))
                    + " along "
                    + line.name(),
                line,
                views.map(side -> side.section(line, index))));
      }
    }
    String near = "at offset " + selection.length(selection.sectionOffsets().get(0));
    figures.addAll(slices(near, recipe.offsetSliceTimes(), i -> views.map(v -> v.slice(i))));
    return Chapter.of(
        "Sections",
        "Each bin shows its one trace that is nearest to the offset, with no NMO. A bin is empty if"
            + " it has none within "
            + selection.length(selection.tolerance())
            + (selection.bins().isLine()
                ? "."
                : ", at any azimuth. Where there is a choice, azimuth "
                    + Numbers.brief("", selection.offsets().azimuths().get(0))
                    + "° is taken."),
        figures);
  }

  Chapter stacks() {
    List<Figure> figures = new ArrayList<>();
    for (Line line : selection.lines()) {
      figures.add(section("Stack along " + line.name(), line, views.map(v -> v.stack(line))));
    }
    figures.addAll(
        slices("of the stack", recipe.sliceTimes(), i -> views.map(side -> side.stackSlice(i))));
    return Chapter.of(
        "Stacks",
        "Both stacks have the same range of offsets, the same velocities and the same mute. "
            + recipe.words(),
        figures);
  }

  private Figure section(String title, Line line, BeforeAfter<List<Optional<float[]>>> traces) {
    Colours colours =
        Colours.clippedAt(
            Clip.ofTraces(traces.both().stream().flatMap(List::stream).flatMap(Optional::stream)));
    return new Figure(
        title,
        "",
        440,
        traces.panels(
            (side, columns) ->
                new Panel(side, line.axis(), Scale.down(selection.time()))
                    .image(Raster.ofTraces(columns), colours)));
  }

  private List<Figure> slices(
      String what, List<Double> times, IntFunction<BeforeAfter<Raster>> slices) {
    return IntStream.range(0, selection.bins().isAreal() ? times.size() : 0)
        .mapToObj(
            i ->
                slice(
                    "Time slice " + what + ", " + Numbers.brief("", 1000 * times.get(i)) + " ms",
                    slices.apply(i)))
        .toList();
  }

  private Figure slice(String title, BeforeAfter<Raster> maps) {
    Colours colours = Colours.clippedAt(Clip.ofRasters(maps.both(), 0.99));
    return new Figure(
        title,
        "",
        300,
        maps.panels(
            (side, map) ->
                selection
                    .bins()
                    .map(side, selection.sliceCrosslines(), selection.sliceInlines())
                    .image(map, colours)));
  }
}
