package oct.modules;

import static oct.modules.DippingPlane.LOCAL;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import oct.modules.MockHost.Data;
import oct.survey.Trace;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mutes, bias, reversed shots and holes, which real surveys have and modelled ones lack. */
@Tag("slow")
class FieldFaultsTest {
  private static final String[] GRID = {
    "origin 980,1990",
    "bin 20,20",
    "bins 3,2",
    "offsets 0:300:100",
    "velocity 1500:3000",
    "threads 2"
  };

  @TempDir Path folder;
  private int jobs;

  @BothMethods
  void zerosInsideATraceAreAMuteAndNotData(String preset) {
    List<Trace> traces = noisy(2000);
    double whole = LOCAL.score(regularize(traces, preset));
    // From 380 to 460 ms, through the reflection.
    traces.subList(0, 800).forEach(trace -> Arrays.fill(trace.samples(), 20, 40, 0));

    // Two fifths of the fold are worth 2.2 dB.
    assertThat(LOCAL.score(regularize(traces, preset))).isGreaterThan(whole - 3);
  }

  @Test
  void soundDataDrawNoWarning() {
    assertThat(summaryOf(noisy(1000))).doesNotContainKey("Input fault");
    assertThat(summaryOf(LOCAL.record(1000))).doesNotContainKey("Input fault");
  }

  @Test
  void aDcBiasIsNamed() {
    List<Trace> traces = noisy(1000);
    traces.subList(0, 300).forEach(trace -> change(trace, sample -> sample + 0.3));

    assertThat(summaryOf(traces).get("Input fault"))
        .matches("about (2[6-9]|30) % of the traces have a DC bias");
  }

  @Test
  void repeatsOfTheOppositePolarityAreCounted() {
    List<Trace> traces = noisy(1000);
    List<Trace> repeats = LOCAL.record(100);
    repeats.subList(0, 40).forEach(trace -> change(trace, sample -> -sample));
    traces.addAll(repeats);

    assertThat(summaryOf(traces))
        .containsEntry("Input fault", "40 traces are repeated with the opposite polarity");
  }

  @Test
  void theEmptyPartOfAGridCostsNeitherNodesNorQuality() {
    List<Trace> traces = noisy(1500);
    String[] patch = {"origin 940,1960", "bins 7,5", "offsets 100:300:200"};
    MockHost tight = estimation(traces, patch);
    MockHost wide = estimation(traces, patch[0], patch[2], "bins 300,60");
    Data parameters = wide.run();
    Map<String, String> alone = tight.run().framework().properties();
    Map<String, String> amid = parameters.framework().properties();

    assertThat(Double.parseDouble(amid.get("oct.blind-test")))
        .isGreaterThan(Double.parseDouble(alone.get("oct.blind-test")) - 1);
    assertThat(Integer.parseInt(amid.get("oct.blind-test-traces"))).isGreaterThanOrEqualTo(30);
    // The traces lie within 80 m of the centre each way, and the grid is 6 km long.
    double reach = Math.hypot(80, 80) + Double.parseDouble(amid.get("oct.midpoint-aperture"));
    assertThat(parameters.traces())
        .allMatch(
            node ->
                node.header().position().orElseThrow().midpoint().distanceTo(LOCAL.centre())
                    <= reach);
  }

  @Test
  void aBlindTestOnFewTracesIsCalledUnsure() {
    MockHost few = estimation(noisy(300), "bins 1,1");
    few.run();

    assertThat(few.summary.get("Blind test")).contains("unsure");
  }

  private static List<Trace> noisy(int count) {
    List<Trace> traces = LOCAL.record(count);
    Random random = new Random(2);
    traces.forEach(trace -> change(trace, sample -> sample + 0.05 * random.nextGaussian()));
    return traces;
  }

  private static void change(Trace trace, DoubleUnaryOperator change) {
    for (int i = 0; i < trace.samples().length; i++) {
      trace.samples()[i] = (float) change.applyAsDouble(trace.samples()[i]);
    }
  }

  private static Map<String, String> summaryOf(List<Trace> traces) {
    MockHost host = estimation(traces, "preset paper", "bins 1,1", "evaluations 16");
    host.run();
    return host.summary;
  }

  private static MockHost estimation(List<Trace> traces, String... options) {
    return new MockHost(
        ParameterEstimation::new, LOCAL.dataset(traces), ArrayUtils.addAll(GRID, options));
  }

  private Data regularize(List<Trace> traces, String... options) {
    String parameters =
        "parameters " + estimation(traces, options).runInto(folder.resolve(jobs++ + ".js"));
    return new MockHost(
            Spread::new,
            new MockHost(Stack::new, LOCAL.dataset(traces), parameters).run(),
            parameters)
        .run();
  }
}
