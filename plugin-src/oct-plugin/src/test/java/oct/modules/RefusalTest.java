package oct.modules;

import static oct.modules.DippingPlane.LOCAL;
import static oct.modules.RegularizationTest.grid;
import static oct.survey.StandardHeaders.NMO_APLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.longThat;
import static org.mockito.Mockito.doAnswer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.modules.MockHost.Data;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the three modules refuse, and what they leave behind when they fail. */
class RefusalTest {
  @TempDir static Path folder;
  private static final Data SURVEY = LOCAL.survey();
  private static String parameters;
  private static Data stack;

  @BeforeAll
  static void estimateAndStack() {
    parameters = "parameters " + estimation(SURVEY).runInto(folder.resolve("parameters.js"));
    stack = new MockHost(Stack::new, SURVEY, parameters).run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "preset default|evaluations 16|belongs to the paper method",
        "preset default|band 200|Nyquist",
        "preset default|spread-aperture 0=20,500=40|Give one number",
        "preset default|velocity 1.5:3|not km/s",
        "preset default|window 0.04|not seconds",
        "preset paper|events 2|belongs to the default method"
      })
  void aSettingThatTheMethodCannotTake(String preset, String option, String advice) {
    refused(estimation(SURVEY, preset, option)::check, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "velocity 1.5:3|not km/s",
        "velocity 3000:1500|the slower one first",
        "window 0.04|not seconds",
        "offsets 300:0:100|FIRST:LAST:STEP",
        "like shots.sgy|a template or a grid"
      })
  void aWrongSettingBeforeAnyTraceIsRead(String option, String advice) {
    refused(estimation(SURVEY, option)::check, advice);
  }

  @BothMethods
  void aGridThatMissesTheData(String preset) {
    refused(estimation(SURVEY, preset, "origin 0,0")::run, "misses the input traces");
    refused(new MockHost(Spread::new, stack, parameters, "origin 0,0", "bins 2,2")::run, "misses");
  }

  @Test
  void inputWithMoveoutApplied() {
    List<Trace> traces = LOCAL.record(9);
    traces.get(6).header().set(NMO_APLD, 1);
    refused(estimation(LOCAL.dataset(traces))::run, "trace 7 has had NMO applied");
  }

  @Test
  void inputAndTemplatesWithoutCoordinates() {
    Data zero = LOCAL.dataset(List.of(LOCAL.traceAt(new Position(Vector2.ZERO, Vector2.ZERO))));
    zero.traces().get(0).samples()[0] = 1;
    Framework bare =
        Framework.of(
            DippingPlane.TIME,
            zero.framework().axes(),
            new HeaderLayout(StandardHeaders.REQUIRED),
            LengthUnit.METRES);
    String like = "like " + zero.write(folder.resolve("zero.js"));

    refused(estimation(zero)::run, "coordinates are all zero");
    refused(estimation(new Data(bare, List.of()))::check, "no coordinate headers");
    refused(new MockHost(ParameterEstimation::new, SURVEY, like)::check, "missing or all zero");
  }

  @Test
  void theOtherUnit() {
    DippingPlane feet = new DippingPlane(LOCAL.centre(), LengthUnit.FEET);
    Data inFeet = feet.dataset(feet.record(3));
    String like = "like " + inFeet.write(folder.resolve("feet.js"));

    refused(
        new MockHost(ParameterEstimation::new, SURVEY, like)::check, "in ft and the data's in m");
    refused(new MockHost(Stack::new, inFeet, parameters)::check, "the input has lengths in ft");
  }

  @Test
  void dataOnAnotherTimeAxis() {
    Framework own = SURVEY.framework();
    Framework later =
        Framework.of(new TimeAxis(64, 0.004, 0.304), own.axes(), own.headers(), own.unit());
    refused(new MockHost(Stack::new, new Data(later, List.of()), parameters)::check, "from 304 ms");
  }

  @Test
  void aDatasetOfTheWrongKind() {
    String seismic = "parameters " + SURVEY.write(folder.resolve("seismic.js"));

    refused(new MockHost(Spread::new, SURVEY, parameters)::check, "seismic data, not a stack");
    refused(new MockHost(Stack::new, SURVEY, seismic)::check, "not a parameter dataset");
    refused(new MockHost(Stack::new, stack, parameters)::check, "The input is a stack dataset");
  }

  @Test
  void aStackOfOtherSettingsOrOtherData() {
    Data changed = LOCAL.survey();
    changed.traces().get(5).samples()[30] += 1;
    Path ofData = estimation(changed).runInto(folder.resolve("data.js"));
    Path ofSettings = estimation(SURVEY, "max-slope 0.001").runInto(folder.resolve("slope.js"));

    for (Path other : List.of(ofData, ofSettings)) {
      refused(new MockHost(Spread::new, stack, "parameters " + other)::check, "other parameters");
    }
  }

  @Test
  void aStackThatIsNewerDamagedOrIncomplete() {
    Data cut = new Data(stack.framework(), stack.frames().subList(0, 3));

    refused(spreadWith("oct.version", "4")::check, "format version 4");
    refused(spreadWith("oct.time-axis", "64,x")::check, "damaged");
    refused(new MockHost(Spread::new, cut, parameters)::run, "3 of 4 nodes");
  }

  @Test
  void aFailureHalfWayLeavesNoScratch(@TempDir Path scratch) throws IOException {
    String like = "like " + LOCAL.dataset(LOCAL.record(300)).write(folder.resolve("many.js"));
    MockHost host =
        new MockHost(ParameterEstimation::new, SURVEY, like, "preset paper", "evaluations 16");
    List<Path> inUse = new ArrayList<>();
    doAnswer(
            call -> {
              inUse.addAll(heldIn(scratch));
              throw new IllegalStateException("the host failed");
            })
        .when(host.context)
        .progress(any(), longThat(done -> done > 0 && done < 300), anyLong());
    String usual = System.setProperty("java.io.tmpdir", scratch.toString());
    try {
      assertThatThrownBy(host::run).hasMessage("the host failed");
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }

    assertThat(inUse).isNotEmpty();
    assertThat(heldIn(scratch)).isEmpty();
  }

  /** What a folder holds, with the files that are open there but have no name, if Linux tells. */
  private static List<Path> heldIn(Path scratch) throws IOException {
    List<Path> held = new ArrayList<>(list(scratch));
    Path descriptors = Path.of("/proc/self/fd");
    for (Path link : Files.isDirectory(descriptors) ? list(descriptors) : List.<Path>of()) {
      if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).startsWith(scratch)) {
        held.add(link);
      }
    }
    return held;
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> paths = Files.list(directory)) {
      return paths.toList();
    }
  }

  private static MockHost spreadWith(String property, String value) {
    Framework own = stack.framework();
    Map<String, String> properties = new HashMap<>(own.properties());
    properties.put(property, value);
    Framework changed =
        new Framework(
            own.time(), own.axes(), own.headers(), own.unit(), own.binGrid(), properties, Map.of());
    return new MockHost(Spread::new, new Data(changed, stack.frames()), parameters);
  }

  private static MockHost estimation(Data input, String... changes) {
    String[] options =
        Stream.concat(Stream.of("preset paper", "bins 1,1"), Stream.of(changes))
            .toArray(String[]::new);
    return new MockHost(ParameterEstimation::new, input, grid(options));
  }

  private static void refused(ThrowingCallable job, String words) {
    assertThatThrownBy(job).isInstanceOf(BadInputException.class).hasMessageContaining(words);
  }
}
