package oct.panels;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.report.Chapter;
import oct.report.Clip;
import oct.report.Page;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Markup;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Trace;

/** The panels of all the values side by side, on one clip. */
public record PanelsPage(String parameter, PanelInput input, List<PanelResult> results) {
  private static final int ABREAST = 5;

  public String html() {
    List<float[]> recorded = input.fitted().stream().map(Trace::samples).toList();
    Colours colours =
        Colours.clippedAt(
            Clip.ofTraces(
                Stream.concat(
                    recorded.stream(),
                    results.stream().flatMap(result -> result.gather().stream()))));
    Position middle = input.site().gather().get(input.site().gather().size() / 2).position();
    Position cross = input.site().section().get(0).position();
    return Page.of(
        "OCT test panels",
        parameter,
        List.of(
            scores(),
            chapter(
                "Gathers",
                "The output gather at "
                    + Numbers.coordinates(", ", middle.midpoint().x(), middle.midpoint().y())
                    + ".",
                List.of(),
                PanelResult::gather,
                colours),
            chapter(
                "Sections",
                "Through that gather, at an offset of " + Numbers.brief("", cross.offset()) + ".",
                List.of(),
                PanelResult::section,
                colours),
            chapter(
                "Differences",
                "The recordings nearest to the gather, and what each prediction leaves of them. That should look like noise.",
                recorded,
                PanelResult::difference,
                colours)));
  }

  private Chapter scores() {
    return new Chapter(
        "Blind scores",
        Faults.text(
            "Each score is signal over error on the same %d recorded traces. They are withheld from every panel as whole %s, so the panels have a little less data than the job will. What was not given is tuned anew for each value.",
            input.withheld().size(), input.site().holdout().words()),
        List.of(
            Markup.of(
                "<table><tr><th>%s</th><th>Blind score</th><th>Settings</th></tr>%s</table>\n",
                parameter,
                results.stream()
                    .map(
                        result ->
                            Markup.of(
                                "<tr><td>%s</td><td>%s</td><td><code>%s</code></td></tr>",
                                result.value(),
                                result.score(),
                                result.settings().replace(",", ", ")))
                    .collect(Markup.joining()))));
  }

  private Chapter chapter(
      String title,
      String remark,
      List<float[]> recorded,
      Function<PanelResult, List<float[]>> traces,
      Colours colours) {
    List<Panel> panels =
        Stream.concat(
                Stream.of(recorded)
                    .filter(some -> !some.isEmpty())
                    .map(some -> panel("Recorded", some, colours)),
                results.stream()
                    .map(
                        result ->
                            panel(
                                result.value() + ": " + result.score(),
                                traces.apply(result),
                                colours)))
            .toList();
    int rows = (panels.size() + ABREAST - 1) / ABREAST;
    int abreast = (panels.size() + rows - 1) / rows;
    return Chapter.of(
        title,
        remark,
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    new Figure(
                        title + " by " + parameter,
                        "",
                        520,
                        panels.subList(
                            row * abreast, Math.min(panels.size(), (row + 1) * abreast))))
            .toList());
  }

  private Panel panel(String title, List<float[]> traces, Colours colours) {
    return new Panel(
            title, Scale.counting("Trace", 1, Math.max(1, traces.size())), Scale.down(input.time()))
        .image(
            traces.isEmpty()
                ? new Raster(1, 1)
                : Raster.ofTraces(traces.stream().map(Optional::of).toList()),
            colours);
  }
}
