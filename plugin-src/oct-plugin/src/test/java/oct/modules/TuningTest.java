package oct.modules;

import static oct.modules.DippingPlane.LOCAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.modules.MockHost.Data;
import oct.survey.Trace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the default method chooses by itself, and what it says of the result. */
@Tag("slow")
class TuningTest {
  private static final String[] GRID = {
    "origin 980,1990", "bin 20,20", "bins 3,2", "offsets 0:300:100", "threads 2"
  };

  @TempDir Path folder;

  @Test
  void findsTheVelocitiesAndTheBandAndScoresWhatTheNoiseAllows() {
    List<Trace> traces = LOCAL.record(2000);
    double signal = power(traces);
    add(traces, 1, 0.1);

    Map<String, String> notes = notesOf(estimation(traces));

    double[] range = numbers(notes.get("oct.velocity").split(":"));
    assertThat(2000.0).isBetween(range[0], range[1]);
    // A 25 Hz Ricker wavelet has next to nothing above 65 Hz.
    assertThat(Double.parseDouble(notes.get("oct.band"))).isBetween(55.0, 80.0);
    // A perfect prediction leaves exactly the noise.
    assertThat(Double.parseDouble(notes.get("oct.blind-test")))
        .isCloseTo(10 * Math.log10(1 + signal / 0.01), within(2.0));
    assertThat(notes.get("oct.blind-test-by-time")).matches("([\\d.]+=-?[\\d.]+,?){12}");
    assertThat(notes.get("oct.blind-test-by-offset")).matches("([\\d.]+=-?[\\d.]+,?)+");
  }

  @Test
  void dropsReciprocityWhereItFails() {
    List<Trace> traces = LOCAL.record(2000);
    // So a converted wave changes its sign with the direction of shooting.
    traces.forEach(
        trace ->
            add(
                List.of(trace),
                Math.signum(trace.header().position().orElseThrow().halfOffset().x()),
                0));

    assertThat(notesOf(estimation(traces, "velocity 1500:3000", "offsets 300:400:100")))
        .containsEntry("oct.reciprocity", "no");
  }

  @Test
  void keepsWhatTheUserGives() {
    Map<String, String> given =
        Map.of(
            "velocity", "1700:2600",
            "midpoint-aperture", "55",
            "offset-aperture", "333",
            "events", "3",
            "gate", "2.5",
            "operator", "5",
            "reciprocity", "no",
            "surface-consistent", "yes");
    String[] options =
        given.entrySet().stream().map(e -> e.getKey() + " " + e.getValue()).toArray(String[]::new);

    Map<String, String> notes = notesOf(estimation(LOCAL.record(1000), options));

    given.forEach((name, value) -> assertThat(notes).containsEntry("oct." + name, value));
  }

  @Test
  void saysThatNoiseCannotBePredictedAndInventsNothing() {
    List<Trace> traces = LOCAL.record(2000);
    add(traces, 0, 1);
    Path parameters = estimation(traces, "velocity 1500:3000").runInto(folder.resolve("p.js"));

    Data output = spread(stack(traces, parameters), parameters);

    assertThat(Double.parseDouble(output.framework().properties().get("oct.blind-test")))
        .isLessThan(0.1);
    assertThat(10 * Math.log10(power(output.traces()))).isLessThan(-35);
  }

  @Test
  void refusesAStackWhoseWaveletsWereGained() {
    List<Trace> traces = LOCAL.record(1000);
    Path parameters =
        estimation(
                traces,
                "velocity 1500:3000",
                "midpoint-aperture 55",
                "offset-aperture 333",
                "events 1")
            .runInto(folder.resolve("p.js"));
    Data stack = stack(traces, parameters);
    add(stack.traces(), 2, 0);

    assertThatThrownBy(() -> spread(stack, parameters))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Stack again");
  }

  private static MockHost estimation(List<Trace> traces, String... options) {
    String[] all = Stream.concat(Stream.of(GRID), Stream.of(options)).toArray(String[]::new);
    return new MockHost(ParameterEstimation::new, LOCAL.dataset(traces), all);
  }

  private static Data stack(List<Trace> traces, Path parameters) {
    return new MockHost(Stack::new, LOCAL.dataset(traces), "parameters " + parameters).run();
  }

  private static Data spread(Data stack, Path parameters) {
    return new MockHost(Spread::new, stack, "parameters " + parameters).run();
  }

  private static Map<String, String> notesOf(MockHost estimation) {
    return estimation.run().framework().properties();
  }

  /** Scales the traces, and adds white noise of that deviation. */
  private static void add(List<Trace> traces, double gain, double noise) {
    Random random = new Random(4);
    for (Trace trace : traces) {
      float[] samples = trace.samples();
      for (int n = 0; n < samples.length; n++) {
        samples[n] = (float) (gain * samples[n] + noise * random.nextGaussian());
      }
    }
  }

  private static double power(List<Trace> traces) {
    double sum = 0;
    for (Trace trace : traces) {
      for (float sample : trace.samples()) {
        sum += sample * sample / trace.samples().length;
      }
    }
    return sum / traces.size();
  }

  private static double[] numbers(String[] words) {
    return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
  }
}
