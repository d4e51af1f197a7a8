package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.cli.ReportPage.Plot;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.synthetic.Earth;
import oct.synthetic.Layout;
import oct.synthetic.Scatterer.Plane;
import oct.synthetic.Survey;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports of one dipping plane in a constant velocity, where every picture has a known answer. */
@Tag("slow")
class ReportTest {
  private static final String HOSTILE = "<img src=x onerror=f()>.sgy";
  private static final double VELOCITY = 2000;
  private static final double DIP = Math.toRadians(15);
  private static final double NOISE = 0.06;
  private static final TimeAxis TIME = new TimeAxis(76, 0.004, 0.2);

  /** It deepens towards +x. */
  private static final Earth EARTH =
      new Earth(VELOCITY, 20, List.of(new Plane(Vector2.ZERO, 340, 15, 90, 1)));

  private static final String COMMON =
      "--engine java --velocity 1500:3000 --midpoint-aperture 40 --offset-aperture 200 ";
  private static final Map<String, String> METHODS =
      Map.of(
          "paper",
          COMMON + "--preset paper --evaluations 32",
          "default",
          COMMON
              + "--max-slope 0.0007 --events 1 --operator 3 --gate 2 --reciprocity yes"
              + " --surface-consistent no");

  /** CMP n lies at x = 10 n - 110. */
  private static final String LINE_GRID =
      "--origin -100,0 --bin 10,10 --bins 21,1 --first-lines 1,1 --offsets 0:400:20 --azimuths 90";

  private static final String AREA_GRID =
      "--origin -40,-40 --bin 20,20 --bins 5,5 --first-lines 101,201 --offsets 0:200:100"
          + " --azimuths 0,90";

  @TempDir static Path shared;
  private static Survey line;
  private static Survey area;
  private static final Map<String, ReportPage> PAGES = new HashMap<>();

  @TempDir Path folder;

  @BeforeAll
  static void model() {

    List<Vector2> pegs = stations(-300, 31).filter(at -> at.x() < -60 || at.x() > -20).toList();
    line = new Survey(EARTH, Layout.shots(pegs, pegs), TIME, NOISE, 1);
    line.writeTo(shared.resolve("line.sgy"));
    Random random = new Random(3);
    Layout scattered =
        Layout.shots(
            Layout.scattered(Vector2.ZERO, 360, 6, 0.1, random),
            Layout.scattered(Vector2.ZERO, 360, 8, 0.1, random));
    area = new Survey(EARTH, scattered, TIME, NOISE, 1);
    area.writeTo(shared.resolve(HOSTILE));
  }

