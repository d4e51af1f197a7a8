package oct.dataset;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.TLIVE_S;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import oct.dataset.format.SampleFormat;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which files are laid out, mislabelled and damaged. */
class SegyLayoutTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shots.sgy");
  }

  private static void assertClean(Content content, int traces, int samples) {
    assertThat(content.framework().time()).isEqualTo(new TimeAxis(samples, 0.004, 0));
    assertThat(content.traces()).hasSize(traces);
    assertThat(content.samples()[traces - 1][samples - 1])
        .isEqualTo(SegyFile.sample(traces - 1, samples - 1));
    assertThat(content.column(SOU_XD)[traces - 1]).isEqualTo(500_000.25 + 10 * (traces - 1));
  }

  @ParameterizedTest
  @CsvSource({"true, IBM037", "false, IBM037", "true, US-ASCII", "false, US-ASCII"})
  void knowsEitherByteOrderAndTextUnderAnyName(boolean big, String charset) {
    SegyFile file = new SegyFile(5, 20, 4, big ? BIG_ENDIAN : LITTLE_ENDIAN).text(charset);
    Content content = read(file.write(folder.resolve("line 7.JS")));
    assertClean(content, 5, 20);
    assertThat(content.warnings()).isEmpty();
  }

  @Test
  void needsNoTextInTheTextHeader() {
    byte[] bytes = new SegyFile(5, 20).shorts(115, t -> 0).bytes();
    Arrays.fill(bytes, 0, 3200, (byte) 0);
    assertClean(read(SegyFile.write(file(), bytes)), 5, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "1, C276A000, -118.625",
    "2, FFFFFF00, -256",
    "3, FF00, -256",
    "5, C2ED4000, -118.625",
    "6, C05DA80000000000, -118.625",
    "7, FFFF00, -256",
    "8, FE, -2",
    "9, FFFFFFFFFFFFFF00, -256",
    "10, FF000000, 4278190080",
    "11, FF00, 65280",
    "12, 8000000000000000, 9223372036854775808",
    "15, FF0001, 16711681",
    "16, FE, 254"
  })
  void decodesEverySampleFormat(int code, String bigEndian, float value) {
    byte[] word = HexFormat.of().parseHex(bigEndian);
    for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
      SegyFile file = new SegyFile(2, 3, word.length, order).binary(3225, code);
      for (int i = 0; i < word.length; i++) {
        file.data(1).put(word.length + i, word[order == BIG_ENDIAN ? i : word.length - 1 - i]);
      }
      assertThat(read(file.write(file())).samples()[1][1]).isEqualTo(value);
    }
  }

  /** 1028 is 0x0404, which reads the same in both byte orders. */
  @ParameterizedTest
  @CsvSource({"true, 7, 50", "false, 7, 50", "true, 3, 1028", "false, 3, 1028", "false, 1, 900"})
  void knowsSuInEitherOrderAndIgnoresItsOwnWords(boolean big, int traces, int samples) {
    SegyFile file = new SegyFile(traces, samples, 4, big ? BIG_ENDIAN : LITTLE_ENDIAN);
    file.ints(181, t -> 77).ints(189, t -> 99).shorts(215, t -> -10).shorts(111, t -> 40);
    Content content = read(file.writeAsSu(file()));
    assertClean(content, traces, samples);
    assertThat(content.framework().headers().has("ILINE_NO")).isFalse();
    assertThat(content.framework().headers().has("CDP_X")).isFalse();
    assertThat(content.column(TLIVE_S)).containsOnly(40);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, -1})
  void skipsExtendedTextHeaders(int count) {
    byte[] plain = new SegyFile(4, 20).binary(3505, count).bytes();
    String texts = " ".repeat(3200) + "((SEG: EndText))" + " ".repeat(3184);
    ByteBuffer bytes = ByteBuffer.allocate(plain.length + 6400).put(plain, 0, 3600);
    bytes.put(texts.getBytes(Charset.forName("IBM037"))).put(plain, 3600, plain.length - 3600);
    assertClean(read(SegyFile.write(file(), bytes.array())), 4, 20);
  }

  @Test
  void ignoresJunkInTheWordsThatRevision0LeftUnassigned() {
    SegyFile file = new SegyFile(40, 20).binary(3501, 0x4040).binary(3505, 2).binary(3507, 9);
    assertClean(read(file.write(file())), 40, 20);
  }

  @Test
  void takesCoordinatesFromAnExtendedTraceHeader() {
    SegyFile file = new SegyFile(3, 62).binary(3501, 0x0201).binary(3507, 1).binary(3221, 2);
    for (int t = 0; t < 3; t++) {
      file.data(t).put(new byte[232]).put("SEG00001".getBytes(StandardCharsets.US_ASCII));
    }
    file.shorts(115, t -> 2).data(1).putDouble(96, 500_010.123456);
    Content content = read(file.write(file()));
    assertThat(content.column(SOU_XD)).containsExactly(500_000.25, 500_010.123456, 500_020.25);
    assertThat(content.samples()[2])
        .containsExactly(SegyFile.sample(2, 60), SegyFile.sample(2, 61));
  }

  @Test
  void readsSixtyThousandSamples() {
    assertClean(read(new SegyFile(2, 60_000).write(file())), 2, 60_000);
  }

  @Test
  void takesACountOrIntervalFromWhicheverHeaderHasOne() {
    Content first = read(new SegyFile(5, 20).binary(3217, 0).binary(3221, 0).write(file()));
    Content second =
        read(new SegyFile(5, 20).shorts(115, t -> 0).shorts(117, t -> 0).write(file()));
    for (Content content : List.of(first, second)) {
      assertClean(content, 5, 20);
      assertThat(content.warnings()).isEmpty();
    }
  }

  /** With 100 samples, a trace is exactly twice as long as with 20. */
  @ParameterizedTest
  @ValueSource(ints = {7, 100, 462})
  void usesTheCountThatFitsAndWarns(int wrong) {
    for (SegyFile file :
        List.of(
            new SegyFile(8, 20).binary(3221, wrong), new SegyFile(8, 20).shorts(115, t -> wrong))) {
      Content content = read(file.write(file()));
      assertClean(content, 8, 20);
      assertThat(content.warnings()).singleElement().asString().contains(wrong + " samples");
    }
  }

  @Test
  void warnsOfTwoIntervalsAndAsksForAMissingOne() {
    new SegyFile(5, 20).shorts(117, t -> 2000).write(file());
    assertThat(read(file()).warnings()).singleElement().asString().contains("4 ms", "2 ms");
    new SegyFile(5, 20).binary(3217, 0).shorts(117, t -> 0).write(file());
    assertRefused(() -> read(file()), "shots.sgy", "--sample-interval");
    assertClean(read(file(), options("sample-interval", "4")), 5, 20);
  }

  @Test
  void refusesTracesThatChangeTheirLengthOrInterval() {
    byte[] first = new SegyFile(5, 20).bytes();
    byte[] second = new SegyFile(4, 100).bytes();
    ByteBuffer joined = ByteBuffer.allocate(first.length + second.length - 3600).put(first);
    SegyFile.write(file(), joined.put(second, 3600, second.length - 3600).array());
    assertRefused(() -> read(file()), "trace 6", "100 samples");
    new SegyFile(5, 20).shorts(117, t -> t < 3 ? 4000 : 2000).write(file());
    assertRefused(() -> read(file()), "interval changes", "trace 4");
  }

  @Test
  void namesTheShortfallOfAFileCutShortAndCanKeepTheRest() {
    SegyFile.write(file(), Arrays.copyOf(new SegyFile(5, 20).bytes(), 3600 + 5 * 320 - 12));
    assertRefused(
        () -> read(file()), "trace 5 ends 12 bytes early, at byte 5188", "--keep-complete-traces");
    Content kept = read(file(), options("keep-complete-traces", "true"));
    assertClean(kept, 4, 20);
    assertThat(kept.warnings()).singleElement().asString().contains("cut short");
  }

  @Test
  void warnsOfIeeeSamplesLabelledIbmAndTakesAnOverride() {
    new SegyFile(10, 200).binary(3225, 1).write(file());
    assertThat(read(file()).warnings()).singleElement().asString().contains("--input-format ieee");
    Content mended = read(file(), options("input-format", "ieee"));
    assertClean(mended, 10, 200);
    assertThat(mended.warnings()).isEmpty();
  }

  @Test
  void warnsOfIbmSamplesLabelledIeee() throws Exception {
    Path ibm = Content.example().write(folder.resolve("ibm.sgy"), SampleFormat.IBM);
    assertThat(read(ibm).warnings()).isEmpty();
    byte[] bytes = Files.readAllBytes(ibm);
    bytes[3225] = 5;
    assertThat(read(SegyFile.write(file(), bytes)).warnings())
        .singleElement()
        .asString()
        .contains("--input-format ibm");
  }

  @Test
  void refusesWhatIsNotSeismic() {
    byte[] noise = new byte[20_000];
    new Random(1).nextBytes(noise);
    byte[] text = "time velocity\n".repeat(9000).getBytes(StandardCharsets.US_ASCII);
    for (byte[] bytes : List.of(noise, text, new byte[5000], new byte[100])) {
      assertRefused(() -> read(SegyFile.write(file(), bytes)), "shots.sgy", "not a SEG-Y or SU");
    }
    assertRefused(() -> read(SegyFile.write(file(), new byte[0])), "empty");
    assertRefused(() -> read(new SegyFile(0, 20).write(file())), "no traces");
    assertRefused(() -> read(new SegyFile(3, 9).binary(3225, 4).write(file())), "format 4");
    assertRefused(() -> read(folder.resolve("absent.sgy")), "no such file");
    assertRefused(() -> read(folder), "FileProperties.xml");
  }

  @Test
  void refusesAClaimOfABillionSamples() {
    SegyFile file = new SegyFile(2, 20).binary(3501, 0x0200).binary(3269, 0x4000);
    assertRefused(() -> read(file.shorts(115, t -> 0).write(file())), "1073741824", "limits");
  }
}
