package oct.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.dataset.format.SampleFormat;
import oct.survey.Frame;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.TimeAxis;
import oct.testing.SystemPackage;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What we write, as JavaSeis's own reader and segyio see it. */
class OtherReadersTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final String SEGYIO =
      """
      import json, sys, segyio
      with segyio.open(sys.argv[1], ignore_geometry=True) as f:
          print(json.dumps({
              "times": f.samples.tolist(),
              "samples": f.trace.raw[:].tolist(),
              "types": [h[29] for h in f.header],
              "northings": [h[77] / -h[71] for h in f.header],
              "unit": f.bin[3255]}))
      """;

  private record Segyio(
      double[] times, float[][] samples, double[] types, double[] northings, int unit) {}

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"FLOAT", "IBM"})
  void segyioReadsOurSegy(SampleFormat format) throws Exception {
    SystemPackage.require(hasSegyio(), "python3-segyio");
    Content content = Content.example();
    Path file = content.write(folder.resolve("a.sgy"), format);
    Process python =
        new ProcessBuilder(PYTHON, "-c", SEGYIO, file.toString()).redirectErrorStream(true).start();
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assertThat(python.waitFor()).as(output).isZero();

    Segyio seen = new Gson().fromJson(output, Segyio.class);
    assertThat(seen.times()).hasSize(130).startsWith(100, 102);
    assertThat(seen.samples()).isDeepEqualTo(Content.read(file).samples());
    assertThat(seen.samples()[4]).containsExactly(content.samples()[4], within(2e-6f));
    assertThat(seen.types()).isEqualTo(content.column(TRC_TYPE));
    assertThat(seen.northings()).containsExactly(content.column(SOU_YD), within(0.00501));
    assertThat(seen.unit()).isEqualTo(2);
  }

  private static boolean hasSegyio() throws IOException, InterruptedException {
    return Files.isExecutable(Path.of(PYTHON))
        && new ProcessBuilder(PYTHON, "-c", "import segyio").start().waitFor() == 0;
  }

  @ParameterizedTest
  @CsvSource({"FLOAT, 130", "COMPRESSED_INT16, 201"})
  @EnabledIfEnvironmentVariable(
      named = "JAVASEIS_IO_JARS",
      matches = ".+",
      disabledReason = "JAVASEIS_IO_JARS does not give the class path of the real JavaSeis")
  void seisioReadsOurJavaSeis(SampleFormat format, int samples) throws Exception {
    HeaderField odd = HeaderField.of("ODD", HeaderField.Type.SHORT, "it's <odd> & \"short\"");
    Path notes = Files.writeString(folder.resolve("notes"), "text");
    Path dataset =
        Content.random(3, new TimeAxis(samples, 0.002, 0.1), odd)
            .with(Map.of("a name", "<\"µ\"\n&>", "", ""), Map.of("notes", notes))
            .write(folder.resolve("a.js"), format);
    Content ours = Content.read(dataset);

    List<URL> jars = new ArrayList<>();
    for (String jar : System.getenv("JAVASEIS_IO_JARS").split(File.pathSeparator, -1)) {
      jars.add(Path.of(jar).toUri().toURL());
    }
    try (var loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object seisio =
          loader
              .loadClass("org.javaseis.io.Seisio")
              .getConstructor(String.class)
              .newInstance(dataset.toString());
      call(seisio, "open", "r");
      Object grid = call(seisio, "getGridDefinition");
      assertThat((long[]) call(grid, "getAxisLengths")).containsExactly(samples, 5, 3, 2);
      assertThat((double[]) call(grid, "getAxisPhysicalDeltas")).startsWith(2);
      Object geometry = call(call(seisio, "getCustomProperties"), "getParameterSet", "Geometry");
      assertThat(call(geometry, "getInt", "minILine", 0)).isEqualTo(1001);
      for (Frame frame : ours.frames()) {
        assertSameFrame(seisio, frame);
      }
      call(seisio, "close");
    }
  }

  private static void assertSameFrame(Object seisio, Frame frame) throws Exception {
    int[] position = {0, 0, (int) frame.number() % 3, (int) frame.number() / 3};
    assertThat(call(seisio, "readFrame", position)).isEqualTo(frame.traces().size());
    float[][] samples = (float[][]) call(seisio, "getTraceDataArray");
    Object headers = call(seisio, "getTraceProperties");
    for (int slot = 0; slot < frame.traces().size(); slot++) {
      assertThat(samples[slot]).isEqualTo(frame.traces().get(slot).samples());
      call(headers, "setTraceIndex", slot);
      Header header = frame.traces().get(slot).header();
      for (HeaderField field : header.layout().fields()) {
        if (field.count() == 1) {
          Number value = (Number) call(headers, "getValue", field.name());
          assertThat(value.doubleValue()).as(field.name()).isEqualTo(header.get(field));
        }
      }
    }
  }

  private static Object call(Object target, String method, Object... arguments) throws Exception {
    return MethodUtils.invokeMethod(target, method, arguments);
  }
}
