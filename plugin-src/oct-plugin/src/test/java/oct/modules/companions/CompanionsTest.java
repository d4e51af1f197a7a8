package oct.modules.companions;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.TLIVE_S;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompanionsTest {
  private static final TimeAxis TIME = new TimeAxis(400, 0.004, -0.1);

  @TempDir Path folder;

  private static Trace trace(int cdp, double offset, DoubleUnaryOperator signal) {
    float[] samples = new float[TIME.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) signal.applyAsDouble(TIME.timeAt(i));
    }
    Position position =
        new Position(new Vector2(25 * cdp, 90), Vector2.towards(30).times(offset / 2));
    Header header = OutputHeaders.at(position, OutputHeaders.STANDARD);
    header.set(CDP, cdp);
    return OutputHeaders.trace(header, new Reconstruction(samples, 1), TIME);
  }

  private static DoubleUnaryOperator ricker(double arrival) {
    return time -> {
      double phase = Math.pow(Math.PI * 25 * (time - arrival), 2);
      return (1 - 2 * phase) * Math.exp(-phase);
    };
  }

  private static Volume volume(Trace... traces) {
    Volume volume = new Volume();
    List<Axis> axes = List.of(Axis.counting("SEQNO", traces.length), Axis.counting("FFID", 1));
    volume.fill(
        Framework.of(TIME, axes, OutputHeaders.STANDARD, LengthUnit.METRES),
        List.of(new Frame(0, List.of(traces))));
    return volume;
  }

  private static Volume run(FlowModule module, Map<String, String> parameters, Volume input) {
    ModuleContext context = mock(ModuleContext.class);
    when(context.parameters()).thenReturn(new Parameters(parameters));
    when(context.input()).thenReturn(input.framework());
    try (module) {
      module.serialInit(context);
      module.parallelInit(context);
      Volume output = new Volume();
      module.processVolume(context, input, output);
      module.outputVolume(context, output);
      return output;
    }
  }

  private static Trace first(Volume volume) {
    return volume.frames().get(0).traces().get(0);
  }

  private static int index(double seconds) {
    return (int) Math.round(TIME.indexOf(seconds));
  }

  private String table(String text) throws IOException {
    return Files.writeString(folder.resolve("picks.txt"), text).toString();
  }

  @Test
  void nmoMovesAnEventToItsZeroOffsetTimeAndItsInverseMovesItBack() throws IOException {
    var given =
        Map.of("velocities", table("cdp t v\n1 0 1500\n1 1600 2100\n3 0 1900\n3 1600 2500"));
    // Halfway between the functions, at 0.8 s, the velocity is 2000: a triangle of 3, 4 and 5.
    Trace recorded = trace(2, 1200, ricker(1));
    Volume flat = run(new Nmo(), given, volume(recorded));
    assertThat(first(flat).samples()[index(0.8)]).isCloseTo(1, within(0.005f));
    assertThat(first(flat).header().get(NMO_APLD)).isOne();
    assertThatThrownBy(() -> run(new Nmo(), given, flat)).hasMessageContaining("already");

    Trace restored = first(run(new InverseNmo(), given, flat));
    assertThat(restored.samples()).containsExactly(recorded.samples(), within(0.005f));
    assertThat(restored.header().get(NMO_APLD)).isZero();
  }

  @Test
  void nmoMutesWhereTheRecordedTimeExceedsTheCorrectedByTheStretch() throws IOException {
    var given = Map.of("velocities", table("time velocity\n0 2000"), "stretch", "25");
    Trace flat = first(run(new Nmo(), given, volume(trace(1, 1200, time -> 1))));
    assertThat(Arrays.copyOf(flat.samples(), index(0.796))).containsOnly(0);
    assertThat(flat.samples()[index(0.804)]).isCloseTo(1, within(0.005f));
    assertThat(flat.header().get(TLIVE_S)).isCloseTo(800, within(4.1));
  }

  @Test
  void nmoPlacesNumberedVelocitiesByTheCorrectedCoordinatesOfTheirDataset() throws IOException {
    Volume recorded = volume(trace(1, 0, time -> 1), trace(3, 0, time -> 1));
    Path file = folder.resolve("recorded.sgy");
    write(recorded, file);
    // Twice the right scalar in bytes 71-72 would put CDP 2 at 25, 45 instead of at 50, 90.
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    short scalar = bytes.getShort(3600 + 70);
    for (int header = 3600; header < bytes.limit(); header += 240 + 4 * TIME.count()) {
      bytes.putShort(header + 70, (short) (2 * scalar));
    }
    Files.write(file, bytes.array());
    var given =
        Map.of(
            "velocities", table("cdp t v\n1 0 1500\n3 0 2500"),
            "numbered-as", file.toString(),
            "coordinate-scalar", String.valueOf(scalar));

    Volume flat = run(new Nmo(), given, volume(trace(2, 1200, ricker(1))));

    assertThat(first(flat).samples()[index(0.8)]).isCloseTo(1, within(0.005f));
  }

  private static void write(Volume volume, Path file) {
    try (DatasetWriter writer = Datasets.create(file, volume.framework(), WriteOptions.DEFAULT)) {
      writer.write(volume.frames().get(0));
      writer.commit();
    }
  }

  @Test
  void muteFollowsTheOffsetAndEndsInARamp() {
    var given = Map.of("mute-offsets", "0,1000", "mute-times", "100,500", "taper", "40");
    float[] muted = first(run(new Mute(), given, volume(trace(1, 500, time -> 1)))).samples();
    assertThat(Arrays.copyOf(muted, index(0.3))).containsOnly(0);
    assertThat(muted[index(0.32)]).isCloseTo(0.5f, within(1e-4f));
    assertThat(muted[index(0.344)]).isOne();
    var inSeconds = Map.of("mute-offsets", "0,1000", "mute-times", "0.1,0.5");
    assertThatThrownBy(() -> run(new Mute(), inSeconds, volume(trace(1, 500, time -> 1))))
        .hasMessageContaining("look like seconds");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-21, 1e21})
  void agcEvensADecayAndCanBeRemovedAfterATripToDisk(double scale) {
    Random random = new Random(1);
    Trace decaying =
        trace(1, 0, t -> t < 0.2 ? 0 : scale * Math.exp(-4 * t) * (random.nextBoolean() ? 1 : -1));
    float[] original = decaying.samples().clone();
    Volume gained = run(new Agc(), Map.of("agc-window", "100"), volume(decaying));
    for (int i = index(0.204); i < original.length; i++) {
      assertThat(Math.abs(first(gained).samples()[i])).isBetween(0.85f, 1.15f);
    }

    Path file = folder.resolve("gained.js");
    write(gained, file);
    try (DatasetReader reader = Datasets.open(file)) {
      gained.fill(reader.framework(), List.of(reader.read(0)));
    }
    Volume restored = run(new RemoveAgc(), Map.of(), gained);
    for (int i = 0; i < original.length; i++) {
      assertThat(first(restored).samples()[i])
          .isCloseTo(original[i], within(2 * Math.ulp(original[i])));
    }
    assertThat(first(restored).header().get(CDP)).isOne();
    assertThatThrownBy(() -> run(new RemoveAgc(), Map.of(), restored))
        .hasMessageContaining("no gains");
  }

  @Test
  void stackAveragesUnsortedTracesWhereTheyAreNotMuted() {
    Trace dead = trace(6, 0, time -> 99);
    dead.header().set(TRC_TYPE, 2);
    Volume shots =
        volume(
            trace(5, 100, time -> 1),
            trace(4, 100, time -> 7),
            dead,
            trace(5, 900, time -> time < 0.5 ? 0 : 3));
    List<Trace> stack = run(new CmpStack(), Map.of(), shots).frames().get(0).traces();
    assertThat(stack)
        .extracting(trace -> trace.header().get(CDP_XD))
        .containsExactly(100.0, 125.0, 150.0);
    assertThat(stack)
        .extracting(trace -> trace.header().get(TR_FOLD))
        .containsExactly(1.0, 2.0, 0.0);
    assertThat(stack.get(0).samples()).containsOnly(7);
    assertThat(IntStream.of(index(0.2), index(0.8)).mapToObj(i -> stack.get(1).samples()[i]))
        .containsExactly(1f, 2f);
    assertThat(stack.get(2).header().isLive()).isFalse();
  }

  @Test
  void aStackKeepsAGridWhoseCrosslinesPassThroughZero() {
    var grid =
        new BinGrid(new Vector2(25, 90), new Vector2(25, 0), new Vector2(0, 25), 3, 1, -1, 7);
    Trace[] traces = new Trace[3];
    for (int i = 0; i < traces.length; i++) {
      traces[i] = trace(i + 1, 100, time -> 1);
      traces[i].header().set(ILINE_NO, 7);
      traces[i].header().set(XLINE_NO, i - 1);
    }
    Volume gathers = volume(traces);
    Framework plain = gathers.framework();
    gathers.fill(
        new Framework(
            TIME,
            plain.axes(),
            plain.headers(),
            plain.unit(),
            Optional.of(grid),
            Map.of(),
            Map.of()),
        gathers.frames());

    assertThat(run(new CmpStack(), Map.of(), gathers).framework().binGrid()).contains(grid);
  }
}
