package oct.ui;

import static oct.ui.Served.draft;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.ui.Review.Finding;
import oct.view.FoldMap;
import oct.view.GatherPage;
import oct.view.TracePanel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check, the plan, the preview and the viewer's gathers, on the sample survey. */
class StudioTest {
  private static final String GRID = "origin=980,1980 bin=20,20 bins=3,3 azimuths=90";
  private static final String TILES = "inline-offsets=-100:100:100 crossline-offsets=-75:75:150";
  private static final String QUICK = " preset=paper evaluations=16";
  private static final Vector2 MIDDLE = new Vector2(1000, 2000);

  private static Served served;

  @BeforeAll
  static void serve(@TempDir Path folder) throws IOException {
    served = new Served(folder);
    Files.copy(Served.TESTDATA.resolve("truth.sgy"), folder.resolve("truth.sgy"));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void findsEveryFaultWithItsField() {
    Draft flow =
        draft(
            "a.xml",
            "input file=absent.sgy",
            "oct-estimation velocity=4000:2000 events=1.5 colour=red",
            "output");
    assertThat(served.findings(flow))
        .extracting(Finding::module, Finding::parameter)
        .containsExactly(
            tuple(0, "file"),
            tuple(1, "velocity"),
            tuple(1, "events"),
            tuple(1, "colour"),
            tuple(2, "file"));
  }

  @Test
  void putsAModulesOwnRefusalBesideTheField() {
    assertThat(served.findings(flows("velocity=2:4").toArray(Draft[]::new)))
        .singleElement()
        .matches(it -> it.parameter().equals("velocity") && it.message().contains("km/s"));
  }

  @Test
  void onlyWarnsOfAnOutputThatExists() {
    assertThat(served.findings(draft("a.xml", "input file=shots.sgy", "output file=truth.sgy")))
        .singleElement()
        .matches(Finding::warning);
  }

  @Test
  void theMapHoldsEveryTraceInItsBin() {
    OutputPlan.Picture plan = ask("plan", GRID + " offsets=0:200:100").as(OutputPlan.Picture.class);
    List<Trace> shots = traces("shots.sgy");
    FoldMap map = plan.map();
    Vector2 at = map.cells().indicesOf(MIDDLE);

    assertThat(plan.output()).isEqualTo(new OutputPlan.Size(27, 90, 27 * (240 + 4 * 90)));
    assertThat(plan.input().bytes() + 3600)
        .isEqualTo((double) served.folder.resolve("shots.sgy").toFile().length());
    assertThat(IntStream.range(0, map.fold().length).mapToDouble(i -> map.fold()[i]).sum())
        .isEqualTo(shots.size());
    assertThat(
            map.fold()[(int) (Math.round(at.y()) * map.cells().crosslines() + Math.round(at.x()))])
        .isPositive()
        .isEqualTo((float) inMiddleBin(shots).size());
  }

  @Test
  void aPreviewComesCloseToTheTruthAndWritesNothing() {
    String[] before = served.folder.toFile().list();
    Trial.Preview preview =
        ask("preview", GRID + " offsets=0:200:100 velocity=2000:4000").as(Trial.Preview.class);
    List<Trace> truth = inMiddleBin(traces("truth.sgy"));

    assertThat(preview.midpoint()).isEqualTo(MIDDLE);
    assertThat(preview.recorded()).isEqualTo(inMiddleBin(traces("shots.sgy")).size());
    List<float[]> after = samples(preview.after());
    assertThat(preview.after().live()).containsExactly(true, true, true);
    for (int i = 0; i < 3; i++) {
      float[] exact = truth.get(i).samples();
      float[] made = after.get(i);
      assertThat(IntStream.range(0, 90).mapToDouble(t -> Math.pow(exact[t] - made[t], 2)).sum())
          .isLessThan(0.1 * energy(List.of(exact)));
    }
    // Moveout alone would leave more than this between a recorded trace and its bin's.
    assertThat(energy(samples(preview.difference())))
        .isPositive()
        .isLessThan(0.1 * energy(samples(preview.before())));
    assertThat(served.folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void previewsATemplateNearTheChosenPoint() {
    Studio.Drafts drafts =
        new Studio.Drafts(flows("like=truth.sgy" + QUICK), new Vector2(1017, 1975));
    Trial.Preview preview = served.post("api/preview", drafts).as(Trial.Preview.class);
    assertThat(preview.midpoint()).isEqualTo(new Vector2(1020, 1980));
    assertThat(preview.after().live()).hasSize(3).contains(true);
  }

  @Test
  void aGainBeforeTheStackIsInEveryPanel() {
    String stored = " engine=java parameters=p.js";
    Draft gained =
        draft(
            "b.xml",
            "input file=shots.sgy",
            "agc agc-window=2000",
            "oct-stack" + stored,
            "oct-spread" + stored,
            "output file=out.sgy");
    Draft estimation = flows(GRID + " offsets=0:200:100 velocity=2000:4000" + QUICK).get(0);

    Trial.Preview preview =
        served
            .post("api/preview", new Studio.Drafts(List.of(estimation, gained), null))
            .as(Trial.Preview.class);

    // A window longer than the record brings each trace's RMS to 1.
    double before = energy(samples(preview.before()));
    assertThat(before).isCloseTo(3 * 90, withinPercentage(1));
    assertThat(energy(samples(preview.difference()))).isLessThan(0.3 * before);
  }

  @Test
  void eachOffsetVectorTileShowsATraceFromWithinIt() {
    Trial.Preview preview =
        ask("preview", "origin=1000,2000 bin=60,60 bins=1,1 " + TILES + QUICK)
            .as(Trial.Preview.class);

    assertThat(preview.after().live()).hasSize(6).containsOnly(true);
    assertThat(preview.before().live()).contains(true);
    for (int i = 0; i < 6; i++) {
      if (preview.before().live().get(i)) {
        Vector2 tile = offsetAt(preview.after(), i);
        Vector2 trace = offsetAt(preview.before(), i);
        assertThat(List.of(tile.minus(trace), tile.plus(trace)))
            .anyMatch(away -> Math.abs(away.x()) <= 50 && Math.abs(away.y()) <= 75);
      }
    }
  }

  @Test
  void aPreviewOnACrookedLineIsOneOfItsBins() {
    Studio.Drafts drafts =
        new Studio.Drafts(
            flows("line=980,2000,1000,2000,1000,2020 bin=2,2 offsets=100:200:100" + QUICK),
            new Vector2(1003, 2010));

    Trial.Preview preview = served.post("api/preview", drafts).as(Trial.Preview.class);

    assertThat(preview.midpoint()).isEqualTo(new Vector2(1000, 2010));
    assertThat(preview.after().live()).containsExactly(true, true);
    assertThat(offsetAt(preview.after(), 1).distanceTo(new Vector2(0, 200))).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "'" + GRID + " offsets=0:200:100', '" + TILES + "', 54",
    "'origin=980,1980 bin=20,20 bins=3,3 " + TILES + "', offsets=0:100:100 azimuths=0, 18",
    "'" + GRID + " offsets=0:200:100', 'line=980,2000,1000,2000,1000,2020', 9",
    "like=truth.sgy, '" + GRID + " offsets=0:100:100', 18",
    "'" + GRID + " offsets=0:100:100', like=truth.sgy, 27"
  })
  void spreadsOwnGridChangesThatOfTheEstimation(String estimation, String spread, long traces) {
    Studio.Drafts drafts = new Studio.Drafts(flows(estimation, " " + spread), null);

    assertThat(served.post("api/plan", drafts).as(OutputPlan.Picture.class).output().traces())
        .isEqualTo(traces);
  }

  @Test
  void aFlowThatMakesItsOwnTracesIsToldThatTheMapNeedsAnInput() {
    Draft flow =
        draft("a.xml", "oct-velocities parameters=shots.sgy", "oct-estimation", "output file=p.js");

    Served.Reply reply = served.post("api/plan", new Studio.Drafts(List.of(flow), null));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.body()).contains("Start a flow with Input");
  }

  @Test
  void theViewerGetsTheStoredSamplesAndTheOtherDatasetsTracesOfTheSameBin() {
    GatherPage[] gathers =
        served
            .post(
                "api/gather",
                new Screen.Gathers(
                    Map.of("file", "truth.sgy"), Map.of("file", "shots.sgy"), 4, false))
            .as(GatherPage[].class);

    assertThat(samples(gathers[0].panel()))
        .containsExactlyElementsOf(
            inMiddleBin(traces("truth.sgy")).stream().map(Trace::samples).toList());
    List<float[]> binned = new ArrayList<>(samples(gathers[1].panel()));
    assertThat(binned).hasSize(3);
    binned.removeIf(trace -> energy(List.of(trace)) == 0);
    assertThat(binned)
        .isNotEmpty()
        .isSubsetOf(inMiddleBin(traces("shots.sgy")).stream().map(Trace::samples).toList());
  }

  private static Served.Reply ask(String route, String settings) {
    return served.post("api/" + route, new Studio.Drafts(flows(settings), null));
  }

  private static List<Draft> flows(String settings) {
    return flows(settings, "");
  }

  private static List<Draft> flows(String settings, String ofSpread) {
    String stored = " engine=java parameters=p.js";
    String input = "input file=shots.sgy";
    return List.of(
        draft("a.xml", input, "oct-estimation engine=java " + settings, "output file=p.js"),
        draft(
            "b.xml",
            input,
            "oct-stack" + stored,
            "oct-spread" + stored + ofSpread,
            "output file=out.sgy"));
  }

  private static List<Trace> traces(String name) {
    try (DatasetReader dataset = Datasets.open(served.folder.resolve(name))) {
      return LongStream.range(0, dataset.framework().frameCount())
          .boxed()
          .flatMap(frame -> dataset.read(frame).traces().stream())
          .toList();
    }
  }

  private static List<Trace> inMiddleBin(List<Trace> traces) {
    return traces.stream()
        .filter(
            trace -> {
              Vector2 away =
                  trace.header().position().map(Position::midpoint).orElseThrow().minus(MIDDLE);
              return away.x() >= -10 && away.x() < 10 && away.y() >= -10 && away.y() < 10;
            })
        .toList();
  }

  private static Vector2 offsetAt(TracePanel panel, int trace) {
    return new Vector2(
        word(panel, "REC_XD", trace) - word(panel, "SOU_XD", trace),
        word(panel, "REC_YD", trace) - word(panel, "SOU_YD", trace));
  }

  private static double word(TracePanel panel, String name, int trace) {
    return panel.headers().stream()
        .filter(column -> column.name().equals(name))
        .mapToDouble(column -> Objects.requireNonNull(column.values().get(trace)))
        .findFirst()
        .orElseThrow();
  }

  private static List<float[]> samples(TracePanel panel) {
    FloatBuffer all =
        ByteBuffer.wrap(Base64.getDecoder().decode(panel.samples()))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    List<float[]> traces = new ArrayList<>();
    while (all.hasRemaining()) {
      float[] trace = new float[panel.length()];
      all.get(trace);
      traces.add(trace);
    }
    return traces;
  }

  private static double energy(List<float[]> traces) {
    return traces.stream()
        .flatMapToDouble(
            trace -> IntStream.range(0, trace.length).mapToDouble(i -> trace[i] * trace[i]))
        .sum();
  }
}