  private static Stream<Vector2> stations(double first, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Vector2(first + 20 * i, 0));
  }

  private static List<String> words(String options) {
    return List.of(options.split(" ", -1));
  }

  private static ReportPage report(String name, Path in, Object... options) {
    return PAGES.computeIfAbsent(
        name,
        unused -> {
          Path out = shared.resolve(name + ".sgy");
          Path page = shared.resolve(name + ".html");
          Path kept = shared.resolve(name + ".js");
          List<Object> all = Stream.of(options).<Object>flatMap(ReportTest::split).toList();
          Oct run = Oct.succeed("regularize", in, out, all, "--parameters", kept, "--report", page);
          assertThat(run.out()).containsPattern("Report +" + Pattern.quote(page.toString()));
          return ReportPage.read(page);
        });
  }

  private static Stream<?> split(Object option) {
    return option instanceof String text ? words(text).stream() : Stream.of(option);
  }

  private static ReportPage ofLine(String method) {
    return report("line-" + method, shared.resolve("line.sgy"), LINE_GRID, METHODS.get(method));
  }

  private static ReportPage ofArea(String method) {
    return report("area-" + method, shared.resolve(HOSTILE), AREA_GRID, METHODS.get(method));
  }

  /** In ms, for an offset along x. */
  private static double arrival(double x, double offset) {
    double normal = 2 * (340 * Math.cos(DIP) + x * Math.sin(DIP));
    return 1000 * Math.hypot(normal, offset * Math.cos(DIP)) / VELOCITY;
  }

  private static double offsetOfFirstSection(ReportPage page) {
    String title =
        page.figures().stream().filter(t -> t.startsWith("Offset 1")).findFirst().orElseThrow();
    return Double.parseDouble(words(title).get(1));
  }

  private static double highest(DoubleStream places, DoubleUnaryOperator value) {
    return places.boxed().max(Comparator.comparingDouble(value::applyAsDouble)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void anAreaGetsEveryKindOfFigure(String method) {
    ReportPage page = ofArea(method);

    assertThat(String.join("\n", page.figures()))
        .contains("Sources and receivers", "Fold", "Offsets and azimuths", "By bin", "Leakage")
        .contains("Stack along inline 10", "Stack along crossline 20", "Time slice of the stack")
        .contains("m along inline", "m along crossline", "Time slice at offset")
        .contains("V0 and semblance", "Slopes", "its reconstruction", "Amplitude spectra")
        .containsPattern("Gather at .* azimuth 0°\nGather at .* azimuth 90°")
        .containsPattern("Semblance at .* azimuth 0°\nSemblance at .* azimuth 90°");
    assertThat(page.texts("//text[@class='label']"))
        .allMatch(text -> text.matches(".* \\(.+\\)|Inline|Crossline|Amplitude|Semblance|Trace.*"));
    if (method.equals("paper")) {
      assertThat(page.text("//section[h2='Blind test']"))
          .contains("paper preset has no blind test");
    } else {
      assertThat(page.panel("Score", 1).text("text")).contains("By time", "Time (ms)", "(dB)");
      assertThat(page.panel("Score", 2).text("text")).contains("By offset", "Offset (m)");
      assertThat(page.panel("By bin", 2).text("text")).contains("Distance from recorded data");
    }
  }

  @Test
  void foldMapsCountTheMidpointsOfEachBinOverTheOutputsOffsets() {
    Plot before = ofArea("paper").panel("Fold", 1).plot();
    Plot after = ofArea("paper").panel("Fold", 2).plot();

    for (int i = 0; i < 25; i++) {
      Vector2 index = new Vector2(i % 5, Math.floorDiv(i, 5));
      Vector2 centre = index.times(20).minus(new Vector2(40, 40));
      long fold =
          positions(area)
              .filter(at -> at.offset() < 249.9)
              .map(at -> at.midpoint().minus(centre))
              .filter(d -> d.x() >= -10 && d.x() < 10 && d.y() >= -10 && d.y() < 10)
              .count();
      assertThat(before.valueAt(201 + index.x(), 101 + index.y()))
          .isCloseTo((double) fold, within(0.4));
      assertThat(after.valueAt(201 + index.x(), 101 + index.y())).isCloseTo(6, within(0.4));
    }
  }

  private static Stream<Position> positions(Survey survey) {
    return IntStream.range(0, survey.layout().frames())
        .mapToObj(survey.layout().frame())
        .flatMap(List::stream);
  }

  @Test
  void aLineGetsNoMapsAndShowsItsMissingStationsAsGaps() {
    ReportPage page = ofLine("paper");
    double offset = offsetOfFirstSection(page);
    Plot before = page.panel("Offset 1", 1).plot();
    Plot after = page.panel("Offset 1", 2).plot();

    assertThat(page.figures()).contains("Stacking chart").noneMatch(t -> t.contains("slice"));
    int gaps = 0;
    for (int cmp = 1; cmp <= 21; cmp++) {
      double x = 10 * cmp - 110;
      boolean recorded =
          positions(line)
              .anyMatch(at -> at.midpoint().x() == x && Math.abs(at.offset() - offset) <= 25);
      assertThat(before.isEmptyAt(cmp, 300)).as("CMP %s", cmp).isEqualTo(!recorded);
      assertThat(after.isEmptyAt(cmp, 300)).isFalse();
      gaps += recorded ? 0 : 1;
    }
    assertThat(gaps).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void bothStacksHaveThePlaneAtItsZeroOffsetTimeAndInOneClip(String method) {
    ReportPage page = ofLine(method);

    assertThat(page.panel("Stack along", 1).all("g[image]")).as("a bar of its own").isEmpty();
    for (int side = 1; side <= 2; side++) {
      Plot stack = page.panel("Stack along", side).plot();
      for (int cmp : new int[] {2, 11, 20}) {
        double time = arrival(10 * cmp - 110, 0);
        assertThat(stack.valueAt(cmp, time)).isGreaterThan(0.6);
        // A Ricker wavelet of 20 Hz has its troughs 19.5 ms from its peak.
        assertThat(stack.valueAt(cmp, time - 19.5)).isLessThan(-0.25);
        assertThat(stack.valueAt(cmp, time + 19.5)).isLessThan(-0.25);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void velocitiesAndSlopesAreThoseOfThePlane(String method) {
    ReportPage page = ofLine(method);
    double offset = offsetOfFirstSection(page);
    double time = arrival(0, offset);

    assertThat(page.panel("V0", 1).plot().valueAt(11, time))
        .isCloseTo(VELOCITY, withinPercentage(5));
    assertThat(page.panel("V0", 2).plot().valueAt(11, time)).isGreaterThan(0.8);
    assertThat(page.panel("V0", 3).plot().valueAt(11, time))
        .isCloseTo(arrival(0.5, offset) - arrival(-0.5, offset), withinPercentage(15));
    for (int side = 1; side <= 2; side++) {
      Plot spectrum = page.panel("Semblance at", side).plot();
      DoubleStream velocities = DoubleStream.iterate(1510, v -> v < 3000, v -> v + 30);
      assertThat(highest(velocities, v -> spectrum.valueAt(v, arrival(0, 0))))
          .isCloseTo(VELOCITY / Math.cos(DIP), withinPercentage(5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void theLeakageIsTheNoise(String method) {
    for (ReportPage page : List.of(ofLine(method), ofArea(method))) {
      assertThat(page.headline("removed")).isCloseTo(percentOfNoise(page), withinPercentage(30));
    }
  }

  /** In a typical trace, with the gain that the page says it has applied. */
  private static double percentOfNoise(ReportPage page) {
    Matcher gain = Pattern.compile("Time to the power (\\d(\\.5)?)").matcher(page.text("//td"));
    double power = gain.find() ? Double.parseDouble(gain.group(1)) : 0;
    float[] clean = EARTH.trace(new Position(Vector2.ZERO, new Vector2(75, 0)), TIME);
    double signal = 0;
    double noise = 0;
    for (int i = 0; i < clean.length; i++) {
      double weight = Math.pow(TIME.timeAt(i), 2 * power);
      signal += weight * clean[i] * clean[i];
      noise += weight * NOISE * NOISE;
    }
    return 100 * noise / (signal + noise);
  }

  @Test
  void aHostileNameStaysTextAndNothingIsLoaded() {
    ReportPage page = ofArea("paper");

    assertThat(page.text("//td")).contains(HOSTILE);
    assertThat(page.text("//pre")).contains(HOSTILE + "'");
    assertThat(page.all("//img | //script | //@onerror | //@src")).isEmpty();
    assertThat(page.texts("//@href")).isNotEmpty().allMatch(to -> to.matches("(#|data:).*"));
    assertThat(page.text("//style")).doesNotContain("url(", "@import");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void theCommandRepeatsTheRunInAShell(String method) throws IOException {
    String command = ofArea(method).texts("//pre").get(1);
    Process shell =
        new ProcessBuilder("sh", "-c", "oct() { printf '%s\\n' \"$@\"; }; " + command)
            .directory(folder.toFile())
            .start();

    Oct.succeed(new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList());

    String name = "area-" + method + ".sgy";
    assertThat(
            Oct.succeed("compare", shared.resolve(name), shared.resolve("repeated-" + name)).out())
        .containsPattern("Identical +yes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void aTemplateOfShotsIsBinnedAndItsDeadTracesAreShown(String method) {
    Path template = folder.resolve("template.sgy");
    List<Vector2> shots = List.of(new Vector2(-60, 0), new Vector2(-40, 0), new Vector2(-1500, 0));
    line.truthAt(Layout.shots(shots, stations(-100, 11).toList())).writeTo(template);

    ReportPage page =
        report(
            "like-" + method, shared.resolve("line.sgy"), "--like", template, METHODS.get(method));

    assertThat(page.text("//td")).contains("A 2D line of 84 CMPs, 10 m apart");
    assertThat(page.headline("dead")).isEqualTo(11);
    assertThat(page.text("//div[@class='warnings']")).contains("11 of the 33 output traces");
    assertThat(page.figures()).contains("Leakage");
    Plot dead = page.all("//g[text='Dead traces']").get(0).plot();
    assertThat(dead.valueAt(6, 1500)).isCloseTo(100, within(1.0));
  }

  @Test
  void aCrookedLineIsBinnedAlongItsPath() {
    List<Vector2> stations =
        stations(-300, 31).map(at -> new Vector2(at.x(), 0.3 * Math.abs(at.x()))).toList();
    Path in = folder.resolve("crooked.sgy");
    Survey crooked = line.truthAt(Layout.shots(stations, stations));
    crooked.writeTo(in);

    ReportPage page =
        report(
            "crooked",
            in,
            "--line -100,30,0,0,100,30 --bin 20,20 --offsets 0:200:100",
            METHODS.get("paper"));

    assertThat(page.text("//td")).contains("A 2D line of 11 CMPs, 20 m apart");
    Plot stack = page.panel("Stack along", 1).plot();
    assertThat(stack.valueAt(10, arrival(-100 + 180 / Math.hypot(1, 0.3), 0))).isGreaterThan(0.6);
  }

  @Test
  void withoutParametersItPicksVelocitiesAndSaysWhatIsMissing() {
    ofLine("paper");
    Path file = folder.resolve("r.html");

    Oct.succeed("report", shared.resolve("line.sgy"), shared.resolve("line-paper.sgy"), file);

    ReportPage page = ReportPage.read(file);
    assertThat(page.figures()).doesNotContain("Leakage");
    assertThat(page.text("//section[h2='Parameters']")).contains("--parameters");
    assertThat(page.panel("Stack along", 1).plot().valueAt(11, arrival(0, 0))).isGreaterThan(0.6);
    assertThat(folder.toFile().list()).containsExactly("r.html");
  }

  @Test
  void aRangeOfTimesIsShownBesideTheSameRangeOfTheInput() {
    ReportPage page =
        report(
            "cut",
            shared.resolve("line.sgy"),
            "--times 260:440",
            LINE_GRID,
            METHODS.get("default"));

    assertThat(page.panel("Stack along", 1).plot().valueAt(11, arrival(0, 0))).isGreaterThan(0.6);
    assertThat(page.headline("removed")).isLessThan(10);
    assertThat(page.texts("//pre").get(1)).contains("--times 260:440");
  }

  @Test
  void oneInlineOfAnAreaGetsItsLeakageFromTheTracesBesideIt() {
    String grid = "--origin -40,0 --bin 20,1 --bins 5,1 --offsets 0:200:100 --azimuths 90";

    ReportPage page = report("inline", shared.resolve(HOSTILE), grid, METHODS.get("default"));

    assertThat(page.figures()).contains("Leakage").noneMatch(title -> title.contains("slice"));
    String remark = page.text("//section[h2='Leakage and spectra']/p");
    assertThat(Double.parseDouble(words(remark).get(0)))
        .isGreaterThan(page.headline("recorded traces in"));
  }

  @Test
  void theWarningsOfTheJobAreListed() throws IOException {
    byte[] bytes = Files.readAllBytes(shared.resolve("line.sgy"));
    ByteBuffer.wrap(bytes).putFloat(3600 + 240, Float.NaN);
    Path in = Files.write(folder.resolve("spoilt.sgy"), bytes);

    ReportPage page =
        report(
            "spoilt",
            in,
            "--origin 0,0 --bin 10,10 --bins 1,1 --offsets 100:100:1",
            METHODS.get("paper"));

    assertThat(page.text("//div[@class='warnings']")).contains("NaN", "input trace 1.");
  }

  @Test
  void fourTimesTheSurveyGivesAReportOfMuchTheSameSize() throws IOException {
    assertThat((double) sizeOfReport(160)).isLessThan(1.5 * (double) sizeOfReport(80));
  }

  private long sizeOfReport(int side) throws IOException {
    var bins = new BinGrid(Vector2.ZERO, new Vector2(1, 0), new Vector2(0, 1), side, side, 1, 1);
    var gathers = Layout.gathers(bins, List.of(20.0, 40.0), 90);
    Path data = folder.resolve(side + ".sgy");
    Path file = folder.resolve(side + ".html");
    new Survey(EARTH, gathers, new TimeAxis(16, 0.004, 0.32), NOISE, 1).writeTo(data);
    Oct.succeed("report", data, data, file);
    assertThat(ReportPage.read(file).text("//td")).contains(side + " by " + side + " bins of 1 m");
    return Files.size(file);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void drawingNeedsNoFontsAndNoDisplay() throws IOException {
    ofLine("paper");

    assertThat(Files.readString(Path.of("/proc/self/maps")))
        .contains("libawt.so")
        .doesNotContain("libfontmanager", "libawt_xawt");
  }

  @Test
  void aBadNameIsRefusedBeforeAnyWorkAndNothingIsLost() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken.html"), "mine");
    Path disguised = Files.copy(shared.resolve("line.sgy"), folder.resolve("data.html"));
    List<Object> job = List.of("regularize", disguised, folder.resolve("out.sgy"));

    assertRefused("exists already", job, "--report", taken);
    assertRefused("ends in .html", job, "--report", folder.resolve("r.pdf"));
    assertRefused("no folder", job, "--report", folder.resolve("absent/r.html"));
    assertRefused("would change the dataset", job, "--report", disguised, "--overwrite");
    assertRefused("pipe", "regularize", disguised, "-", "--report", folder.resolve("r.html"));

    assertThat(taken).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("taken.html", "data.html");
  }

  @Test
  void datasetsThatDoNotBelongTogetherAreRefused() {
    ofLine("paper");
    Path in = shared.resolve("line.sgy");
    Path out = shared.resolve("line-paper.sgy");
    Path file = folder.resolve("r.html");

    assertRefused("was made from", "report", Oct.ROOT.resolve("testdata/shots.sgy"), out, file);
    assertRefused("holds parameters", "report", in, shared.resolve("line-paper.js"), file);
    assertRefused("not a parameter dataset", "report", in, out, file, "--parameters", out);
    assertRefused("--velocity", "report", in, out, file, "--velocity", "fast");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void swappedFilesAndTheResultOfAnotherEarthAreRefused() {
    ofLine("default");
    Path in = shared.resolve("line.sgy");
    Path out = shared.resolve("line-default.sgy");
    Path file = folder.resolve("r.html");
    assertRefused("Give the recorded data first", "report", out, in, file);
    Path other = folder.resolve("other.sgy");
    new Survey(
            new Earth(VELOCITY, 20, List.of(new Plane(Vector2.ZERO, 250, 0, 90, 1))),
            line.layout(),
            TIME,
            NOISE,
            1)
        .writeTo(other);
    assertRefused("does not belong to", "report", other, out, file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "default"})
  void aSoundJobIsCalledGood(String method) {
    assertThat(ofLine(method).text("//div[contains(@class, 'verdict')]/h3"))
        .isEqualTo("Verdict: Good");
  }

  private static void assertRefused(String words, Object... command) {
    Oct run = Oct.run(command);
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void theDemoEndsByNamingItsReport() {
    Oct demo = Oct.succeed("demo", folder, words("--preset paper --evaluations 16 --engine java"));

    Path file = folder.resolve("demo-report.html");
    assertThat(demo.out().lines().toList()).last().asString().contains(file.toString());
    assertThat(ReportPage.read(file).text("//pre")).startsWith("oct demo " + folder + " --preset");
  }
}
