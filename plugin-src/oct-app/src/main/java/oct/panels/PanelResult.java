package oct.panels;

import edu.mines.jtk.util.ArrayMath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Mutes;
import oct.survey.Trace;

/**
 * What the job with one value made.
 *
 * @param difference the fitted recordings less their predictions
 * @param decibels on the withheld ones; none if there were none
 */
public record PanelResult(
    String value,
    List<float[]> gather,
    List<float[]> section,
    List<float[]> difference,
    OptionalDouble decibels,
    String settings) {
  /** From the output for the input's template. */
  public static PanelResult read(String value, Path output, PanelInput input, String settings) {
    try (DatasetReader reader = Datasets.open(output)) {
      Iterator<float[]> made = reader.read(0).traces().stream().map(Trace::samples).iterator();
      List<float[]> gather =
          Stream.generate(made::next).limit(input.site().gather().size()).toList();
      List<float[]> section =
          Stream.generate(made::next).limit(input.site().section().size()).toList();
      List<float[]> difference = less(input.fitted(), made);
      double error = energy(less(input.withheld(), made).stream());
      double signal = energy(input.withheld().stream().map(Trace::samples));
      return new PanelResult(
          value,
          gather,
          section,
          difference,
          signal > 0
              ? OptionalDouble.of(10 * Math.log10(signal / (error + 1e-12 * signal)))
              : OptionalDouble.empty(),
          settings);
    }
  }

  private static List<float[]> less(List<Trace> recorded, Iterator<float[]> predicted) {
    List<float[]> differences = new ArrayList<>();
    for (Trace trace : recorded) {
      differences.add(
          Mutes.of(trace.samples()).applyTo(ArrayMath.sub(trace.samples(), predicted.next())));
    }
    return differences;
  }

  private static double energy(Stream<float[]> traces) {
    return traces
        .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(s -> trace[s]))
        .map(sample -> sample * sample)
        .sum();
  }

  public String score() {
    return decibels.isPresent() ? Faults.text("%.2f dB", decibels.getAsDouble()) : "no score";
  }
}
