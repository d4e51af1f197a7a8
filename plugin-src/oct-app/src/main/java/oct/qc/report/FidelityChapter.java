package oct.qc.report;

import edu.mines.jtk.dsp.FftReal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.engine.Gather.Recorded;
import oct.qc.figure.Colours;
import oct.qc.figure.Figure;
import oct.qc.figure.Ink;
import oct.qc.figure.Panel;
import oct.qc.figure.Raster;
import oct.qc.figure.Scale;
import oct.qc.report.Rebuilding.Witness;
import oct.survey.Vector2;

/**
 * What the method keeps and what it removes: leakage, single traces and amplitude spectra.
 *
 * @param witnesses with the display's gain, by offset
 */
record FidelityChapter(Plan plan, Pair<Views> views, List<Witness> witnesses) {
  private static final int MOST_POINTS = 2000;
  private static final int FREQUENCIES = 256;
  private static final double LOWEST_DECIBELS = -60;

  static FidelityChapter of(Plan plan, Pair<Views> views, List<Witness> witnesses, Gain gain) {
    return new FidelityChapter(
        plan,
        views,
        witnesses.stream()
            .sorted(Comparator.comparingDouble(one -> plan.offsets.offsetOf(one.position())))
            .map(
                one ->
                    new Witness(
                        one.position(),
                        gain.apply(one.recorded()),
                        gain.apply(one.rebuilt(), one.recorded())))
            .toList());
  }

  /** The leakage's energy over that of the recorded traces, as a percentage in words. */
  Optional<String> leakage() {
    double leaked = witnesses.stream().mapToDouble(one -> Gain.energy(one.leakage())).sum();
    double all = witnesses.stream().mapToDouble(one -> Gain.energy(one.recorded())).sum();
    return all > 0
        ? Optional.of(String.format(Locale.ROOT, "%.1f %%", 100 * leaked / all))
        : Optional.empty();
  }

  /**
   * The figures.
   *
   * @param whyNone why there are no witnesses, in case there are none
   */
  Chapter chapter(String whyNone) {
    String title = "Leakage and spectra";
    if (witnesses.isEmpty()) {
      return Chapter.of(title, whyNone, List.of(spectra()));
    }
    return Chapter.of(
        title,
        witnesses.size()
            + " recorded traces about "
            + plan.bins.name(plan.focus)
            + " were reconstructed at their own sources and receivers, with the stored parameters."
            + " Each took part in its own reconstruction, so this is no blind test.",
        List.of(difference(), overlay("near", 0.25), overlay("far", 0.75), spectra()));
  }

  private Figure difference() {
    Colours colours = Colours.clippedAt(Quantiles.clip(witnesses.stream().map(Witness::recorded)));
    return new Figure(
        "Leakage",
        "The leakage should look like noise: a reflection in it is signal that the result has lost."
            + leakage()
                .map(share -> " It holds " + share + " of the recorded energy, as displayed.")
                .orElse("")
            + " Offsets run from "
            + offsetOf(witnesses.get(0))
            + " to "
            + offsetOf(witnesses.get(witnesses.size() - 1))
            + ".",
        500,
        List.of(
            panel("Recorded", Witness::recorded, colours),
            panel("Reconstructed", Witness::rebuilt, colours),
            panel("Recorded minus reconstructed", Witness::leakage, colours)));
  }

  private String offsetOf(Witness witness) {
    return plan.length(plan.offsets.offsetOf(witness.position()));
  }

  private Panel panel(String title, Function<Witness, float[]> part, Colours colours) {
    Scale order = Scale.counting("Trace, in order of offset", 1, witnesses.size());
    return new Panel(title, order, Scale.down(plan.time()))
        .image(Raster.ofTraces(witnesses.stream().map(part).map(Optional::of).toList()), colours);
  }

  /** The trace at a quantile of the offsets, however well or badly it came out. */
  private Figure overlay(String which, double quantile) {
    Witness witness =
        witnesses.stream()
            .sorted(Comparator.comparingDouble(one -> one.position().offset()))
            .toList()
            .get((int) (quantile * witnesses.size()));
    List<Vector2> recorded = points(witness.recorded());
    List<Vector2> rebuilt = points(witness.rebuilt());
    double peak =
        Stream.concat(recorded.stream(), rebuilt.stream())
            .mapToDouble(point -> 1.08 * Math.abs(point.y()))
            .max()
            .orElseThrow();
    Scale down = Scale.down(plan.time());
    Panel panel =
        new Panel(
                "Offset " + offsetOf(witness),
                Scale.of(down.label(), down.to(), down.from()),
                Scale.of("Amplitude", -peak, peak))
            .ruled()
            .line("recorded", Ink.BLUE, recorded)
            .line("reconstructed", Ink.ORANGE, rebuilt);
    return new Figure(
        "A " + which + " recorded trace and its reconstruction", "", 170, List.of(panel));
  }

  private List<Vector2> points(float[] samples) {
    int stride = (samples.length + MOST_POINTS - 1) / MOST_POINTS;
    return IntStream.iterate(0, i -> i < samples.length, i -> i + stride)
        .mapToObj(i -> new Vector2(1000 * plan.time().timeAt(i), samples[i]))
        .toList();
  }

  private Figure spectra() {
    Pair<double[]> gathers =
        views.map(
            side ->
                power(
                    IntStream.range(0, plan.offsets.azimuths().size())
                        .mapToObj(side::supergather)
                        .flatMap(List::stream)
                        .map(Recorded::samples)
                        .toList()));
    List<Panel> panels = new ArrayList<>();
    panels.add(
        spectrumPanel("About " + plan.bins.name(plan.focus))
            .line("before", Ink.BLUE, decibels(gathers.before(), gathers.before()))
            .line("after", Ink.ORANGE, decibels(gathers.after(), gathers.before())));
    if (!witnesses.isEmpty()) {
      double[] recorded = powerOf(Witness::recorded);
      panels.add(
          spectrumPanel("The traces of the leakage")
              .line("recorded", Ink.BLUE, decibels(recorded, recorded))
              .line("reconstructed", Ink.ORANGE, decibels(powerOf(Witness::rebuilt), recorded))
              .line("leakage", Ink.GREY, decibels(powerOf(Witness::leakage), recorded)));
    }
    return new Figure(
        "Amplitude spectra",
        "RMS over the traces, against the peak of the recorded ones.",
        260,
        panels);
  }

  private Panel spectrumPanel(String title) {
    Scale frequency = Scale.of("Frequency (Hz)", 0, 0.5 / plan.time().interval());
    return new Panel(title, frequency, Scale.of("Amplitude (dB)", LOWEST_DECIBELS, 6)).ruled();
  }

  private double[] powerOf(Function<Witness, float[]> part) {
    return power(witnesses.stream().map(part).toList());
  }

  /** The mean power in equal bands from zero to the Nyquist frequency. */
  private double[] power(List<float[]> traces) {
    int bands = Math.max(1, Math.min(FREQUENCIES, plan.time().count() / 2));
    int length = FftReal.nfftSmall(4 * plan.time().count());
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
    double band = 0.5 / plan.time().interval() / power.length;
    return IntStream.range(0, power.length)
        .mapToObj(i -> new Vector2((i + 0.5) * band, 10 * Math.log10(power[i] / peak)))
        .filter(point -> Double.isFinite(point.y()))
        .toList();
  }
}
