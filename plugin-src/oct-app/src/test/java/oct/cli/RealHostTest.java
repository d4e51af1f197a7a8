package oct.cli;

import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.Datasets;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.HeaderField;
import oct.survey.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three modules in JavaSeis's own runner, between its stock modules. */
@EnabledIfEnvironmentVariable(
    named = "JAVASEIS_HOST_JARS",
    matches = ".+",
    disabledReason = "JAVASEIS_HOST_JARS does not give the class path of the real JavaSeis host")
class RealHostTest {
  private static final String STOCK = "org.javaseis.processing.module.";
  private static final String FILTER =
      STOCK + "filter.BandPassFilter\tloCut=0.002\tloPass=0.005\thiPass=0.03\thiCut=0.05";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | preset=paper evaluations=16 midpoint-aperture=50 offsets=0:200:100 azimuths=0,90
          2 | velocity=2000:4000 midpoint-aperture=90 offset-aperture=300 events=2 operator=3 offsets=0:200:100 azimuths=90
          """)
  void theModulesGiveTheSamplesAndHeadersThatOurRunnerGives(int tasks, String settings)
      throws Exception {
    List<String> search =
        List.of((settings + " origin=980,1980 bin=20,20 bins=3,3 engine=java").split(" ", -1));
    Whole shots = Whole.read(raggedShots());
    String estimation = module("OctParameterEstimation", search);
    String stack = module("OctStack", List.of("engine=java"));
    String spread = module("OctSpread", List.of("engine=java"));

    Jvm host =
        run(
            tasks,
            flow(input("shots.js"), FILTER, estimation, output("filtered.js")),
            flow(input("shots.js"), FILTER, stack, spread, output("at-once.js")),
            flow(input("filtered.js"), stack, output("stack.js")),
            flow(input("stack.js"), spread, output("in-steps.js")));

    assertThat(host.exit()).as(host.output()).isZero();
    assertThat(host.output()).doesNotContain("Exception");
    Whole filtered = Whole.read(folder.resolve("filtered.js"));
    assertThat(filtered.positions()).isEqualTo(shots.positions());
    assertThat(filtered.samples()[0]).isNotEqualTo(shots.samples()[0]);

    Oct.succeed(
        "regularize",
        folder.resolve("filtered.js"),
        folder.resolve("ours.js"),
        search.stream().map(pair -> "--" + pair).toList());
    Whole ours = Whole.read(folder.resolve("ours.js"));
    assertThat(ours.column(TRC_TYPE)).containsOnly(LIVE);
    for (String name : List.of("at-once.js", "in-steps.js")) {
      Whole theirs = Whole.read(folder.resolve(name));
      assertThat(theirs.samples()).as(name).isDeepEqualTo(ours.samples());
      assertThat(theirs.framework().axes()).isEqualTo(ours.framework().axes());
      for (HeaderField word : ours.framework().headers().fields()) {
        assertThat(theirs.column(word)).as(word.name()).isEqualTo(ours.column(word));
      }
    }
  }

  @Test
  void aLandJobFromSeveralFilesGivesWhatTheCommandsGive() throws Exception {
    Whole shots = Hill.PLAIN.withStatics().shots();
    Path one =
        new Whole(shots.framework(), shots.frames().subList(0, 35))
            .write(folder.resolve("one.sgy"));
    Path two =
        new Whole(shots.framework(), shots.frames().subList(35, 70))
            .write(folder.resolve("two.sgy"));
    List<String> options =
        Stream.of(Hill.GIVEN, Hill.TILES, List.of("--sort", "tile", "--statics", "pending"))
            .flatMap(List::stream)
            .toList();
    List<String> search =
        IntStream.range(0, options.size() / 2)
            .mapToObj(i -> options.get(2 * i).substring(2) + "=" + options.get(2 * i + 1))
            .toList();
    String reading = "\tmoreFiles=" + two + "\tselect=offset=0:400";
    String input = "oct.host.OctModule\tmodule=input\tfile=" + one + reading;
    Jvm host =
        run(
            2,
            flow(input, module("OctParameterEstimation", search)),
            flow(
                input,
                module("OctStack", List.of("engine=java")),
                module(
                    "OctSpread",
                    List.of(
                        "engine=java",
                        "addBack=50",
                        "difference=" + folder.resolve("d.sgy"),
                        "recorded=" + one + reading)),
                "oct.host.OctModule\tmodule=keep-recorded\tfile=" + one + reading,
                "oct.host.OctModule\tmodule=statics\tdatum=floating",
                output("hosted.js")));
    assertThat(host.exit()).as(host.output()).isZero();
    Oct.succeed(
        "regularize",
        one,
        two,
        folder.resolve("surface.js"),
        options,
        "--select=offset=0:400",
        "--add-back=50",
        "--keep-recorded",
        "--difference",
        folder.resolve("ours.sgy"));
    Oct.succeed(
        "statics", folder.resolve("surface.js"), folder.resolve("ours.js"), "--datum=floating");
    Whole ours = Whole.read(folder.resolve("ours.js"));
    Whole hosted = Whole.read(folder.resolve("hosted.js"));
    assertThat(hosted.samples()).isNotEmpty().isDeepEqualTo(ours.samples());
    assertThat(hosted.column(Hill.SOURCE_STATIC)).isEqualTo(ours.column(Hill.SOURCE_STATIC));
    assertThat(Whole.read(folder.resolve("d.sgy")).samples())
        .isNotEmpty()
        .isDeepEqualTo(Whole.read(folder.resolve("ours.sgy")).samples());
  }

  @Test
  void aRefusalInOneTaskEndsAllWithItsReasonAndLeavesNothing() throws Exception {
    raggedShots();
    List<String> elsewhere =
        List.of("preset=paper", "engine=java", "origin=9000,9000", "bins=1,1", "inlineAzimuth=90");

    Jvm host = run(2, flow(input("shots.js"), module("OctParameterEstimation", elsewhere)));

    assertThat(host.exit()).isEqualTo(1);
    assertThat(host.output()).contains("OCT Parameter Estimation: The output misses the input");
    assertThat(folder.toFile().list()).containsExactly("shots.js");
  }

  /**
   * Odd volumes whose frames shrink and have gaps, so that the host's buffers hold stale traces.
   */
  private Path raggedShots() {
    Whole shots = Whole.read(Oct.ROOT.resolve("testdata/shots.sgy"));
    Deque<Trace> traces = new ArrayDeque<>(shots.traces());
    List<Frame> frames = new ArrayList<>();
    for (int number = 0; number < 15; number++) {
      int fold = Math.min(traces.size(), number == 7 ? 0 : 48 - 3 * number);
      frames.add(new Frame(number, Stream.generate(traces::remove).limit(fold).toList()));
    }
    List<Axis> axes =
        List.of(Axis.counting("SEQNO", 48), Axis.counting("GATHER", 5), Axis.counting("SWATH", 3));
    Framework own = shots.framework();
    return new Whole(Framework.of(own.time(), axes, own.headers(), own.unit()), frames)
        .write(folder.resolve("shots.js"));
  }

  private String module(String name, List<String> pairs) {
    return "oct.host."
        + name
        + "\tparameters="
        + folder.resolve("p.js")
        + "\t"
        + String.join("\t", pairs);
  }

  private String input(String name) {
    return input(folder, name);
  }

  static String input(Path folder, String name) {
    return STOCK + "io.VolumeInput\tinputFileSystem=" + folder + "\tinputFileName=" + name;
  }

  private String output(String name) {
    return output(folder, name);
  }

  static String output(Path folder, String name) {
    return STOCK
        + "io.VolumeOutput\tdataFormat=FLOAT\toutputFileSystem="
        + folder
        + "\toutputFileName="
        + name;
  }

  private static String flow(String... modules) {
    return String.join("\n", modules);
  }

  static Jvm run(int tasks, String... flows) throws Exception {
    // Once it is packaged, the jar alone must do, by the libraries that its manifest names.
    String plugin = placeOf(Datasets.class);
    String classPath =
        String.join(
            File.pathSeparator,
            System.getenv("JAVASEIS_HOST_JARS"),
            placeOf(HostFlows.class),
            plugin.endsWith(".jar") ? plugin : Jvm.CLASS_PATH);
    return Jvm.run(
        classPath,
        Map.of(),
        HostFlows.class,
        Stream.concat(Stream.of("" + tasks), Stream.of(flows)).toList());
  }

  private static String placeOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
