package oct.report;

import static oct.report.SummaryChapter.fact;
import static oct.report.SummaryChapter.headline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.qc.Likeness;
import oct.qc.Quantiles;
import oct.qc.RepeatabilityText;
import oct.report.evidence.Bins;
import oct.report.evidence.CellSums;
import oct.report.evidence.MapLayout;
import oct.report.evidence.MapLayout.Measure;
import oct.report.evidence.TimeLapse;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Ink;
import oct.report.figure.Markup;
import oct.report.figure.Palette;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.Numbers;
import oct.survey.Vector2;

/** How well one vintage repeats another: NRMS, predictability and time shift, by place. */
public record TimeLapseChapter(TimeLapse lapse) {
  /** Of the cells at either end of a colour bar, which a few wild ones must not stretch. */
  private static final double CLIPPED = 0.005;

  /** A measure with its name, and the colours for a least and a greatest value. */
  private record Shown(String title, Measure measure, Range colours) {}

  private interface Range {
    Colours from(double least, double most);
  }

  /** A page with this chapter alone, and the warnings about its datasets. */
  public String page(List<String> warnings) {
    return Page.of(
        "OCT time-lapse comparison",
        lapse.pairs().b().file().getFileName()
            + " against "
            + lapse.pairs().a().file().getFileName(),
        List.of(chapter(warnings)));
  }

  Chapter chapter(List<String> warnings) {
    List<Markup> content = new ArrayList<>(List.of(headlines(), SummaryChapter.warnings(warnings)));
    if (lapse.repeatability().pairs() > 0) {
      figures().forEach(figure -> content.add(figure.markup()));
    }
    content.add(facts());
    return new Chapter(
        "Time lapse",
        "NRMS is 0% for equal traces, 141% for unrelated noise and 200% for opposite polarity."
            + " Predictability is 100% where the traces differ only by a gain, and a small shift"
            + " hardly lowers it. The time shift is positive where B is later than A.",
        content);
  }

  private Markup headlines() {
    Likeness whole = lapse.repeatability().whole();
    return Markup.of(
        "<ul class='headlines'>%s%s%s</ul>",
        headline(RepeatabilityText.percent(whole.nrms()), "NRMS"),
        headline(RepeatabilityText.percent(whole.predictability()), "predictability"),
        headline(RepeatabilityText.shift(whole.shift()), "time shift of B against A"));
  }

  private Markup facts() {
    return Markup.of(
        "<table>%s%s%s%s%s</table>\n",
        fact("A, the base", lapse.pairs().a().file().toString()),
        fact("B, the monitor", lapse.pairs().b().file().toString()),
        new RepeatabilityText(lapse.repeatability())
            .lines().entrySet().stream()
                .map(line -> fact(line.getKey(), line.getValue()))
                .collect(Markup.joining()),
        fact("Bins", bins()),
        lapse.unmapped() == 0 ? Markup.NONE : fact("In no bin", lapse.unmapped() + " traces"));
  }

  // Bins that were inferred have numbers that the reader has never seen.
  private String bins() {
    Bins bins = lapse.layout().bins();
    Vector2 first = bins.grid().origin();
    return (bins.words(lapse.layout().unit()) + ". The first, " + bins.name(new Bins.Bin(0, 0)))
        + (", lies at " + Numbers.coordinates(", ", first.x(), first.y()) + ".");
  }

  private List<Figure> figures() {
    MapLayout layout = lapse.layout();
    String means = "Means of the traces' own values over offset and azimuth.";
    return List.of(
        layout.bins().isAreal()
            ? figure(
                "By midpoint",
                means,
                shown -> filled(layout.map(shown.title), shown, shown.measure.byBin()))
            : figure("By midpoint", means, this::profile),
        figure(
            "By offset along " + layout.line().name(),
            "Means over azimuth. In all the pictures, a value beyond a colour bar has the colour of its end.",
            shown -> filled(layout.section(shown.title), shown, shown.measure.byOffset())));
  }

  // Each scale has a least span, so that rounding does not look like a change.
  private Figure figure(String title, String caption, Function<Shown, Panel> draw) {
    Stream<Shown> shown =
        Stream.of(
            new Shown(
                "NRMS",
                lapse.nrms(),
                (least, most) -> Colours.rising("NRMS (%)", 0, Math.max(1, 1.05 * most))),
            new Shown(
                "Predictability",
                lapse.predictability(),
                (least, most) ->
                    Colours.rising("Predictability (%)", Math.max(0, Math.floor(least - 1)), 100)),
            new Shown(
                "Time shift",
                lapse.shift(),
                (least, most) -> {
                  double clip = Math.max(0.1, 1.05 * Math.max(-least, most));
                  return new Colours(Palette.SIGNED, Scale.of("Time shift (ms)", -clip, clip));
                }));
    return new Figure(title, caption, 300, shown.map(draw).toList());
  }

  private static Panel filled(Panel panel, Shown shown, CellSums cells) {
    Raster means = cells.means();
    Quantiles values = new Quantiles(means.values());
    return panel.image(means, shown.colours.from(values.at(CLIPPED), values.at(1 - CLIPPED)));
  }

  private Panel profile(Shown shown) {
    Raster means = shown.measure.byBin().means();
    Quantiles values = new Quantiles(means.values());
    Scale along = lapse.layout().line().axis();
    Scale up = shown.colours.from(values.at(0), values.at(1)).scale();
    // A dot on the frame would be cut in half.
    double margin = 0.03 * (up.to() - up.from());
    return new Panel(shown.title, along, Scale.of(up.label(), up.from() - margin, up.to() + margin))
        .ruled()
        .dots(
            "", Ink.BLUE, means.along(along).stream().filter(at -> !Double.isNaN(at.y())).toList());
  }
}
