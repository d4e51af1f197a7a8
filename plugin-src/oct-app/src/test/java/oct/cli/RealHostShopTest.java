package oct.cli;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Vector2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jobs of a JavaSeis shop, in its own runner and on a dataset that its own writer made. */
@EnabledIfEnvironmentVariable(
    named = "JAVASEIS_HOST_JARS",
    matches = ".+",
    disabledReason = "JAVASEIS_HOST_JARS does not give the class path of the real JavaSeis host")
class RealHostShopTest {
  private static final String JARS = System.getenv("JAVASEIS_HOST_JARS");
  private static final String STOCK = "org.javaseis.processing.module.";
  private static final List<String> PART =
      List.of(
          "--offsets",
          "100:300:100",
          "--azimuths",
          "90",
          "--inlines",
          "2012:2015",
          "--crosslines",
          "520:523");

  /**
   * Bins of 25 m, in which inline 2013 and crossline 521 cross 12.5 m south and west of the centre.
   */
  private static final String BINNING =
      STOCK
          + "geometry.SetBinGrid\twx0=430487.5\twy0=6711687.5\twx1=431487.5\twy1=6711687.5\twx2=430487.5\twy2=6712312.5\tlx0=501\tly0=2001\tlx1=541\tly1=2001\tlx2=501\tly2=2026\tgdx=25\tgdy=25";

  @TempDir Path folder;

  @BeforeEach
  void record() throws Exception {
    Sea.streamers(Sea::primary, 0.02, 1).write(folder.resolve("raw.js"));
    succeed(String.join("\n", input("raw.js"), BINNING, output("shop.js")));
  }

  private static void assertOnTheShopsGrid(Whole output) {
    assertThat(output.traces())
        .hasSize(48)
        .allSatisfy(
            trace ->
                assertThat(
                        Hill.placeOf(trace)
                            .midpoint()
                            .distanceTo(
                                Sea.CENTRE.plus(
                                    new Vector2(
                                        25 * (trace.header().get(XLINE_NO) - 521.5),
                                        25 * (trace.header().get(ILINE_NO) - 2013.5)))))
                    .isLessThan(1e-6));
    assertThat(output.traces())
        .allSatisfy(
            trace -> {
              int[] peak = new int[1];
              ArrayMath.max(trace.samples(), peak);
              assertThat(Sea.primary(Hill.placeOf(trace))[peak[0]]).isGreaterThan(0.9f);
            });
    CarriedHeadersTest.assertCarried(output, 1);
  }

  @Test
  void theOutputHasTheShopsGridAndHeaders() throws Exception {
    succeed(
        estimating(input("shop.js"), ""),
        spreading(input("shop.js"), "", "", output("own.js")),
        estimating(input("raw.js") + "\n" + BINNING, "\toverwrite=true"),
        spreading(input("raw.js"), "", "", output("set.js")));
    Oct.succeed(
        "regularize", folder.resolve("shop.js"), folder.resolve("command.js"), Sea.GIVEN, PART);
    for (String name : List.of("own.js", "set.js", "command.js")) {
      assertOnTheShopsGrid(Whole.read(folder.resolve(name)));
    }
    assertThat(
            Whole.read(folder.resolve("own.js")).framework().binGrid().orElseThrow().acrossInline())
        .isEqualTo(new Vector2(0, 25));
  }

