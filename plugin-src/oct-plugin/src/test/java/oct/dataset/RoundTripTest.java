package oct.dataset;

import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import oct.dataset.format.SampleFormat;
import oct.survey.TimeAxis;

class RoundTripTest {
  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("round-trip");
  }

  @AfterTry
  void removeFolder() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }

  @Provide
  Arbitrary<TimeAxis> times() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 1100),
            Arbitraries.integers().between(1, 65_535),
            Arbitraries.integers().between(-500, 5000))
        .as((count, micros, delay) -> new TimeAxis(count, micros / 1e6, delay / 1e3));
  }

  @Provide
  Arbitrary<Map<String, String>> properties() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings().all().ofMaxLength(20),
            Arbitraries.strings().withChars(" \t\n\r\0\"'\\&<>%;=$0a\ud800").ofMaxLength(12));
    return Arbitraries.maps(text, text).ofMaxSize(8);
  }

  @Property(tries = 30, seed = "1")
  void javaSeisKeepsEverything(
      @ForAll long seed,
      @ForAll("times") TimeAxis time,
      @ForAll("properties") Map<String, String> properties) {
    TimeAxis odd = new TimeAxis(time.count(), time.interval() / 3, time.start() / 7);
    Content content = Content.random(seed, odd).with(properties, Map.of());
    Content back = read(content.write(folder.resolve("a.js")));
    assertThat(back.framework())
        .usingRecursiveComparison()
        .comparingOnlyFields("time", "axes", "unit", "binGrid")
        .isEqualTo(content.framework());
    assertThat(back.framework().properties()).isEqualTo(properties);
    assertThat(back.folds()).isEqualTo(content.folds());
    assertThat(back.samples()).isDeepEqualTo(content.samples());
    for (int i = 0; i < content.traces().size(); i++) {
      assertThat(back.traces().get(i).header().bytes())
          .startsWith(content.traces().get(i).header().bytes());
    }
  }

  @Property(tries = 30, seed = "2")
  void segyAndSuKeepSamplesTimesAndCentimetres(@ForAll long seed, @ForAll("times") TimeAxis time) {
    Content content = Content.random(seed, time);
    for (String name : List.of("a.sgy", "a.su")) {
      Content back = read(content.write(folder.resolve(name)));
      assertThat(back.framework().time()).isEqualTo(time);
      assertThat(back.samples()).isDeepEqualTo(content.samples());
      assertThat(back.column(TRC_TYPE)).isEqualTo(content.column(TRC_TYPE));
      assertThat(back.column(SOU_XD)).containsExactly(content.column(SOU_XD), within(0.00501));
      assertThat(back.column(REC_YD)).containsExactly(content.column(REC_YD), within(0.00501));
    }
  }

  /** An IBM fraction has at least 21 significant bits, so rounding errs by 2^-21 at most. */
  @Property(tries = 30, seed = "3")
  void ibmRoundsToItsNearestValueAtAnyScale(@ForAll @IntRange(min = -36, max = 36) int power) {
    Content content = scaled(Content.example(), power);
    Content back = read(content.write(folder.resolve("a.sgy"), SampleFormat.IBM));
    for (int t = 0; t < content.traces().size(); t++) {
      float[] exact = content.traces().get(t).samples();
      float[] rounded = back.traces().get(t).samples();
      for (int i = 0; i < exact.length; i++) {
        assertThat(Math.abs((double) rounded[i] - exact[i]))
            .isLessThanOrEqualTo(0x1p-21 * Math.abs(exact[i]));
      }
    }
    Content again = read(back.write(folder.resolve("b.sgy"), SampleFormat.IBM));
    assertThat(again.samples()).isDeepEqualTo(back.samples());
  }

  @Property(tries = 30, seed = "4")
  void compressionErrsByHalfAStepOfEachWindow(
      @ForAll("times") TimeAxis time, @ForAll @IntRange(min = -30, max = 36) int power) {
    Content content = scaled(Content.random(power, time), power);
    Content back = read(content.write(folder.resolve("a.js"), SampleFormat.COMPRESSED_INT16));
    float[] exact = content.samples()[4];
    float[] rounded = back.samples()[4];
    for (int first = 0; first < exact.length; first += 100) {
      float peak = 0;
      float error = 0;
      for (int i = first; i < Math.min(first + 100, exact.length); i++) {
        peak = Math.max(peak, Math.abs(exact[i]));
        error = Math.max(error, Math.abs(rounded[i] - exact[i]));
      }
      assertThat(error).isLessThanOrEqualTo(0.51f * peak / 32766);
    }
  }

  @Property(tries = 3, seed = "5")
  void aSampleThatIsNotFiniteSpoilsNoOther(@ForAll SampleFormat format) {
    Content content = Content.example();
    float[] samples = content.samples()[0];
    samples[3] = Float.NaN;
    samples[4] = Float.NEGATIVE_INFINITY;
    Path file = folder.resolve(format == SampleFormat.IBM ? "a.sgy" : "a.js");
    float[] back = read(content.write(file, format)).samples()[0];
    assertThat(back[5]).isCloseTo(samples[5], within(1e-4f));
    assertThat(back[4]).isEqualTo(format == SampleFormat.FLOAT ? Float.NEGATIVE_INFINITY : 0);
  }

  private static Content scaled(Content content, int power) {
    for (float[] samples : content.samples()) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) (samples[i] * Math.pow(10, power));
      }
    }
    return content;
  }
}
