package oct.modules;

import static oct.modules.DippingPlane.LOCAL;
import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.DEAD;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import oct.modules.MockHost.Data;
import oct.survey.Axis;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three modules together, on a reflector whose traces are known everywhere. */
@Tag("slow")
class RegularizationTest {
  private static final String[] GRID = {
    "origin 980,1990", "bin 20,20", "bins 3,2", "offsets 0:300:100", "velocity 1500:3000"
  };
  private static final String PAPER = "preset paper";
  private static final double GOOD_DB = 18;

  private static final Map<String, Path> USUAL = new HashMap<>();

  @TempDir static Path shared;
  @TempDir Path folder;
  private int jobs;

  @BothMethods
  void reconstructsARotatedGridWithItsHeaders(String preset) {
    Data output = regularize(LOCAL.survey(), grid(preset, "inline-azimuth 30", "azimuths 0,90"));

    assertThat(LOCAL.score(output)).isGreaterThan(GOOD_DB);
    assertThat(output.framework().axes())
        .extracting(Axis::label)
        .containsExactly("OFFSET_BIN", "AZ_BIN", "CROSSLINE", "INLINE");
    assertThat(output.traces()).hasSize(4 * 2 * 3 * 2);
    Header last = output.traces().get(47).header();
    assertThat(Stream.of(OFB_NO, AZ_BIN, XLINE_NO, ILINE_NO, CDP, OFFSET, TLIVE_E).map(last::get))
        .containsExactly(4.0, 2.0, 3.0, 2.0, 6.0, 300.0, 552.0);
    // 40 m towards 30 degrees, then 20 m to the left of that, towards 300.
    Vector2 centre = new Vector2(980 + 20 - 10 * Math.sqrt(3), 1990 + 20 * Math.sqrt(3) + 10);
    Position position = last.position().orElseThrow();
    assertThat(position.receiver().distanceTo(centre.plus(new Vector2(150, 0)))).isLessThan(1e-9);
    assertThat(position.source().distanceTo(centre.minus(new Vector2(150, 0)))).isLessThan(1e-9);
  }

  @BothMethods
  void givesTheSameBitsForShuffledInputOnMoreThreads(String preset) {
    List<Trace> traces = LOCAL.record(1000);
    Trace twin = LOCAL.traceAt(new Position(LOCAL.centre(), new Vector2(50, 0)));
    traces.add(twin);
    traces.add(new Trace(twin.header(), traces.get(0).samples()));
    List<Trace> shuffled = new ArrayList<>(traces);
    Collections.shuffle(shuffled, new Random(2));
    Collections.swap(traces, 1000, 1001);

    Path first = estimate(LOCAL.dataset(traces), grid(preset));
    Path second = estimate(LOCAL.dataset(shuffled), grid(preset, "threads 2"));

    assertThat(Data.read(second).samples()).isDeepEqualTo(Data.read(first).samples());
    assertThat(Data.read(second).framework()).isEqualTo(Data.read(first).framework());
    assertThat(spread(stack(LOCAL.dataset(shuffled), second), second).samples())
        .isDeepEqualTo(spread(stack(LOCAL.dataset(traces), first), first).samples());
  }

  @Test
  void givesTheSameBitsThroughAStoredStackOfSeveralTiles() {
    Path parameters =
        estimate(LOCAL.survey(), grid(PAPER, "bin 8,8", "bins 9,8", "search de", "evaluations 16"));
    MockHost stack = new MockHost(Stack::new, LOCAL.survey(), "parameters " + parameters);
    Data piped = stack.run();
    Data stored = Data.read(piped.write(folder.resolve("stack.js")));
    MockHost spread = new MockHost(Spread::new, stored, "parameters " + parameters);
    Data output = spread.run();

    assertThat(piped.framework().axes().get(2).length()).isGreaterThan(1);
    assertThat(output.traces()).hasSize(9 * 8 * 4).allMatch(trace -> trace.header().isLive());
    assertThat(output.samples()).isDeepEqualTo(spread(piped, parameters).samples());
    assertThat(stack.declared).isEqualTo(piped.framework());
    assertThat(spread.declared).isEqualTo(output.framework());
  }

  @Test
  void storesTheVelocityAndSlopesAsTraces() {
    Data parameters =
        Data.read(
            estimate(LOCAL.survey(), grid(PAPER, "origin 1000,2000", "bins 1,1", "offsets 0:0:1")));
    HeaderField code = HeaderField.of("OCT_ATTR", HeaderField.Type.INTEGER, "");
    List<Trace> traces = parameters.traces();
    int peak = (int) Math.round(DippingPlane.TIME.indexOf(2 * 400 / 2000.0));

    assertThat(traces.stream().map(trace -> trace.header().get(code)))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
    assertThat(traces.get(0).samples()[peak]).isCloseTo(2000, within(100f));
    assertThat(traces.get(1).samples()[peak]).isCloseTo(2 * 0.2f / 2000, within(5e-5f));
    assertThat(traces.get(2).samples()[peak]).isCloseTo(2 * 0.1f / 2000, within(5e-5f));
  }

  @Test
  void convertsThePresetToFeet() {
    DippingPlane feet = new DippingPlane(new Vector2(1000, 2000), LengthUnit.FEET);
    Data output =
        regularize(
            feet.survey(), PAPER, "origin 950,1950", "bin 50,50", "bins 3,2", "offsets 0:900:300");

    assertThat(feet.score(output)).isGreaterThan(GOOD_DB);
    assertThat(output.framework().unit()).isEqualTo(LengthUnit.FEET);
    assertThat(number(output, "oct.offset-aperture")).isCloseTo(400 / 0.3048, within(0.01));
    // One and a half periods of 25 Hz.
    assertThat(number(output, "oct.window")).isCloseTo(60, within(6.0));
  }

