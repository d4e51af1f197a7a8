package oct.cli;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static oct.cli.FieldFile.CENTRE;
import static oct.cli.FieldFile.TRACES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the field delivers them, through the commands, against a clean file or the truth. */
@Tag("slow")
class FieldFilesTest {
  private static final double GOOD_DB = 18;

  /** A difference of a hundredth in amplitude, which is well below the methods' own errors. */
  private static final double SAME_DB = 40;

  private static final List<String> GRID =
      List.of(
          "--origin=990,1990", "--bin=20,20", "--bins=2,2", "--offsets=0:160:80", "--azimuths=90");

  /** The default method tunes itself only where that could be upset, since it takes longest. */
  private static final Map<String, String> METHODS =
      Map.of(
          "tuned",
          "--preset=default",
          "given",
          "--band=70 --velocity=1500:3000 --max-slope=0.0006 --midpoint-aperture=50"
              + " --offset-aperture=150 --stack-midpoint-aperture=50 --stack-offset-aperture=150"
              + " --events=1 --operator=3 --gate=2 --reciprocity=yes --surface-consistent=no"
              + " --window=150",
          "paper",
          "--preset=paper --velocity=1500:3000");

  private static final Map<List<String>, Result> CLEAN = new HashMap<>();

  @TempDir static Path folder;
  private static int files;

  private record Result(Oct run, Path file, List<Trace> traces) {
    float[][] samples() {
      return traces.stream().map(Trace::samples).toArray(float[][]::new);
    }

    double against(FieldFile survey) {
      return decibels(i -> survey.truthAt(position(i)), 1);
    }

    double against(Result other, double scale) {
      return decibels(i -> other.traces.get(i).samples(), scale);
    }

    Position position(int trace) {
      return traces.get(trace).header().position().orElseThrow();
    }

    private double decibels(Function<Integer, float[]> reference, double scale) {
      double signal = 0;
      double error = 0;
      for (int t = 0; t < traces.size(); t++) {
        float[] expected = reference.apply(t);
        for (int i = 0; i < expected.length; i++) {
          signal += Math.pow(expected[i], 2);
          error += Math.pow(traces.get(t).samples()[i] / scale - expected[i], 2);
        }
      }
      return 10 * Math.log10(signal / error);
    }
  }

  private static Path saved(byte[] bytes) {
    return FieldFile.write(folder.resolve("line " + files++ + ".DAT"), bytes);
  }

  private static Result run(String command, byte[] input, Object... options) {
    Path output = folder.resolve("out" + files++ + ".sgy");
    Oct run = Oct.succeed(command, saved(input), output, List.of(options));
    List<Trace> traces = new ArrayList<>();
    try (DatasetReader reader = Datasets.open(output)) {
      for (long frame = 0; frame < reader.framework().frameCount(); frame++) {
        traces.addAll(reader.read(frame).traces());
      }
    }
    return new Result(run, output, traces);
  }

  private static Result regularize(String method, List<String> grid, byte[] input, String... more) {
    List<String> options = new ArrayList<>(List.of(METHODS.get(method).split(" ", -1)));
    options.add("--engine=java");
    options.addAll(grid);
    options.addAll(List.of(more));
    return run("regularize", input, options.toArray());
  }

  private static Result regularize(String method, FieldFile input, String... more) {
    return regularize(method, GRID, input.bytes(), more);
  }

  private static Result clean(String method) {
    return clean(method, "java");
  }

  private static Result clean(String method, String engine) {
    return CLEAN.computeIfAbsent(
        List.of(method, engine), key -> regularize(method, new FieldFile(), "--engine=" + engine));
  }

  private static void assertConvertsAsClean(byte[] input, Object... options) {
    Result copy = run("convert", input, options);
    assertThat(Oct.succeed("compare", saved(new FieldFile().bytes()), copy.file).out())
        .containsPattern("Identical +yes");
  }

