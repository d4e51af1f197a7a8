package oct.report;

import java.util.List;
import java.util.stream.IntStream;
import oct.report.evidence.BeforeAfter;
import oct.report.evidence.Selection;
import oct.report.evidence.ShownTraces;
import oct.report.evidence.StackRecipe;
import oct.report.evidence.VelocitySpectrum;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Ink;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.report.figure.Wiggle;
import oct.survey.Numbers;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** The CMP gathers and the velocity spectra, for each azimuth. */
record GatherChapters(Selection selection, BeforeAfter<ShownTraces> views) {
  Chapter gathers() {
    return Chapter.of("Gathers", "", sectors().mapToObj(this::gather).toList());
  }

  Chapter spectra(VelocityRange range, StackRecipe recipe) {
    return Chapter.of(
        "Velocity spectra",
        "Neighbouring output traces are made from much the same recorded ones, which raises their"
            + " semblance by itself. Compare where the peaks lie, more than their height.",
        sectors().mapToObj(sector -> spectrum(sector, range, recipe)).toList());
  }

  private IntStream sectors() {
    return IntStream.range(0, selection.offsets().azimuths().size());
  }

  private Figure gather(int sector) {
    BeforeAfter<List<Wiggle>> gathers = views.map(side -> side.gather(sector));
    double clip = Clip.ofTraces(gathers.both().stream().flatMap(List::stream).map(Wiggle::samples));
    double swing = 1.25 * selection.offsets().spacing();
    Scale offsets = selection.offsets().axis(selection.unit());
    Scale x = Scale.of(offsets.label(), offsets.from() - swing, offsets.to() + swing);
    return new Figure(
        "Gather at " + selection.bins().name(selection.focus()) + azimuth(sector),
        "Each trace stands at its own offset, with no NMO, so a gap is a missing offset."
            + whichAzimuths()
            + " Traces that would hide each other are thinned. In both panels an amplitude of "
            + Scale.text(clip)
            + " swings by "
            + selection.length(swing)
            + ".",
        520,
        gathers.panels(
            (title, traces) ->
                new Panel(counted(title, traces.size()), x, Scale.down(selection.time()))
                    .wiggles(traces, clip, swing)));
  }

  private Figure spectrum(int sector, VelocityRange range, StackRecipe recipe) {
    Scale x = Scale.of("Velocity (" + selection.unit() + "/s)", range.slowest(), range.fastest());
    Colours colours = Colours.rising("Semblance", 0, 1);
    VelocityFunction used = recipe.velocities(selection.focus());
    List<Vector2> curve =
        IntStream.rangeClosed(0, 120)
            .mapToDouble(i -> selection.time().timeAt((selection.time().count() - 1) * i / 120.0))
            .mapToObj(time -> new Vector2(used.at(time), 1000 * time))
            .toList();
    return new Figure(
        "Semblance at " + selection.bins().name(selection.focus()) + azimuth(sector),
        (selection.supergather() == 0
                ? "From that bin alone."
                : "From that bin and " + selection.supergather() + " more each way.")
            + whichAzimuths()
            + " The white line is the velocity of the stacks.",
        460,
        views
            .map(side -> side.supergather(sector))
            .panels(
                (title, traces) ->
                    new Panel(counted(title, traces.size()), x, Scale.down(selection.time()))
                        .image(
                            traces.isEmpty()
                                ? new Raster(1, 1)
                                : new VelocitySpectrum(traces, selection.time(), range).raster(),
                            colours)
                        .line("", Ink.WHITE, curve)));
  }

  private static String counted(String title, int traces) {
    return title + ": " + traces + (traces == 1 ? " trace" : " traces");
  }

  private String azimuth(int sector) {
    return selection.bins().isLine()
        ? ""
        : ", azimuth " + Numbers.brief("", selection.offsets().azimuths().get(sector)) + "°";
  }

  private String whichAzimuths() {
    if (selection.bins().isLine()) {
      return "";
    }
    return selection.offsets().azimuths().size() == 1
        ? " The recorded traces are of all azimuths."
        : " A trace counts under the azimuth that it is nearest to, either way.";
  }
}
