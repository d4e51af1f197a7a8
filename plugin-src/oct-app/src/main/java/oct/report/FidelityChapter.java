package oct.report;

import edu.mines.jtk.dsp.FftReal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.predictor.Predictor;
import oct.report.evidence.BeforeAfter;
import oct.report.evidence.DisplayGain;
import oct.report.evidence.Evidence;
import oct.report.evidence.RebuiltTrace;
import oct.report.evidence.Selection;
import oct.report.evidence.ShownTraces;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Ink;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.Appraisal;
import oct.survey.Coherence;
import oct.survey.Recorded;
import oct.survey.Vector2;

/**
 * What the method keeps and what it removes: leakage, single traces and amplitude spectra.
 *
 * @param rebuilt with the display's gain, by offset
 */
record FidelityChapter(
    Selection selection, BeforeAfter<ShownTraces> views, List<RebuiltTrace> rebuilt) {
  private static final int MOST_POINTS = 2000;
  private static final int FREQUENCIES = 256;
  private static final double LOWEST_DECIBELS = -60;

  static FidelityChapter of(Evidence evidence) {
    Selection selection = evidence.selection();
    DisplayGain gain = evidence.gain();
    return new FidelityChapter(
        selection,
        evidence.traces(),
        evidence.rebuilt().stream()
            .sorted(Comparator.comparingDouble(one -> selection.offsets().offsetOf(one.position())))
            .map(one -> one.gained(gain))
            .toList());
  }

  /** The leakage's energy over that of the recorded traces. */
  Optional<Double> leakage() {
    double leaked = rebuilt.stream().mapToDouble(one -> Coherence.energy(one.leakage())).sum();
    double all = rebuilt.stream().mapToDouble(one -> Coherence.energy(one.recorded())).sum();
    return all > 0 ? Optional.of(leaked / all) : Optional.empty();
  }

  /** The leakage against the noise. */
  Optional<Appraisal> appraisal(Predictor<?> predictor) {
    List<Coherence.Pair> pairs =
        rebuilt.stream()
            .flatMap(
                one ->
                    one
                        .neighbour()
                        .map(other -> new Coherence.Pair(one.leakage(), other.leakage()))
                        .stream())
            .toList();
    return leakage()
        .flatMap(
            share ->
                Appraisal.of(
                    share, pairs, predictor.tracks().period() / predictor.time().interval()));
  }

  Chapter chapter(boolean hasParameters) {
    String title = "Leakage and spectra";
    if (rebuilt.isEmpty()) {
      String whyNone =
          hasParameters
              ? "No leakage is shown: no recorded trace lies near enough to the output's."
              : "Give --parameters to reconstruct recorded traces, and show their leakage.";
      return Chapter.of(title, whyNone, List.of(spectra()));
    }
    return Chapter.of(
        title,
        rebuilt.size()
            + " recorded traces about "
            + selection.bins().name(selection.focus())
            + " were reconstructed at their own sources and receivers, with the stored parameters."
            + " Each took part in its own reconstruction, so this is no blind test.",
        List.of(difference(), overlay("near", 0.25), overlay("far", 0.75), spectra()));
  }

  private Figure difference() {
    Colours colours =
        Colours.clippedAt(Clip.ofTraces(rebuilt.stream().map(RebuiltTrace::recorded)));
    return new Figure(
        "Leakage",
        "The leakage should look like noise: a reflection in it is signal that the result has lost."
            + leakage()
                .map(
                    share ->
                        " It holds "
                            + Appraisal.percent(share)
                            + " of the recorded energy, as displayed.")
                .orElse("")
            + " Offsets run from "
            + offsetOf(rebuilt.get(0))
            + " to "
            + offsetOf(rebuilt.get(rebuilt.size() - 1))
            + ".",
        500,
        List.of(
            panel("Recorded", RebuiltTrace::recorded, colours),
            panel("Reconstructed", RebuiltTrace::rebuilt, colours),
            panel("Recorded minus reconstructed", RebuiltTrace::leakage, colours)));
  }

  private String offsetOf(RebuiltTrace trace) {
    return selection.length(selection.offsets().offsetOf(trace.position()));
  }

  private Panel panel(String title, Function<RebuiltTrace, float[]> part, Colours colours) {
    Scale order = Scale.counting("Trace, in order of offset", 1, rebuilt.size());
    return new Panel(title, order, Scale.down(selection.time()))
        .image(Raster.ofTraces(rebuilt.stream().map(part).map(Optional::of).toList()), colours);
  }

  /** The trace at a quantile of the offsets, however well or badly it came out. */
  private Figure overlay(String which, double quantile) {
    RebuiltTrace trace =
        rebuilt.stream()
            .sorted(Comparator.comparingDouble(one -> one.position().offset()))
            .toList()
            .get((int) (quantile * rebuilt.size()));
    List<Vector2> recorded = points(trace.recorded());
    List<Vector2> again = points(trace.rebuilt());
    double peak =
        Stream.concat(recorded.stream(), again.stream())
            .mapToDouble(point -> 1.08 * Math.abs(point.y()))
            .max()
            .orElseThrow();
    Scale down = Scale.down(selection.time());
    Panel panel =
        new Panel(
                "Offset " + offsetOf(trace),
                Scale.of(down.label(), down.to(), down.from()),
                Scale.of("Amplitude", -peak, peak))
            .ruled()
            .line("recorded", Ink.BLUE, recorded)
            .line("reconstructed", Ink.ORANGE, again);
    return new Figure(
        "A " + which + " recorded trace and its reconstruction", "", 170, List.of(panel));
  }

  private List<Vector2> points(float[] samples) {
    int stride = (samples.length + MOST_POINTS - 1) / MOST_POINTS;
    return IntStream.iterate(0, i -> i < samples.length, i -> i + stride)
        .mapToObj(i -> new Vector2(1000 * selection.time().timeAt(i), samples[i]))
        .toList();
  }

  private Figure spectra() {
    BeforeAfter<double[]> gathers =
        views.map(
            side ->
                power(
                    IntStream.range(0, selection.offsets().azimuths().size())
                        .mapToObj(side::supergather)
                        .flatMap(List::stream)
                        .map(Recorded::samples)
                        .toList()));
    List<Panel> panels = new ArrayList<>();
    panels.add(
        spectrumPanel("About " + selection.bins().name(selection.focus()))
            .line("before", Ink.BLUE, decibels(gathers.before(), gathers.before()))
            .line("after", Ink.ORANGE, decibels(gathers.after(), gathers.before())));
    if (!rebuilt.isEmpty()) {
      double[] recorded = powerOf(RebuiltTrace::recorded);
      panels.add(
          spectrumPanel("The traces of the leakage")
              .line("recorded", Ink.BLUE, decibels(recorded, recorded))
              .line("reconstructed", Ink.ORANGE, decibels(powerOf(RebuiltTrace::rebuilt), recorded))
              .line("leakage", Ink.GREY, decibels(powerOf(RebuiltTrace::leakage), recorded)));
    }
    return new Figure(
        "Amplitude spectra",
        "RMS over the traces, against the peak of the recorded ones.",
        260,
        panels);
  }

  private Panel spectrumPanel(String title) {
    Scale frequency = Scale.of("Frequency (Hz)", 0, 0.5 / selection.time().interval());
    return new Panel(title, frequency, Scale.of("Amplitude (dB)", LOWEST_DECIBELS, 6)).ruled();
  }

  private double[] powerOf(Function<RebuiltTrace, float[]> part) {
    return power(rebuilt.stream().map(part).toList());
  }

  /** The mean power in equal bands from zero to the Nyquist frequency. */
  private double[] power(List<float[]> traces) {
    int bands = Math.max(1, Math.min(FREQUENCIES, selection.time().count() / 2));
    int length = FftReal.nfftSmall(4 * selection.time().count());
    FftReal transform = new FftReal(length);
    double[] sums = new double[bands];
    int[] counts = new int[bands];
    for (float[] trace : traces) {
      float[] values = Arrays.copyOf(trace, length + 2);
      transform.realToComplex(-1, values, values);
      for (int k = 0; k < length / 2; k++) {
        int band = (int) (2L * k * bands / length);
        sums[band] += Math.pow(values[2 * k], 2) + Math.pow(values[2 * k + 1], 2);
        counts[band]++;
      }
    }
    return IntStream.range(0, bands).mapToDouble(i -> sums[i] / counts[i]).toArray();
  }

  private List<Vector2> decibels(double[] power, double[] reference) {
    double peak = Arrays.stream(reference).max().orElseThrow();
    double band = 0.5 / selection.time().interval() / power.length;
    return IntStream.range(0, power.length)
        .mapToObj(i -> new Vector2((i + 0.5) * band, 10 * Math.log10(power[i] / peak)))
        .filter(point -> Double.isFinite(point.y()))
        .toList();
  }
}
