package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that other programs wrote, against what other programs read from them. */
@EnabledIfEnvironmentVariable(
    named = "OCT_REFERENCE_DATA",
    matches = ".+",
    disabledReason = "OCT_REFERENCE_DATA does not name the reference data")
class ReferenceDataTest {
  private static final Gson GSON = new Gson();

  @TempDir Path folder;

  private static Path data(String name) {
    return Path.of(System.getenv("OCT_REFERENCE_DATA"), name);
  }

  private static JsonObject json(Path file) throws IOException {
    return GSON.fromJson(Files.readString(file), JsonObject.class);
  }

  private static double number(JsonElement object, String key) {
    return object.getAsJsonObject().get(key).getAsDouble();
  }

  static List<String> javaSeisNames() throws IOException {
    try (Stream<Path> files = Files.walk(data("javaseis"), 2)) {
      return files
          .map(file -> data("javaseis").relativize(file).toString())
          .filter(name -> name.endsWith(".expected.json"))
          .map(name -> name.replace(".expected.json", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("javaSeisNames")
  void readsJavaSeisBitForBitAndTakesItToSegy(String name) throws IOException {
    JsonObject expected = json(data("javaseis/" + name + ".expected.json"));
    Path dataset = data("javaseis/" + name.replace("/", "/primary/area1/line1/") + ".js");
    if (name.contains("seispeg")) {
      assertRefused(() -> read(dataset), "SeisPEG", "write it as FLOAT");
      return;
    }
    Content content = read(dataset);
    assertAxes(content, expected.getAsJsonArray("axes").asList());
    assertThat(content.folds())
        .containsExactly(GSON.fromJson(expected.get("folds"), Integer[].class));
    for (JsonElement listed : expected.getAsJsonArray("traces")) {
      Trace trace =
          content
              .frames()
              .get((int) number(listed, "frame"))
              .traces()
              .get((int) number(listed, "slot"));
      JsonObject values = listed.getAsJsonObject();
      assertThat(trace.samples()).isEqualTo(GSON.fromJson(values.get("samples"), float[].class));
      if (values.has("headers")) {
        values
            .getAsJsonObject("headers")
            .asMap()
            .forEach((k, v) -> assertWord(trace.header(), k, v));
      }
    }

    Content segy = read(content.write(folder.resolve("copy.sgy")));
    assertThat(segy.framework().time()).isEqualTo(content.framework().time());
    assertThat(segy.samples()).isDeepEqualTo(content.samples());
    for (int i = 0; i < segy.traces().size(); i++) {
      Header copy = segy.traces().get(i).header();
      content
          .traces()
          .get(i)
          .header()
          .position()
          .ifPresent(p -> assertThat(copy.position()).hasValue(p));
    }
  }

  private static void assertAxes(Content content, List<JsonElement> axes) {
    JsonElement first = axes.get(0);
    double perSecond =
        first.getAsJsonObject().get("units").getAsString().equals("seconds") ? 1 : 1e3;
    assertThat(content.framework().time())
        .isEqualTo(
            new TimeAxis(
                (int) number(first, "length"),
                number(first, "physicalDelta") / perSecond,
                number(first, "physicalOrigin") / perSecond));
    for (int i = 1; i < axes.size(); i++) {
      assertThat(content.framework().axes().get(i - 1))
          .usingRecursiveComparison()
          .ignoringFields("unit", "label")
          .isEqualTo(GSON.fromJson(axes.get(i), Axis.class));
    }
  }

  private static void assertWord(Header header, String name, JsonElement value) {
    HeaderLayout.Slot slot = header.layout().slot(name).orElseThrow();
    if (value.isJsonArray()) {
      float[] values = new float[slot.field().count()];
      ByteBuffer record = ByteBuffer.wrap(header.bytes()).order(ByteOrder.LITTLE_ENDIAN);
      record.position(slot.offset()).asFloatBuffer().get(values);
      assertThat(values).isEqualTo(GSON.fromJson(value, float[].class));
    } else {
      assertThat(header.get(slot.field())).as(name).isEqualTo(value.getAsDouble());
    }
  }

  @Test
  void readsSeisSpacesGridEvenWhereTheTracesAreMissing() {
    try (DatasetReader reader =
        Datasets.openQuietly(data("javaseis/real_stack_metadata_only.js"), ReadOptions.DEFAULT)) {
      BinGrid grid = reader.framework().binGrid().orElseThrow();
      assertThat(grid.alongInline().length()).isCloseTo(12.5, within(0.01));
      assertThat(grid.acrossInline().length()).isCloseTo(12.5, within(0.01));
      assertThat(grid.origin()).isEqualTo(new Vector2(462_770, 961_608));
      assertThat(reader.framework().unit()).isEqualTo(LengthUnit.METRES);
      assertRefused(reader::checkComplete, "TraceFile.xml is missing");
      assertRefused(() -> reader.read(1), "TraceFile.xml is missing");
    }
  }

  static List<String> segyNames() throws IOException {
    return List.copyOf(json(data("segy/expected.json")).keySet());
  }

  @ParameterizedTest
  @MethodSource("segyNames")
  void convertsSegyToItsExpectedValues(String name) throws IOException {
    JsonObject expected = json(data("segy/expected.json")).getAsJsonObject(name);
    Path file = data("segy/" + name);
    double micros = number(expected, "dt_us");
    ReadOptions options = ReadOptions.DEFAULT;
    if (micros == 0) {
      assertRefused(() -> read(file), "--sample-interval");
      options = Content.options("sample-interval", "4");
    }
    Content content = read(read(file, options).write(folder.resolve("copy.js")));

    JsonObject words = expected.getAsJsonObject("first_header");
    double timeScalar = words.has("time_scalar") ? number(words, "time_scalar") : 0;
    assertThat(content.framework().time())
        .isEqualTo(
            new TimeAxis(
                (int) number(expected, "samples"),
                micros == 0 ? 0.004 : micros / 1e6,
                scaled(number(words, "delrt"), timeScalar) / 1e3));
    assertThat(content.traces()).hasSize((int) number(expected, "traces"));
    Header header = content.traces().get(0).header();
    Map.of(
            "sx", StandardHeaders.SOU_XD,
            "sy", StandardHeaders.SOU_YD,
            "gx", StandardHeaders.REC_XD,
            "gy", StandardHeaders.REC_YD)
        .forEach(
            (key, field) ->
                assertThat(header.get(field))
                    .isEqualTo(scaled(number(words, key), number(words, "scalco"))));
    assertThat(header.get(StandardHeaders.FFID)).isEqualTo(number(words, "fldr"));
    assertThat(header.get(StandardHeaders.CDP)).isEqualTo(number(words, "cdp"));

    float[] first = content.samples()[0];
    JsonElement trace = expected.get("first_trace");
    assertThat(first[0]).isEqualTo((float) number(trace, "first"));
    assertThat(first[first.length / 2]).isEqualTo((float) number(trace, "middle"));
    assertThat(first[first.length - 1]).isEqualTo((float) number(trace, "last"));
    assertSums(trace, new float[][] {first});
    assertSums(expected.get("all_traces"), content.samples());
  }

  private static double scaled(double value, double scalar) {
    return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
  }

  private static void assertSums(JsonElement expected, float[][] traces) {
    double[] all =
        Arrays.stream(traces)
            .flatMapToDouble(trace -> IntStream.range(0, trace.length).mapToDouble(i -> trace[i]))
            .toArray();
    double size = number(expected, "sum_abs");
    assertThat(DoubleStream.of(all).sum()).isCloseTo(number(expected, "sum"), within(1e-6 * size));
    assertThat(DoubleStream.of(all).map(Math::abs).sum()).isCloseTo(size, within(1e-6 * size));
  }
}
