package oct.dataset;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples that are not what the format code alone would make of them. */
class SegySamplesTest extends InOneFile {
  @Property(tries = 40, seed = "1")
  void anIntegerCountsInStepsOfItsTracesWeight(
      @ForAll @IntRange(max = 2) int width,
      @ForAll boolean big,
      @ForAll @IntRange(min = -20, max = 60) int power) {
    int bytes = 1 << width;
    SegyFile file = new SegyFile(4, 1, bytes, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    file.binary(3225, new int[] {8, 3, 2}[width]).shorts(169, t -> power + t);
    for (int t = 0; t < 4; t++) {
      file.data(t).put(new byte[bytes]).put(big ? bytes - 1 : 0, (byte) 96);
    }
    Content content = read(saved(file));

    for (int t = 0; t < 4; t++) {
      assertThat(content.samples()[t]).containsExactly((float) (96 / Math.pow(2, power + t)));
    }
    assertThat(content.framework().headers().has("TR_WEIGH")).isFalse();
    assertThat(content.warnings()).isEmpty();
  }

  @Test
  void floatsAreNotWeightedAndNorAreIntegersByAnImpossibleWord() {
    Content floats = read(saved(new SegyFile(2, 3).shorts(169, t -> 12)));
    assertThat(floats.samples()[1][2]).isEqualTo(SegyFile.sample(1, 2));
    assertThat(floats.framework().headers().has("TR_WEIGH")).isTrue();

    SegyFile file = new SegyFile(2, 1, 2, BIG_ENDIAN).binary(3225, 3).shorts(169, t -> 3 + 700 * t);
    file.data(0).putShort((short) 96);
    Content integers = read(saved(file));
    assertThat(integers.samples()[0]).containsExactly(96);
    assertThat(integers.warnings()).singleElement().asString().contains("169-170", "trace 2");
  }

  /** With 40, 96 or 180 samples, a trace of doubles is as long as a whole number of these. */
  @ParameterizedTest
  @CsvSource({"40, 0, true", "96, 128, true", "180, 0, true", "201, 128, false"})
  void format6OnBytesIsReadAsBytes(int samples, int zero, boolean tracesHaveCounts) {
    SegyFile file = new SegyFile(12, samples, 1, BIG_ENDIAN).binary(3225, 6);
    for (int i = 0; i < 12 * samples; i++) {
      file.data(i / samples).put(i % samples, (byte) (zero + i % 61 - 30));
    }
    Content content =
        read(saved(tracesHaveCounts ? file : file.shorts(115, t -> 0).shorts(117, t -> 0)));

    assertThat(content.traces()).hasSize(12);
    assertThat(content.samples()[0]).startsWith(zero - 30, zero - 29);
    assertThat(content.warnings()).singleElement().asString().contains("format code 6", "8-bit");
  }

  @Test
  void otherCodesOfTheWrongWidthAreNamed() {
    Path floats = saved(new SegyFile(5, 20).binary(3225, 6));
    assertRefused(
        () -> read(floats), "format code 6 means 64-bit", "32 bits", "--input-format ieee");
    assertThat(read(floats, options("input-format", "ieee")).samples()[4][19])
        .isEqualTo(SegyFile.sample(4, 19));

    Path shorts = saved(new SegyFile(5, 20, 2, BIG_ENDIAN).binary(3225, 1));
    assertRefused(() -> read(shorts), "format code 1 means 32-bit", "16 bits", "3225-3226");
    assertRefused(
        () -> read(shorts, options("input-format", "ibm")), "--input-format means 32-bit");
  }

  @Property(tries = 60, seed = "2")
  void samplesAreReadInTheirOwnByteOrder(
      @ForAll boolean big,
      @ForAll boolean swapped,
      @ForAll boolean su,
      @ForAll boolean whole,
      @ForAll @IntRange(min = -25, max = 25) int power) {
    SegyFile file = new SegyFile(6, 50, 4, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    float[][] truth = new float[6][50];
    for (int t = 0; t < 6; t++) {
      for (int s = 0; s < 50; s++) {
        double phase = Math.pow(Math.PI * 0.08 * (s - 10 - 2.3 * t), 2);
        double ricker = (1 - 2 * phase) * Math.exp(-phase);
        truth[t][s] = (float) (whole ? Math.rint(3000 * ricker) : Math.pow(10, power) * ricker);
      }
      file.data(t).order(big == swapped ? LITTLE_ENDIAN : BIG_ENDIAN).asFloatBuffer().put(truth[t]);
    }
    Content content =
        read(su ? saved(file.suBytes()) : saved(file), options("length-unit", "metres"));

    assertThat(content.samples()).isDeepEqualTo(truth);
    assertThat(String.join("", content.warnings()).contains("other byte order")).isEqualTo(swapped);
  }

  @ParameterizedTest
  @CsvSource({"201, 1, true, 7", "202, 2, false, 7", "202, 2, true, 1", "101, 1, false, 4"})
  void packedSuIsRefusedWithItsCure(int id, int bytes, boolean big, int traces) {
    SegyFile file = new SegyFile(traces, 120, bytes, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    assertRefused(
        () -> read(saved(file.shorts(29, t -> id).suBytes())), "packed", "suunpack" + bytes);
  }

  @Test
  void dataInDepthOrFrequencyAreRefusedAsSuch() {
    SegyFile file =
        new SegyFile(4, 20).ints(181, t -> Float.floatToIntBits(10)).shorts(117, t -> 0);
    assertRefused(() -> read(saved(file.suBytes())), "d1 is 10", "depth");
    assertThat(read(saved(file.shorts(117, t -> 10_000).suBytes())).warnings().get(0))
        .contains("depth");
    assertRefused(
        () -> read(saved(file.shorts(29, t -> t == 0 ? 2 : 130).suBytes())), "130", "depth");
    assertRefused(() -> read(saved(file.shorts(29, t -> 25))), "25", "depth");
    assertRefused(() -> read(saved(file.shorts(29, t -> 111).suBytes())), "111", "frequency");
  }
}