  private static void assertRefused(byte[] input, String... words) {
    Path file = saved(input);
    Path output = folder.resolve("refused.js");
    for (Oct run :
        List.of(
            Oct.run("info", file),
            Oct.run("convert", file, output),
            Oct.run("regularize", file, output))) {
      assertThat(run.exit()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains(file.toString()).contains(words);
    }
    assertThat(output).doesNotExist();
  }

  private static String info(FieldFile file) {
    return Oct.succeed("info", saved(file.bytes())).out();
  }

  @Test
  void anyByteOrderAndTextIsKnownByItsContent() {
    FieldFile little = new FieldFile(CENTRE, 100, LITTLE_ENDIAN).text("US-ASCII");
    assertThat(info(little))
        .contains("SEG-Y rev 1", "little-endian", "ASCII", "C 1 CLIENT: NOBODY");
    assertConvertsAsClean(little.bytes());
    assertConvertsAsClean(little.each((trace, i) -> trace.putFloat(180, 0.004f)).suBytes());
    assertConvertsAsClean(new FieldFile().suBytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"given", "paper"})
  void scalarsAndLabelsChangeNoBit(String method) {
    int[] scalars = {0, 1, 5, -10, -1000};
    double[] factors = {0.01, 0.01, 0.002, 0.1, 10};
    FieldFile odd =
        new FieldFile(CENTRE, 100, LITTLE_ENDIAN)
            .shorts(29, 0)
            .each(
                (trace, i) -> {
                  trace.putShort(70, (short) scalars[i % 5]);
                  for (int at = 72; at < 88; at += 4) {
                    trace.putInt(at, (int) Math.rint(trace.getInt(at) * factors[i % 5]));
                  }
                  trace.putInt(8, i / 40 * (i / 40) * 1000).putInt(36, 7777).putInt(180, 9_000_000);
                });
    Result result = regularize(method, odd);

    assertThat(clean(method).against(new FieldFile())).isGreaterThan(GOOD_DB);
    assertThat(result.samples()).isDeepEqualTo(clean(method).samples());
    assertThat(result.run.err()).contains("offset word disagrees", "CDP words disagree");
  }

  @Test
  void theScalarAndTheBytesOfTheCoordinatesCanBeGiven() {
    FieldFile moved = new FieldFile().shorts(71, 1);
    moved.each((trace, i) -> trace.putLong(220, trace.getLong(72)).putLong(72, 0));
    assertConvertsAsClean(
        moved.bytes(), "--coordinate-scalar=-100", "--coordinate-bytes=221,225,81,85");
  }

  @Test
  void feetArePrintedAndCarriedToTheOutput() {
    FieldFile feet = new FieldFile().binary(3255, 2);
    assertThat(info(feet)).containsPattern("Length unit +feet");
    for (Result result :
        List.of(
            regularize("given", feet),
            run("convert", new FieldFile().bytes(), "--length-unit=feet"))) {
      assertThat(Oct.succeed("info", result.file).out()).containsPattern("Length unit +feet");
    }
  }

  /** At 30 degrees north an arc second is 26.8 m wide and 30.8 m high. */
  private static FieldFile inAngles(double unitsInAnArcSecond) {
    return new FieldFile()
        .each(
            (trace, i) -> {
              double dx = trace.getInt(80) - trace.getInt(72);
              double dy = trace.getInt(84) - trace.getInt(76);
              trace.putInt(36, (int) Math.rint(Math.hypot(dx, dy) / 100));
              for (int at = 72; at < 88; at += 8) {
                trace.putInt(
                    at, (int) ((-97 * 3600 + trace.getInt(at) / 2680.0) * unitsInAnArcSecond));
                trace.putInt(
                    at + 4,
                    (int) ((30 * 3600 + trace.getInt(at + 4) / 3080.0) * unitsInAnArcSecond));
              }
            });
  }

  @Test
  void anglesAreRefusedWithOrWithoutALabel() {
    FieldFile degrees = inAngles(10_000 / 3600.0).shorts(71, -10_000);
    assertRefused(
        degrees.copy(0, trace -> trace.putLong(80, 0)).bytes(), "degrees", "Project them");
    assertRefused(inAngles(100).bytes(), "arc seconds", "Project them");
    assertRefused(new FieldFile().shorts(89, 3).bytes(), "bytes 89-90", "Project them");

    Path dataset = folder.resolve("degrees.js");
    Oct forced = Oct.succeed("convert", saved(degrees.bytes()), dataset, "--length-unit=metres");
    assertThat(forced.err()).contains("look like degrees");
    assertThat(Oct.run("regularize", dataset, folder.resolve("no.js")).err())
        .contains("Project them");
  }

  @Test
  void coordinatesThatAreAllZeroAreRefusedWhereTheyAreNeeded() {
    FieldFile bare = new FieldFile().each((trace, i) -> trace.putLong(72, 0).putLong(80, 0));
    Oct run = Oct.run("regularize", saved(bare.bytes()), folder.resolve("no.js"));

    assertThat(info(bare)).contains("no source and receiver coordinates", "--coordinate-bytes");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("all zero", "geometry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"given", "paper"})
  void aWildTraceIsNamedAndDoesNotBlowUpTheGrid(String method) {
    List<String> open = List.of("--bin=60,60", "--offsets=80:80:1", "--azimuths=90");
    FieldFile wild = new FieldFile().copy(0, trace -> trace.putInt(76, 900_000_000));
    Result result = regularize(method, open, wild.bytes());
    Result usual = regularize(method, open, new FieldFile().bytes());

    assertThat(info(wild)).contains("trace 801 has a source or receiver at");
    assertThat(result.run.err()).contains("Trace 801 lies far from the survey");
    assertThat(result.traces).hasSameSizeAs(usual.traces);
    assertThat(result.against(wild)).isCloseTo(usual.against(wild), within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"given", "paper"})
  void movingByMillionsOfMetresChangesNothing(String method) {
    FieldFile far = new FieldFile(new Vector2(613_000.37, 9_412_000.11), 100, BIG_ENDIAN);
    Result result = regularize(method, far, "--origin=612990.37,9411990.11");

    assertThat(result.against(clean(method), 1)).isGreaterThan(SAME_DB);
    assertThat(result.position(0).source().distanceTo(new Vector2(612_990.37, 9_411_990.11)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuned", "paper"})
  void swappingSourcesAndReceiversChangesNothing(String method) {
    FieldFile swapped = new FieldFile();
    swapped.each(
        (trace, i) -> {
          long source = trace.getLong(72);
          trace.putLong(72, trace.getLong(80)).putLong(80, source);
        });
    assertThat(regularize(method, swapped).against(clean(method), 1)).isGreaterThan(SAME_DB);
  }

  @Test
  void coordinatesTooLargeForCentimetresGetAScalarThatFits() {
    FieldFile huge = new FieldFile().shorts(71, 1000);
    Path copy = run("convert", huge.bytes()).file;
    assertThat(Oct.succeed("compare", saved(huge.bytes()), copy).out())
        .containsPattern("Identical +yes");
  }

  @Test
  void countsAndIntervalsComeFromTheHeaderThatFits() {
    assertConvertsAsClean(new FieldFile().binary(3217, 0).shorts(115, 0).bytes());
    FieldFile conflict = new FieldFile().binary(3221, 1500);
    assertConvertsAsClean(conflict.bytes());
    assertThat(info(conflict)).contains("claims 1500 samples, but 64 fit");

    byte[] timeless = new FieldFile().binary(3217, 0).shorts(117, 0).bytes();
    assertRefused(timeless, "--sample-interval");
    assertConvertsAsClean(timeless, "--sample-interval=4");
    assertThat(Oct.run("info", saved(timeless), "--sample-interval=0.004").err())
        .contains("seconds");
  }

  @Test
  void anIntervalTypedInMillisecondsIsNotRegularized() {
    byte[] typed = new FieldFile().binary(3217, 4).shorts(117, 4).bytes();
    Oct run = Oct.run("regularize", saved(typed), folder.resolve("no.js"), "--engine=java");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("No wave can cross", "--sample-interval 4");
    assertConvertsAsClean(typed, "--sample-interval=4");
  }

  @ParameterizedTest
  @CsvSource({"given, -21.5", "given, 90.5", "paper, -21.5", "paper, 90.5"})
  void theFirstSamplesTimeEntersEveryTraveltime(String method, double startMs) {
    FieldFile shifted = new FieldFile(CENTRE, startMs, BIG_ENDIAN);
    // A range so narrow that no other velocity can make up for a wrong time.
    Result result = regularize(method, shifted, "--velocity=1980:2020");
    FieldFile fromZero = new FieldFile(CENTRE, 0, BIG_ENDIAN);
    double usual = regularize(method, fromZero, "--velocity=1980:2020").against(fromZero);

    assertThat(result.against(shifted)).isGreaterThan(Math.min(usual - 1, 30)).isGreaterThan(15);
    assertThat(Oct.succeed("info", result.file).out()).contains("apart, " + startMs + " to");
  }

  @Test
  void aFileCutShortIsNamedAndItsCompleteTracesCanBeKept() {
    byte[] whole = new FieldFile().copy(0, trace -> {}).bytes();
    byte[] cut = Arrays.copyOf(whole, whole.length - 100);
    assertRefused(cut, "trace 801 ends 100 bytes early, at byte " + cut.length);
    assertConvertsAsClean(cut, "--keep-complete-traces");
  }

  @Test
  void ieeeLabelledIbmGetsAWarningAndAnOverride() {
    FieldFile mislabelled = new FieldFile().binary(3225, 1);
    assertThat(info(mislabelled)).contains("--input-format ieee");
    assertThat(run("convert", mislabelled.bytes()).run.err()).contains("--input-format ieee");
    assertConvertsAsClean(mislabelled.bytes(), "--input-format=ieee");
  }

  @ParameterizedTest
  @ValueSource(strings = {"given", "paper"})
  void tracesWithoutSignalAreLeftOutAndCounted(String method) {
    FieldFile flawed =
        new FieldFile()
            .copy(0, trace -> trace.putShort(28, (short) 2).putFloat(300, 1e9f))
            .copy(1, trace -> trace.putShort(28, (short) 6))
            .copy(2, trace -> FieldFile.scale(trace, 0))
            .copy(3, trace -> trace.putFloat(300, Float.NaN))
            .copy(4, trace -> trace.putFloat(300, Float.NEGATIVE_INFINITY));
    Result result = regularize(method, flawed);

    assertThat(result.samples()).isDeepEqualTo(clean(method).samples());
    assertThat(result.run.out())
        .contains("800 used", "2 dead or auxiliary, 1 all zero, 2 with NaN");
    assertThat(info(flawed)).contains("800 live, 1 dead, 1 auxiliary, 1 all zero, 2 not finite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"given", "paper"})
  void duplicatesAreLeftOutAndCounted(String method) {
    FieldFile twice = new FieldFile();
    for (int i = 0; i < TRACES; i++) {
      twice.copy(i, trace -> {});
    }
    Result result = regularize(method, twice);

    assertThat(info(twice)).contains("800 live traces repeat");
    assertThat(result.run.out()).contains("800 used; left out: 800 exact duplicates");
    assertThat(result.samples()).isDeepEqualTo(clean(method).samples());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuned", "paper"})
  void mutedZonesDoNotWeakenTheStack(String method) {
    FieldFile muted = new FieldFile().withNoise(0.1).each((trace, i) -> muteBeyond(130, trace));
    assertThat(info(muted)).containsPattern("Muted +[56]\\d\\d live traces");
    // Most traces in reach are muted, so counting their zeros would score under 6 dB.
    assertThat(regularize(method, muted, "--offsets=0:80:80").against(muted)).isGreaterThan(12);
  }

  private static void muteBeyond(double offset, ByteBuffer trace) {
    double dx = trace.getInt(80) - trace.getInt(72);
    if (Math.hypot(dx, trace.getInt(84) - trace.getInt(76)) > 100 * offset) {
      trace.put(240, new byte[4 * 50]);
    }
  }

  @ParameterizedTest
  @CsvSource({"tuned, java", "paper, java", "given, auto", "paper, auto"})
  void extremeAmplitudesGiveTheSameResultScaled(String method, String engine) {
    for (float scale : new float[] {1e-21f, 1e21f}) {
      FieldFile scaled = new FieldFile().each((trace, i) -> FieldFile.scale(trace, scale));
      Result result = regularize(method, scaled, "--engine=" + engine);
      assertThat(result.against(clean(method, engine), scale))
          .as("at %s", scale)
          .isGreaterThan(SAME_DB);
    }
  }

  /** Turkish has no lower-case I and a decimal comma, and Egyptian Arabic has its own digits. */
  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG"})
  void theLocaleChangesNoResultAndNoDigit(String tag) {
    Result expected = clean("given");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Result result = regularize("given", new FieldFile(), "--output-format=FLOAT");
      String said = result.run.out() + result.run.err() + Oct.succeed("info", result.file).out();
      assertThat(result.file).hasSameBinaryContentAs(expected.file);
      assertThat(said).doesNotContainPattern("[\\x{660}-\\x{669}]");
    } finally {
      Locale.setDefault(usual);
    }
  }
}
