package oct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.CDP_YD;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.apache.commons.lang3.reflect.ConstructorUtils.invokeConstructor;
import static org.apache.commons.lang3.reflect.MethodUtils.invokeMethod;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.survey.Frame;
import oct.survey.HeaderField;
import oct.survey.Trace;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gathers, stacks and parameters of a real job, as JavaSeis's Seisio and segyio read them. */
class NextToolTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** It opens the file as a sorted cube, and prints its lines, then a row for each trace. */
  private static final String SEGYIO =
      """
      import sys, segyio
      with segyio.open(sys.argv[1]) as f:
          print(*f.ilines, *f.xlines)
          for h, samples in zip(f.header, f.trace):
              coordinates = [h[byte] / -h[71] for byte in (73, 77, 81, 85, 181, 185)]
              print(h[21], h[29], h[189], h[193], *coordinates, *samples.tolist())
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void regularize() throws IOException {
    Path shots = Oct.ROOT.resolve("testdata/shots.sgy");
    Path parameters = folder.resolve("parameters.js");
    String options =
        "--origin 980,1980 --bin 20,25 --bins 3,2 --inline-azimuth 60 --first-lines 1001,2001 --offsets 0:200:100 --azimuths 90 --velocity 2000:4000 --midpoint-aperture 90 --offset-aperture 300 --events 2 --operator 3";
    Oct.succeed("estimate", shots, parameters, List.of(options.split(" ", -1)));
    Oct.succeed("stack", shots, folder.resolve("nodes.js"), "--parameters", parameters);
    Oct.succeed(
        "spread",
        folder.resolve("nodes.js"),
        folder.resolve("gathers.js"),
        "--parameters",
        parameters);
    Path flow =
        Files.writeString(
            folder.resolve("stack.xml"),
            """
            <flow version="1">
              <module id="input"/><module id="cmp-stack"/><module id="output"/>
            </flow>
            """);
    Oct.succeed(
        "run",
        flow,
        "--set=input.file=" + folder.resolve("gathers.js"),
        "--set=output.file=" + folder.resolve("section.js"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gathers.js", "section.js", "nodes.js", "parameters.js"})
  @EnabledIfEnvironmentVariable(
      named = "JAVASEIS_IO_JARS",
      matches = ".+",
      disabledReason = "JAVASEIS_IO_JARS does not give the class path of the real JavaSeis")
  void seisioReadsTheSameSamplesAndHeaders(String name) throws Exception {
    Whole ours = Whole.read(folder.resolve(name));
    List<URL> jars = new ArrayList<>();
    for (String jar : System.getenv("JAVASEIS_IO_JARS").split(File.pathSeparator, -1)) {
      jars.add(new File(jar).toURI().toURL());
    }
    try (URLClassLoader real = new URLClassLoader(jars.toArray(URL[]::new), null)) {
      Object seisio =
          invokeConstructor(
              real.loadClass("org.javaseis.io.Seisio"), folder.resolve(name).toString());
      invokeMethod(seisio, "open", "r");
      Object words = invokeMethod(seisio, "getTraceProperties");
      for (Frame frame : ours.frames()) {
        int[] position = new int[1 + ours.framework().axes().size()];
        position[2] = (int) (frame.number() % ours.framework().framesPerVolume());
        position[position.length - 1] +=
            (int) (frame.number() / ours.framework().framesPerVolume());
        assertThat(invokeMethod(seisio, "readFrame", (Object) position))
            .isEqualTo(frame.traces().size());
        float[][] samples = (float[][]) invokeMethod(seisio, "getTraceDataArray");
        for (int slot = 0; slot < frame.traces().size(); slot++) {
          Trace trace = frame.traces().get(slot);
          assertThat(samples[slot]).isEqualTo(trace.samples());
          invokeMethod(words, "setTraceIndex", slot);
          for (HeaderField word : trace.header().layout().fields()) {
            Number value = (Number) invokeMethod(words, "getValue", word.name());
            assertThat(value.doubleValue()).as(word.name()).isEqualTo(trace.header().get(word));
          }
        }
      }
      invokeMethod(seisio, "close");
    }
    assertThat(ours.column(TRC_TYPE)).contains(LIVE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gathers", "section"})
  void segyioFindsTheCubeWithItsLinesSamplesAndCoordinates(String name) throws Exception {
    SystemPackage.require(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/segyio")), "python3-segyio");
    Path segy = folder.resolve(name + ".sgy");
    Oct.succeed("convert", folder.resolve(name + ".js"), segy);

    Process python =
        new ProcessBuilder(PYTHON, "-c", SEGYIO, segy.toString()).redirectErrorStream(true).start();
    List<String> rows = new String(python.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertThat(python.waitFor()).as(rows.toString()).isZero();
    List<Trace> ours = Whole.read(folder.resolve(name + ".js")).traces();
    assertThat(rows).hasSize(1 + ours.size()).startsWith("1001 1002 2001 2002 2003");
    List<HeaderField> words =
        List.of(CDP, TRC_TYPE, ILINE_NO, XLINE_NO, SOU_XD, SOU_YD, REC_XD, REC_YD, CDP_XD, CDP_YD);
    for (int i = 0; i < ours.size(); i++) {
      double[] row =
          Stream.of(rows.get(i + 1).split(" ", -1)).mapToDouble(Double::valueOf).toArray();
      float[] samples = ours.get(i).samples();
      assertThat(Arrays.copyOf(row, words.size()))
          .containsExactly(
              words.stream().mapToDouble(ours.get(i).header()::get).toArray(), within(1e-4));
      assertThat(Arrays.copyOfRange(row, words.size(), row.length))
          .containsExactly(
              IntStream.range(0, samples.length).mapToDouble(s -> samples[s]).toArray());
    }
  }
}