  @Test
  void theShorthandsGiveWhatTheCommandGives() throws Exception {
    Path picks = Files.writeString(folder.resolve("picks.txt"), "t v\n0 2000\n");
    String cut = "\tnmo=" + picks + "\ttimes=100:480";
    succeed(
        String.join(
            "\n",
            input("shop.js"),
            "oct.host.OctModule\tmodule=nmo\tstretch=0\tvelocities=" + picks,
            output("flat.js")),
        estimating(input("flat.js"), cut),
        spreading(
            input("flat.js"),
            cut,
            "\tkeepRecorded=true\tkeepNmo=true",
            output("hosted.js")
                + "\noct.host.OctModule\tmodule=cmp-stack,output\tfile="
                + folder.resolve("stack.sgy")));
    Oct.succeed(
        "regularize",
        folder.resolve("flat.js"),
        folder.resolve("ours.js"),
        Sea.GIVEN,
        PART,
        "--nmo",
        picks,
        "--times=100:480",
        "--keep-recorded",
        "--keep-nmo");
    Whole hosted = Whole.read(folder.resolve("hosted.js"));
    assertThat(hosted.column(OCT_REC)).contains(0, 1);
    assertThat(hosted.samples()).isDeepEqualTo(Whole.read(folder.resolve("ours.js")).samples());
    Whole stack = Whole.read(folder.resolve("stack.sgy"));
    assertThat(stack.samples()).hasNumberOfRows(16);
    assertThat(stack.traces())
        .allSatisfy(trace -> assertThat(trace.samples()[37]).isBetween(0.9f, 1.05f));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      keepRecorded=true | keepRecorded cannot work in this module. Give it to OctSpread.
      report=qc.html    | Run oct report on the result.
      select=cdp=1:9    | with module=input
      statics=pending   | statics pending
      """)
  void aParameterThatCannotWorkIsRefused(String parameter, String cause) throws Exception {
    Jvm host = RealHostTest.run(1, estimating(input("raw.js"), "\t" + parameter));
    assertThat(host.exit()).isNotZero();
    assertThat(host.output()).contains(cause);
    assertThat(folder.resolve("p.js")).doesNotExist();
  }

  @Test
  void flowFilesRunThereWithTheStockModulesAndAShortLog() throws Exception {
    String head = xml(input("raw.js")) + xml(BINNING);
    String stored = "\tparameters=" + folder.resolve("p.js") + "\tengine=java";
    String filter =
        xml(STOCK + "filter.BandPassFilter\tloCut=0\tloPass=0.001\thiPass=0.1\thiCut=0.12");
    Path first =
        flow(
            "first.xml",
            head + xml("oct-estimation" + pairs()) + xml("output\tfile=" + folder.resolve("p.js")));
    String regularizing = head + xml("oct-stack" + stored) + xml("oct-spread" + stored);
    Path second = flow("second.xml", regularizing + xml(output("hosted.js")));
    Path third = flow("third.xml", regularizing + filter + xml(output("filtered.js")));

    Hill.refused("oct run --host", "run", first, second);
    Oct job = Oct.succeed("run", "--host", JARS, first, second);

    assertOnTheShopsGrid(Whole.read(folder.resolve("hosted.js")));
    assertThat(job.out()).contains("Blind test", "hosted.js");
    assertThat((job.out() + job.err()).lines())
        .hasSizeLessThan(45)
        .noneMatch(line -> line.contains("JsPvP") || line.contains("Begin write"));

    // With no module of ours in the flow, the filter zeroes a volume's last frame too.
    assertThat(Oct.succeed("run", "--host", JARS, third).err())
        .contains("zeros for the last frame");
    assertThat(Whole.read(folder.resolve("filtered.js")).traces())
        .hasSize(48)
        .filteredOn(trace -> trace.header().get(XLINE_NO) < 523)
        .hasSize(36)
        .allMatch(trace -> ArrayMath.max(trace.samples()) > 0.9f);
    Hill.refused("give VolumeOutput the mode DELETE", "run", "--host", JARS, second);
  }

  @Test
  void aFlowOfOursAloneGivesTheSameFileInEitherRunner() throws Exception {
    String stored = "\tparameters=" + folder.resolve("p.js") + "\tengine=java";
    String head = xml("input\tfile=" + folder.resolve("shop.js"));
    Path first =
        flow(
            "first.xml",
            head + xml("oct-estimation" + pairs()) + xml("output\tfile=" + folder.resolve("p.js")));
    Path second =
        flow(
            "second.xml",
            head
                + xml("oct-stack" + stored)
                + xml("oct-spread" + stored)
                + xml("output\tfile=" + folder.resolve("ours.sgy")));
    Oct.succeed("run", first, second);
    Oct.succeed(
        "run", "--host", JARS, second, "--set", "output.file=" + folder.resolve("hosted.sgy"));
    assertThat(folder.resolve("hosted.sgy")).hasSameBinaryContentAs(folder.resolve("ours.sgy"));
  }

  @Test
  void aFaultInTheHostIsOneMessage() throws Exception {
    String writer = xml("output\tfile=" + folder.resolve("out.js"));
    String estimation = xml("oct-estimation\tpreset=paper\tengine=java\torigin=0,0\tbins=1,1");
    Map.of(
            "The output misses the input",
            xml(input("raw.js")) + estimation + writer,
            "not a volume module",
            xml(input("raw.js")) + xml(STOCK + "filter.Bandpass") + writer,
            "Grid delta values",
            xml(input("raw.js")) + xml(STOCK + "geometry.SetBinGrid\tgdx=-1") + writer,
            "would harm the input",
            xml(input("raw.js")) + xml(output("raw.js") + "\tmode=DELETE"))
        .forEach(
            (cause, modules) -> {
              Oct job = Oct.run("run", "--host", JARS, flow("flow.xml", modules));
              assertThat(job.exit()).as(job.err()).isEqualTo(2);
              assertThat(job.err()).contains(cause).doesNotContain("\tat ");
            });
    assertThat(List.of(folder.toFile().list())).noneMatch(name -> name.contains("out.js"));
  }

  private static String pairs() {
    List<String> options = Stream.concat(Sea.GIVEN.stream(), PART.stream()).toList();
    return IntStream.range(0, options.size() / 2)
        .mapToObj(i -> "\t" + options.get(2 * i).substring(2) + "=" + options.get(2 * i + 1))
        .collect(Collectors.joining());
  }

  private String estimating(String head, String more) {
    return head
        + "\noct.host.OctParameterEstimation\tparameters="
        + folder.resolve("p.js")
        + pairs()
        + more;
  }

  private String spreading(String head, String ofStack, String ofSpread, String tail) {
    String both = "\tengine=java\tparameters=" + folder.resolve("p.js");
    return String.join(
        "\n",
        head,
        "oct.host.OctStack" + both + ofStack,
        "oct.host.OctSpread" + both + ofSpread,
        tail);
  }

  private String input(String name) {
    return RealHostTest.input(folder, name);
  }

  private String output(String name) {
    return RealHostTest.output(folder, name);
  }

  private static void succeed(String... flows) throws Exception {
    Jvm host = RealHostTest.run(2, flows);
    assertThat(host.exit()).as(host.output()).isZero();
    assertThat(host.output()).doesNotContain("Exception");
  }

  /** A module of a flow file, from its class or id and its pairs. */
  private static String xml(String module) {
    List<String> words = List.of(module.split("\t", -1));
    return words.stream()
        .skip(1)
        .map(pair -> "<parameter name=\"" + pair.replaceFirst("=", "\">") + "</parameter>")
        .collect(
            Collectors.joining(
                "",
                "<module "
                    + (words.get(0).contains(".") ? "class" : "id")
                    + "=\""
                    + words.get(0)
                    + "\">",
                "</module>\n"));
  }

  private Path flow(String name, String modules) {
    try {
      return Files.writeString(
          folder.resolve(name), "<flow version=\"1\">\n" + modules + "</flow>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
