package oct.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Response;
import oct.synthetic.Scatterer.Plane;
import oct.synthetic.Survey;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pictures of one plane that deepens towards +x, whose traveltimes are known everywhere. */
class ViewerTest {
  private static final TimeAxis TIME = new TimeAxis(200, 0.004, 0);
  private static final Earth EARTH =
      new Earth(2000, 20, List.of(new Plane(Vector2.ZERO, 300, 20, 90, 1)));
  private static final List<Double> OFFSETS = List.of(0.0, 200.0, 400.0);

  @TempDir Path folder;
  private final OpenDatasets datasets = new OpenDatasets();

  @AfterEach
  void close() {
    datasets.close();
  }

  /** Five by four bins of 20 m, from that x on. */
  private static Layout gathers(double x, double azimuth) {
    return Layout.gathers(
        new BinGrid(new Vector2(x, 0), new Vector2(20, 0), new Vector2(0, 20), 5, 4, 1, 1),
        OFFSETS,
        azimuth);
  }

  private OpenDataset write(String name, Response earth, Layout layout) {
    new Survey(earth, layout, TIME, 0, 1).writeTo(folder.resolve(name));
    return datasets.get(new Parameters(Map.of("file", folder.resolve(name).toString())));
  }

  private Viewer viewerOf(String name, Response earth, Layout layout) {
    return new Viewer(Subjects.of(write(name, earth, layout)));
  }

  private static Sight sight(Sight.Kind kind, double x, int traceClass) {
    return new Sight(kind, 0, null, new Vector2(x, 20), null, false, traceClass, 300.0);
  }

  private static float[] truth(double x, double offset) {
    return EARTH.trace(new Position(new Vector2(x, 20), new Vector2(offset / 2, 0)), TIME);
  }

  private static float[] floats(String base64) {
    FloatBuffer buffer =
        ByteBuffer.wrap(Base64.getDecoder().decode(base64))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[] values = new float[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  private static float[] trace(View.Side side, int number) {
    return ArrayMath.copy(TIME.count(), number * TIME.count(), floats(side.panel().samples()));
  }

  @Test
  void aSectionHasOneOffsetOfEachBinOfItsLine() {
    View view =
        viewerOf("a.sgy", EARTH, gathers(0, 90))
            .view(ViewOrder.of(sight(Sight.Kind.SECTION, 40, 2)));
    assertThat(view.sides().get(0).panel().live()).hasSize(5);
    for (int bin = 0; bin < 5; bin++) {
      assertThat(trace(view.sides().get(0), bin))
          .containsExactly(truth(20 * bin, 400), within(1e-5f));
    }
  }

  @Test
  void aSliceHasTheSampleOfEachBin() {
    View view =
        viewerOf("a.js", EARTH, gathers(0, 90)).view(ViewOrder.of(sight(Sight.Kind.SLICE, 40, 1)));
    float[] slice = floats(view.sides().get(0).slice().values());
    assertThat(slice).hasSize(20);
    for (int bin = 0; bin < 20; bin++) {
      assertThat(slice[bin]).isCloseTo(truth(20 * (bin % 5), 200)[75], within(1e-5f));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FRAME", "BIN"})
  void datasetsOfOneShapeAreComparedByPlaceAndNotByOrder(Sight.Kind kind) {
    OpenDataset b = write("b.sgy", EARTH, gathers(-40, 90));
    Viewer viewer =
        new Viewer(
            new Subjects(
                Optional.of(write("a.sgy", EARTH, gathers(0, 90))),
                Optional.of(() -> b),
                Optional.empty(),
                Optional.empty()));
    View view =
        viewer.view(
            new ViewOrder(sight(kind, 0, 0), 0, null, null, null, null, null, false, true, null));
    assertThat(view.difference().panel().live()).containsExactly(true, true, true);
    assertThat(floats(view.difference().panel().samples())).containsOnly(0f);
  }

  @Test
  void azimuthsAreNamedAndKeptApart() {
    Layout both =
        new Layout(
            20,
            6,
            bin ->
                Stream.of(0, 90)
                    .flatMap(azimuth -> gathers(0, azimuth).frame().apply(bin).stream())
                    .toList());
    View view = viewerOf("a.sgy", EARTH, both).view(ViewOrder.of(sight(Sight.Kind.BIN, 40, 0)));
    assertThat(view.axis().groups())
        .extracting(View.Group::name)
        .satisfiesExactly(
            first -> assertThat(first).contains(" 0"), second -> assertThat(second).contains("90"));
  }

  @Test
  void aSectionOfFeatheredTracesHasNoGaps() {
    Layout feathered = new Layout(20, 3, bin -> gathers(0, 84 + 3 * (bin % 5)).frame().apply(bin));
    View view =
        viewerOf("a.sgy", EARTH, feathered).view(ViewOrder.of(sight(Sight.Kind.SECTION, 40, 2)));
    assertThat(view.place()).endsWith("recorded azimuths, offset 400 m");
    assertThat(view.sides().get(0).panel().live()).hasSize(5).containsOnly(true);
  }

  @Test
  void theSpectrumPeaksAtTheWaveletsFrequencyAndTheBandPassMovesIt() {
    Viewer viewer = viewerOf("a.sgy", EARTH, gathers(0, 90));
    assertThat(peakOf(viewer, Processing.NONE)).isCloseTo(20, within(2.0));
    assertThat(peakOf(viewer, new Processing(0, 40, 0))).isGreaterThan(35);
  }

  private static double peakOf(Viewer viewer, Processing processing) {
    WindowSpectrum spectrum =
        viewer
            .view(
                new ViewOrder(
                    sight(Sight.Kind.BIN, 40, 0),
                    0,
                    null,
                    null,
                    null,
                    processing,
                    null,
                    false,
                    false,
                    new WindowSpectrum.Window(0, 3, 0, 800)))
            .sides()
            .get(0)
            .spectrum();
    return spectrum.step() * spectrum.amplitudes().indexOf(Collections.max(spectrum.amplitudes()));
  }

  @Test
  void aSampleThatIsNoNumberStaysSoAndSpoilsNoOther() {
    Response spoilt =
        (at, time) -> {
          float[] samples = EARTH.trace(at, time);
          samples[80] = Float.NaN;
          return samples;
        };
    View view =
        viewerOf("a.sgy", spoilt, gathers(0, 90))
            .view(
                new ViewOrder(
                    sight(Sight.Kind.BIN, 40, 0),
                    0,
                    null,
                    null,
                    null,
                    new Processing(200, 5, 40),
                    null,
                    false,
                    false,
                    null));
    float[] shown = trace(view.sides().get(0), 1);
    assertThat(IntStream.range(0, shown.length).filter(s -> !Float.isFinite(shown[s])))
        .containsExactly(80);
  }

  @Test
  void theFoldMapCountsEachBinsTraces() {
    assertThat(floats(viewerOf("a.sgy", EARTH, gathers(0, 90)).map(Quantity.FOLD, false).values()))
        .hasSize(20)
        .containsOnly(3f);
  }
}
