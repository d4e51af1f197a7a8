package oct.cli;

import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.CDP_YD;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.OFB_CNTR;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.OVT_X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;
import oct.synthetic.Traces;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The flow templates, on the test data. */
@Tag("slow")
class TemplatesTest {
  private static final Path TESTDATA = Oct.ROOT.resolve("testdata");
  private static final Path TEMPLATES = Oct.ROOT.resolve("flow-templates");
  private static final Path PAPER = TEMPLATES.resolve("03-paper-synthetic.xml");
  private static final Path SECOND = TEMPLATES.resolve("02-stack-and-spread.xml");
  private static final Path GAPS = TEMPLATES.resolve("05-fill-gaps.xml");
  private static final Path NMO = TEMPLATES.resolve("07-nmo-and-stack.xml");

  /**
   * They lay out an output of their own. NewShotsTest, DenoiseTest and MarineTest run most, and a
   * test below the others.
   */
  private static final Pattern OF_THEIR_OWN =
      Pattern.compile(
          "tiles-for-migration|shot-infill|denoise-(estimate|add-back)|streamers|nodes|time-lapse");

  private static final String VELOCITIES = "--set=velocities=" + TESTDATA.resolve("velocities.txt");

  @TempDir Path folder;

  /** All those that no test below runs, so that a new template cannot go untested. */
  static List<Path> firstFlows() throws IOException {
    try (Stream<Path> all = Files.list(TEMPLATES)) {
      return all.filter(
              flow ->
                  !List.of(SECOND, GAPS, NMO).contains(flow)
                      && !OF_THEIR_OWN.matcher(flow.toString()).find())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("firstFlows")
  void anEstimationAndTheSecondFlowPassTheirCheckAndMakeTheTruth(Path first) throws IOException {
    List<String> guide =
        Files.readString(first).contains("${velocities}") ? List.of(VELOCITIES) : List.of();

    Oct check = Oct.succeed("run", first, SECOND, settings(), guide, "--check");
    assertThat(check.out()).contains("bins = 3,3", "file = " + out());
    assertThat(folder).isEmptyDirectory();

    Oct.succeed("run", first, SECOND, settings(), guide);
    assertThat(Traces.of(out()).scoreAgainst(Traces.of(TESTDATA.resolve("truth.sgy"))))
        .isGreaterThan(12);
  }

  @Test
  void fillingGapsKeepsRecordedTracesWhereTheyWereRecordedAndEachOnlyOnce() {
    Oct.succeed("run", PAPER, GAPS, settings(), "--set=evaluations=16");

    Whole shots = Whole.read(TESTDATA.resolve("shots.sgy"));
    Whole filled = Whole.read(out());
    assertThat(filled.column(OCT_REC)).contains(0, 1);
    List<Integer> used = new ArrayList<>();
    for (Trace trace : filled.traces()) {
      Header header = trace.header();
      if (header.get(OCT_REC) == 1) {
        Position at = header.position().orElseThrow();
        int original =
            IntStream.range(0, shots.traces().size())
                .filter(i -> Arrays.equals(shots.samples()[i], trace.samples()))
                .findAny()
                .orElseThrow();
        used.add(original);
        assertThat(at.source().distanceTo(shots.positions().get(original).source()))
            .isLessThan(1e-6);
        assertThat(header.get(FFID)).isEqualTo(shots.column(FFID)[original]);
        // It lies in its bin of 20 by 20 m, corners included.
        assertThat(at.midpoint().x()).isCloseTo(header.get(CDP_XD), within(10.0));
        assertThat(at.midpoint().y()).isCloseTo(header.get(CDP_YD), within(10.0));
        assertThat(header.get(OFFSET)).isCloseTo(header.get(OFB_CNTR), within(50.0));
      }
    }
    assertThat(used).doesNotHaveDuplicates();
  }

  @Test
  void theTemplateForMigrationSortsByTile() {
    Oct.succeed(
        "run",
        TEMPLATES.resolve("08-tiles-for-migration.xml"),
        SECOND,
        settings(),
        "--set=offsets=",
        "--set=azimuths=",
        "--set=inline-offsets=0:100:100",
        "--set=crossline-offsets=0:0:100",
        "--set=preset=paper",
        "--set=evaluations=16");
    assertThat(Whole.read(out()).column(OVT_X)).hasSize(18).isSorted();
  }

  @Test
  void theTemplateForDenoisingHasTheInputsOwnTraces() {
    Oct.succeed(
        "run",
        TEMPLATES.resolve("10-denoise-estimate.xml"),
        SECOND,
        settings().subList(5, 8),
        "--set=preset=paper",
        "--set=evaluations=16");
    assertThat(Whole.read(out()).positions())
        .isEqualTo(Whole.read(TESTDATA.resolve("shots.sgy")).positions());
  }

  @Test
  void nmoAndStackGiveTheZeroOffsetSection() {
    Oct.succeed("run", PAPER, NMO, settings(), VELOCITIES, "--set=evaluations=32");

    List<Trace> zeroOffset =
        Traces.of(TESTDATA.resolve("truth.sgy")).all().stream()
            .filter(trace -> trace.header().get(OFFSET) == 0)
            .toList();
    assertThat(Traces.of(out()).scoreAgainst(new Traces(zeroOffset))).isGreaterThan(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          evaluatons=16          | Did you mean evaluations?
          velocity=1.5:4.5       | not km/s
          window=0.04            | not seconds
          window=40ms            | Give a number (ms)
          evaluations=2          | at least 16
          inline-offsets=0:10:10 | need both
          velocities=none.txt    | none.txt: there is no such file
          """)
  void theCheckFindsAWrongNameUnitOrRange(String setting, String cause) {
    refuse(cause, PAPER, NMO, settings(), VELOCITIES, "--set=" + setting);
  }

  @Test
  void theCheckFindsAWrongOrderThoughTheParametersAreNotThereYet() throws IOException {
    String swapped =
        Files.readString(SECOND)
            .replace("oct-stack", "@")
            .replace("oct-spread", "oct-stack")
            .replace("@", "oct-spread");
    Path flow = Files.writeString(folder.resolve("swapped.xml"), swapped);

    refuse("OCT Spread takes node stacks", PAPER, flow, settings());
    Path unspread =
        Files.writeString(
            folder.resolve("unspread.xml"),
            Files.readString(NMO).replace("\"oct-spread\"", "\"oct-spread\" enabled=\"false\""));
    refuse("NMO takes gathers, but follows OCT Stack", PAPER, unspread, settings(), VELOCITIES);
    refuse("Give the flows in the other order", SECOND, PAPER, settings());
  }

  private static void refuse(String cause, Object... arguments) {
    Oct check = Oct.run(Stream.concat(Stream.of("run", "--check"), Stream.of(arguments)).toArray());
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.err()).contains(cause);
  }

  private Path out() {
    return folder.resolve("out.js");
  }

  private List<String> settings() {
    return Stream.of(
            "origin=980,1980",
            "bin=20,20",
            "bins=3,3",
            "offsets=0:200:100",
            "azimuths=90",
            "input=" + TESTDATA.resolve("shots.sgy"),
            "parameters=" + folder.resolve("p.js"),
            "output=" + out())
        .map(setting -> "--set=" + setting)
        .toList();
  }
}
