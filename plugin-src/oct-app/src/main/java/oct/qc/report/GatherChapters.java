package oct.qc.report;

import java.util.List;
import java.util.stream.IntStream;
import oct.modules.settings.Numbers;
import oct.qc.figure.Colours;
import oct.qc.figure.Figure;
import oct.qc.figure.Ink;
import oct.qc.figure.Panel;
import oct.qc.figure.Raster;
import oct.qc.figure.Scale;
import oct.qc.figure.Wiggle;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** The CMP gathers and the velocity spectra, for each azimuth. */
record GatherChapters(Plan plan, Pair<Views> views) {
  Chapter gathers() {
    return Chapter.of("Gathers", "", sectors().mapToObj(this::gather).toList());
  }

  Chapter spectra(VelocityRange range, Stacking stacking) {
    return Chapter.of(
        "Velocity spectra",
        "Neighbouring output traces are made from much the same recorded ones, which raises their"
            + " semblance by itself. Compare where the peaks lie, more than their height.",
        sectors().mapToObj(sector -> spectrum(sector, range, stacking)).toList());
  }

  private IntStream sectors() {
    return IntStream.range(0, plan.offsets.azimuths().size());
  }

  private Figure gather(int sector) {
    Pair<List<Wiggle>> gathers = views.map(side -> side.gather(sector));
    double clip =
        Quantiles.clip(gathers.both().stream().flatMap(List::stream).map(Wiggle::samples));
    double swing = 1.25 * plan.offsets.spacing();
    Scale offsets = plan.offsets.axis(plan.framework.unit());
    Scale x = Scale.of(offsets.label(), offsets.from() - swing, offsets.to() + swing);
    return new Figure(
        "Gather at " + plan.bins.name(plan.focus) + azimuth(sector),
        "Each trace stands at its own offset, with no NMO, so a gap is a missing offset."
            + whichAzimuths()
            + " Traces that would hide each other are thinned. In both panels an amplitude of "
            + Scale.text(clip)
            + " swings by "
            + plan.length(swing)
            + ".",
        520,
        gathers.panels(
            (title, traces) ->
                new Panel(counted(title, traces.size()), x, Scale.down(plan.time()))
                    .wiggles(traces, clip, swing)));
  }

  private Figure spectrum(int sector, VelocityRange range, Stacking stacking) {
    Scale x = Scale.of("Velocity (" + plan.unit() + "/s)", range.slowest(), range.fastest());
    Colours colours = Colours.rising("Semblance", 0, 1);
    VelocityFunction used = stacking.velocities(plan.focus);
    List<Vector2> curve =
        IntStream.rangeClosed(0, 120)
            .mapToDouble(i -> plan.time().timeAt((plan.time().count() - 1) * i / 120.0))
            .mapToObj(time -> new Vector2(used.at(time), 1000 * time))
            .toList();
    return new Figure(
        "Semblance at " + plan.bins.name(plan.focus) + azimuth(sector),
        (plan.supergather == 0
                ? "From that bin alone."
                : "From that bin and " + plan.supergather + " more each way.")
            + whichAzimuths()
            + " The white line is the velocity of the stacks.",
        460,
        views
            .map(side -> side.supergather(sector))
            .panels(
                (title, traces) ->
                    new Panel(counted(title, traces.size()), x, Scale.down(plan.time()))
                        .image(
                            traces.isEmpty()
                                ? new Raster(1, 1)
                                : new Semblance(traces, plan.time(), range).raster(),
                            colours)
                        .line("", Ink.WHITE, curve)));
  }

  private static String counted(String title, int traces) {
    return title + ": " + traces + (traces == 1 ? " trace" : " traces");
  }

  private String azimuth(int sector) {
    return plan.bins.isLine()
        ? ""
        : ", azimuth " + Numbers.brief("", plan.offsets.azimuths().get(sector)) + "°";
  }

  private String whichAzimuths() {
    if (plan.bins.isLine()) {
      return "";
    }
    return plan.offsets.azimuths().size() == 1
        ? " The recorded traces are of all azimuths."
        : " A trace counts under the azimuth that it is nearest to, either way.";
  }
}