  @BothMethods
  void isUnmovedByMillionsOfMetres(String preset) {
    DippingPlane far = new DippingPlane(new Vector2(613_000, 9_412_000), LengthUnit.METRES);
    float[][] moved = regularize(far.survey(), grid(preset, "origin 612980,9411990")).samples();
    Path parameters = usualEstimate(preset);
    float[][] local = spread(stack(LOCAL.survey(), parameters), parameters).samples();

    for (int trace = 0; trace < local.length; trace++) {
      assertThat(moved[trace]).containsExactly(local[trace], within(0.02f));
    }
  }

  @BothMethods
  void followsATemplateAfterItsFileIsGone(String preset) throws IOException {
    List<Trace> wanted = new ArrayList<>();
    for (double x : new double[] {30, -20, 5000, 0, 30}) {
      Trace trace = LOCAL.traceAt(new Position(new Vector2(1000 + x, 2000), new Vector2(60, -80)));
      trace.header().set(CDP, 700 + wanted.size());
      trace.header().set(TRC_TYPE, DEAD);
      Arrays.fill(trace.samples(), 0);
      wanted.add(trace);
    }
    Path template = LOCAL.dataset(wanted).write(folder.resolve("template.js"));
    Path parameters = estimate(LOCAL.survey(), preset, "like " + template, "velocity 1500:3000");
    Files.move(template, folder.resolve("elsewhere"));
    MockHost spread =
        new MockHost(Spread::new, stack(LOCAL.survey(), parameters), "parameters " + parameters);
    List<Trace> output = spread.run().traces();

    assertThat(output.stream().map(trace -> trace.header().get(CDP)))
        .containsExactly(700.0, 701.0, 702.0, 703.0, 704.0);
    assertThat(output.stream().map(trace -> trace.header().isLive()))
        .containsExactly(true, true, false, true, true);
    assertThat(output.get(2).samples()).containsOnly(0f);
    assertThat(output.get(2).header().get(TR_FOLD)).isZero();
    assertThat(output.get(4).samples()).isEqualTo(output.get(0).samples());
    assertThat(LOCAL.score(LOCAL.dataset(output.subList(0, 2)))).isGreaterThan(GOOD_DB);
    assertThat(spread.summary.get("Output traces")).startsWith("5, of which 1 dead");
  }

  @BothMethods
  void spreadsOneSearchToAnotherGrid(String preset) {
    Path parameters = usualEstimate(preset);

    Data output = spread(stack(LOCAL.survey(), parameters), parameters, "offsets 50:250:100");

    assertThat(output.traces()).hasSize(3 * 3 * 2);
    assertThat(LOCAL.score(output)).isGreaterThan(GOOD_DB);
  }

  @Test
  void letsTheSpreadFollowAnOverriddenStackAperture() {
    Path parameters = estimate(LOCAL.survey(), grid(PAPER, "bins 1,1"));
    Data stack =
        new MockHost(Stack::new, LOCAL.survey(), "parameters " + parameters, "midpoint-aperture 50")
            .run();

    assertThat(spread(stack, parameters).framework().properties())
        .containsEntry("oct.midpoint-aperture", "25")
        .containsEntry("oct.stack-midpoint-aperture", "50")
        .containsEntry("oct.spread-aperture", "30");
  }

  @BothMethods
  void leavesOutAndCountsTracesWithoutSignal(String preset) {
    List<Trace> traces = LOCAL.record(1000);
    List<Trace> unfit = LOCAL.record(5);
    unfit.get(0).header().set(TRC_TYPE, DEAD);
    unfit.get(1).header().set(TRC_TYPE, 3);
    Arrays.fill(unfit.get(2).samples(), -0f);
    unfit.get(3).samples()[7] = Float.NaN;
    unfit.get(4).header().set(SOU_XD, 3.4e38);
    Data clean = Data.read(usualEstimate(preset));
    traces.addAll(0, unfit);
    MockHost host = new MockHost(ParameterEstimation::new, LOCAL.dataset(traces), grid(preset));

    assertThat(host.run().samples()).isDeepEqualTo(clean.samples());
    assertThat(host.summary.get("Input traces"))
        .isEqualTo(
            "1,000 used; left out: 2 dead or auxiliary, 1 all zero, 1 with NaN or infinite"
                + " samples, 1 with unusable coordinates");
  }

  private static double number(Data data, String property) {
    return Double.parseDouble(data.framework().properties().get(property));
  }

  static String[] grid(String... changes) {
    return Stream.concat(Stream.of(GRID), Stream.of(changes)).toArray(String[]::new);
  }

  private Data regularize(Data input, String... options) {
    Path parameters = estimate(input, options);
    return spread(stack(input, parameters), parameters);
  }

  private Path estimate(Data input, String... options) {
    return new MockHost(ParameterEstimation::new, input, options)
        .runInto(folder.resolve("parameters" + jobs++ + ".js"));
  }

  /** That of the local survey on the plain grid. Its tuning is slow, so it is made once. */
  private static Path usualEstimate(String preset) {
    return USUAL.computeIfAbsent(
        preset,
        unused ->
            new MockHost(ParameterEstimation::new, LOCAL.survey(), grid(preset))
                .runInto(shared.resolve(USUAL.size() + ".js")));
  }

  private static Data stack(Data input, Path parameters) {
    return new MockHost(Stack::new, input, "parameters " + parameters).run();
  }

  private static Data spread(Data stack, Path parameters, String... options) {
    Stream<String> all = Stream.concat(Stream.of("parameters " + parameters), Stream.of(options));
    return new MockHost(Spread::new, stack, all.toArray(String[]::new)).run();
  }
}
