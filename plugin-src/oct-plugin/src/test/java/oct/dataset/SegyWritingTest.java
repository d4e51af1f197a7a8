package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegyWritingTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out.SEGY");
  }

  private ByteBuffer written(Content content) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(content.write(out())));
  }

  /** A 16-bit word of every trace. */
  private static int[] shorts(ByteBuffer file, int firstByte) {
    int traceBytes = 240 + 4 * file.getChar(3220);
    return IntStream.range(0, (file.limit() - 3600) / traceBytes)
        .map(t -> file.getShort(3599 + t * traceBytes + firstByte))
        .toArray();
  }

  @Test
  void writesRevision1BigEndianIeeeWithItsUnitAndItsDeadTraces() throws IOException {
    Content content = Content.example();
    ByteBuffer file = written(content);
    assertThat(IntStream.of(3217, 3221, 3225, 3255, 3501, 3503).map(at -> file.getShort(at - 1)))
        .containsExactly(2000, 130, 5, 2, 0x0100, 1);
    assertThat(file.get(0)).as("EBCDIC C").isEqualTo((byte) 0xC3);
    assertThat(shorts(file, 29)).startsWith(1, 1, 2, 1, 1).hasSize(content.traces().size());
    assertThat(file.getFloat(3840)).isEqualTo(content.samples()[0][0]);
    assertThat(read(out()).column(ILINE_NO)).startsWith(1001).endsWith(1002);
  }

  @Test
  void carriesEveryStandardWordThroughJavaSeis() throws IOException {
    Random random = new Random(1);
    SegyFile original = new SegyFile(6, 4);
    for (int at = 1; at < 240; at += 2) {
      if ((at < 69 || at > 89) && at != 115 && at != 117) {
        original.shorts(at, t -> random.nextInt(1, 100));
      }
    }
    original.shorts(29, t -> t < 3 ? 11 : 2).shorts(69, t -> -1000).shorts(89, t -> 1);
    original.shorts(109, t -> 8).shorts(215, t -> 1);
    Path copy = read(original.write(folder.resolve("in.sgy"))).write(folder.resolve("copy.js"));
    byte[] back = Files.readAllBytes(read(copy).write(out()));
    assertThat(Arrays.copyOfRange(back, 3600, back.length))
        .isEqualTo(Arrays.copyOfRange(original.bytes(), 3600, back.length));
  }

  @ParameterizedTest
  @CsvSource({"7040, -10000", "500000, -1000", "9999999.99, -100"})
  void givesTheWholeFileTheFinestScalarThatFitsItsLastTrace(double y, int scalar)
      throws IOException {
    Content content = read(new SegyFile(3, 4).shorts(71, t -> -10000).write(folder.resolve("in")));
    content.traces().get(2).header().set(SOU_YD, y);
    assertThat(shorts(written(content), 71)).containsOnly(scalar);
    assertThat(read(out()).column(SOU_YD))
        .containsExactly(content.column(SOU_YD), within(0.51 / -scalar));
  }

  @Test
  void letsNoWildCoordinateCoarsenTheOthers() throws IOException {
    Content content = Content.example();
    content.traces().get(1).header().set(SOU_XD, -3e10);
    assertThat(shorts(written(content), 71)).startsWith(-100, 100, -100, -100);
    assertThat(read(out()).column(SOU_XD)).containsExactly(content.column(SOU_XD), within(0.005));
  }

  @Test
  void wrapsNoWordRound() throws IOException {
    Content content = read(new SegyFile(40_000, 1).ints(9, t -> 1).write(folder.resolve("in")));
    content.traces().get(0).header().set(TR_FOLD, 40_000);
    content.traces().get(1).header().set(TRC_TYPE, 0);
    content.traces().get(2).header().set(TRC_TYPE, 65_537);
    ByteBuffer file = written(content);
    assertThat(file.getShort(3212)).isNotNegative();
    assertThat(shorts(file, 33)).startsWith(32_767, 1);
    assertThat(shorts(file, 29)).startsWith(1, 2, 2, 1);
    assertThat(read(out()).column(TRACENO)).endsWith(40_000);
  }

  @ParameterizedTest
  @CsvSource({"-0.011, -11, 1", "0.0005, 5, -10", "40, 4000, 10"})
  void choosesATimeScalarForTheDelay(double start, int delay, int scalar) throws IOException {
    ByteBuffer file = written(Content.random(1, new TimeAxis(3, 0.002, start)));
    assertThat(shorts(file, 109)).containsOnly(delay);
    assertThat(shorts(file, 215)).containsOnly(scalar);
  }

  @Test
  void usesRevision2OnlyForTimesThatRevision1CannotHold() {
    for (TimeAxis time :
        List.of(
            new TimeAxis(3, 0.08, 0), new TimeAxis(3, 62.5e-6, 0), new TimeAxis(66_000, 1e-3, 0))) {
      Content content = Content.random(1, time);
      Content back = read(content.write(out(), new WriteOptions(true, SampleFormat.FLOAT)));
      assertThat(back.framework().time()).isEqualTo(time);
      assertRefused(() -> content.write(folder.resolve("out.su")), "SU cannot hold");
    }
    Content late = Content.random(1, new TimeAxis(3, 0.002, 40.004));
    assertRefused(() -> late.write(folder.resolve("late.sgy")), "40004 ms", ".js");
  }

  @Test
  void marksAKeptRecording() throws IOException {
    Content content = Content.random(1, Content.TIME, StandardHeaders.OCT_REC);
    content.traces().get(0).header().set(StandardHeaders.OCT_REC, 1);
    ByteBuffer segy = ByteBuffer.wrap(Files.readAllBytes(content.write(folder.resolve("a.sgy"))));
    byte[] su = Files.readAllBytes(content.write(folder.resolve("a.su")));
    int traceBytes = 240 + 4 * Content.TIME.count();

    assertThat(segy.getInt(3600 + 232)).isOne();
    assertThat(segy.getInt(3600 + traceBytes + 232)).isZero();
    assertThat(su[208]).isOne();
    assertThat(su[traceBytes + 208]).isZero();
  }
}
