package oct.dataset;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import oct.survey.TimeAxis;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traces and files that are longer or shorter than their headers say. */
class SegyLengthsTest extends InOneFile {
  @ParameterizedTest
  @CsvSource({
    "70000, 3, true, false",
    "65536, 2, false, false",
    "65793, 5, true, true",
    "140001, 2, false, true",
    "66000, 1, true, false",
    "65536, 1, true, true"
  })
  void aCountThatWrappedRoundIsFound(int samples, int traces, boolean big, boolean su) {
    SegyFile file = new SegyFile(traces, samples, 4, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    Content content =
        read(su ? saved(file.suBytes()) : saved(file), options("length-unit", "metres"));

    assertThat(content.framework().time()).isEqualTo(new TimeAxis(samples, 0.004, 0));
    assertThat(content.traces()).hasSize(traces);
    assertThat(content.samples()[traces - 1][samples - 1])
        .isEqualTo(SegyFile.sample(traces - 1, samples - 1));
    assertThat(content.warnings())
        .singleElement()
        .asString()
        .contains("wrapped", "to " + samples % 65_536);
  }

  private static byte[] part(int traces, int samples, boolean big, int text, boolean counts) {
    SegyFile file = new SegyFile(traces, samples, 4, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    byte[] bytes =
        (counts ? file : file.shorts(115, t -> 0).shorts(117, t -> 0))
            .text(text == 0 ? "IBM037" : "US-ASCII")
            .bytes();
    Arrays.fill(bytes, 0, text == 2 ? 3200 : 0, (byte) 0);
    return bytes;
  }

  /** With 15, 30 or 40 samples, a file header is as long as a whole number of traces. */
  @Property(tries = 100, seed = "1")
  void joinedFilesAreRefusedWithThePlaceOfTheJoin(
      @ForAll @IntRange(min = 1, max = 6) int traces,
      @ForAll @IntRange(min = 3, max = 9) int fives,
      @ForAll boolean big,
      @ForAll boolean alike,
      @ForAll @IntRange(max = 2) int text,
      @ForAll boolean counts) {
    byte[] first = part(traces, 5 * fives, big, text, counts || text == 2);
    byte[] second = alike ? first : part(3, 77, !big, text % 2, true);
    Path joined = saved(ArrayUtils.addAll(first, second));

    assertRefused(() -> read(joined), "joined", "trace " + traces + ",", first.length + " bytes");
    assertRefused(() -> read(joined, options("keep-complete-traces", "true")), "joined");
  }

  private static SegyFile sampledAt(int micros, int samples) {
    return new SegyFile(3, samples).binary(3217, micros).shorts(117, t -> micros);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void anIntervalInMillisecondsIsNamed(int typed) {
    Path file = saved(sampledAt(typed, 500));
    assertThat(read(file).warnings())
        .singleElement()
        .asString()
        .contains("typed in ms", "--sample-interval " + typed + ".");
    assertThat(read(file, options("sample-interval", "" + typed)).framework().time().interval())
        .isEqualTo(typed / 1000.0);
  }

  @Test
  void theTraceHeadersMendItAndAVolumeIsRefused() {
    assertThat(read(saved(new SegyFile(3, 9).binary(3217, 4))).framework().time().interval())
        .isEqualTo(0.004);
    assertRefused(
        () -> read(saved(sampledAt(4, 500).ints(81, t -> 50_000_025 + 1000 * t))),
        "--sample-interval 4");
  }

  @Test
  void aProfilerIsSampledThatFinely() {
    assertThat(read(saved(sampledAt(20, 2000))).warnings()).isEmpty();
  }
}
