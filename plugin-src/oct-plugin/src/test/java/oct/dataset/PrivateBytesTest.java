package oct.dataset;

import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.TLIVE_S;
import static oct.survey.StandardHeaders.XLINE_NO;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.Position;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bytes 181-240, which revision 0 leaves to the writer. */
class PrivateBytesTest extends InOneFile {
  private static final Vector2 ORIGIN = new Vector2(500_000, 6_200_000);

  /** Shots that are each recorded by the same number of channels. */
  enum Survey {
    ONE_SHOT(1, 5),
    STREAMER(30, 24),
    CROOKED_LINE(60, 20),
    CROSS_SPREAD(12, 30),
    ORTHOGONAL(16, 48);

    final int traces;
    final int channels;

    Survey(int shots, int channels) {
      this.traces = shots * channels;
      this.channels = channels;
    }

    Position at(int trace) {
      int shot = trace / channels;
      int channel = trace % channels;
      return switch (this) {
        case ONE_SHOT, STREAMER -> between(50 * shot, 0, 50 * (shot + channel + 2), 0);
        case CROOKED_LINE ->
            between(50 * shot, bend(shot), 50 * (shot + channel + 1), bend(shot + channel + 1));
        case CROSS_SPREAD -> between(725, 50 * shot, 50 * channel, 275);
        case ORTHOGONAL ->
            between(
                25 + 200 * (shot / 8),
                25 + 50 * (shot % 8),
                50 * (channel % 16),
                200 * (channel / 16));
      };
    }

    private static double bend(int station) {
      return 300 * Math.sin(station / 10.0);
    }

    private static Position between(int sx, double sy, int gx, double gy) {
      return Position.between(ORIGIN.plus(new Vector2(sx, sy)), ORIGIN.plus(new Vector2(gx, gy)));
    }

    SegyFile file(int revision, IntUnaryOperator at189, IntUnaryOperator at193) {
      return new SegyFile(traces, 2)
          .placed(this::at)
          .binary(3501, revision << 8)
          .ints(189, at189)
          .ints(193, at193);
    }
  }

  private static int number(double coordinate, double origin, double size) {
    return 1001 + (int) Math.floor((coordinate - origin + 1) / size);
  }

  @Property(tries = 60, seed = "1")
  void theNumbersOfTrueBinsAreUsed(
      @ForAll Survey survey,
      @ForAll @IntRange(max = 1) int revision,
      @ForAll @IntRange(min = 5, max = 100) int size,
      @ForAll @IntRange(min = 1, max = 4) int step) {
    IntUnaryOperator inline =
        t ->
            survey == Survey.CROOKED_LINE
                ? 7
                : number(survey.at(t).midpoint().y(), ORIGIN.y(), size);
    IntUnaryOperator crossline = t -> step * number(survey.at(t).midpoint().x(), ORIGIN.x(), size);
    Content content = read(saved(survey.file(revision, inline, crossline)));

    assertThat(content.warnings()).isEmpty();
    assertThat(content.column(XLINE_NO)[4]).isEqualTo(crossline.applyAsInt(4));
  }

  @ParameterizedTest
  @EnumSource
  void theNumbersOfStationsAreNoLineNumbersAndACopyKeepsThem(Survey survey, @TempDir Path folder)
      throws IOException {
    List<Function<Position, Vector2>> stations =
        survey == Survey.ONE_SHOT
            ? List.of(Position::source)
            : List.of(Position::source, Position::receiver, any -> ORIGIN);
    for (Function<Position, Vector2> station : stations) {
      IntUnaryOperator point = t -> number(station.apply(survey.at(t)).x(), ORIGIN.x(), 50);
      Content content =
          read(
              saved(
                  survey.file(
                      0, t -> number(station.apply(survey.at(t)).y(), ORIGIN.y(), 50), point)));
      Path copy =
          content.write(folder.resolve("copy.sgy"), new WriteOptions(true, SampleFormat.FLOAT));

      for (Content either : List.of(content, read(copy))) {
        assertThat(either.warnings()).singleElement().asString().contains("189 and 193");
        assertThat(either.framework().headers().has("ILINE_NO")).isFalse();
        assertThat(either.framework().headers().has("XLINE_NO")).isFalse();
      }
      assertThat(ByteBuffer.wrap(Files.readAllBytes(copy)).getInt(3600 + 4 * 248 + 192))
          .isEqualTo(point.applyAsInt(4));
    }
  }

  @Test
  void shotAndChannelAreNoLineNumbersButTheNameOfA2dLineIsOne() {
    assertThat(read(saved(Survey.STREAMER.file(0, t -> 1 + t / 24, t -> 1 + t % 24))).warnings())
        .singleElement()
        .asString()
        .contains("189 and 193");
    assertThat(read(saved(Survey.STREAMER.file(0, t -> 7, t -> 0))).warnings()).isEmpty();
  }

  @Test
  void centresAreUsedOnlyIfTheyLieAtTheMidpoints(@TempDir Path folder) throws IOException {
    SegyFile file = new SegyFile(3, 2).binary(3501, 0).ints(185, t -> 620_000_050);
    assertThat(read(saved(file.ints(181, t -> 50_005_000))).column(CDP_XD)).containsOnly(500_050);

    Content content = read(saved(file.ints(181, t -> 2041)));
    assertThat(content.framework().headers().has("CDP_XD")).isFalse();
    assertThat(content.warnings()).singleElement().asString().contains("181-188");
    assertThat(
            ByteBuffer.wrap(Files.readAllBytes(content.write(folder.resolve("copy.sgy"))))
                .getInt(3600 + 180))
        .isEqualTo(2041);
  }

  @ParameterizedTest
  @CsvSource({"37, false", "10, true", "-10, true", "-1000, true", "1, false"})
  void noWordScalesATime(int word, boolean warns) {
    SegyFile file = new SegyFile(3, 2).binary(3501, 0).shorts(109, t -> 100).shorts(111, t -> 40);
    Content content = read(saved(file.shorts(215, t -> word)));

    assertThat(content.framework().time().start()).isEqualTo(0.1);
    assertThat(content.column(TLIVE_S)).containsOnly(40);
    assertThat(String.join("", content.warnings()).contains("--time-scalar=" + word))
        .isEqualTo(warns);
  }

  @Test
  void theTimeScalarCanBeGiven() {
    SegyFile file = new SegyFile(3, 2).shorts(109, t -> 100).shorts(215, t -> 10);
    assertThat(read(saved(file), options("time-scalar", "-10")).warnings())
        .singleElement()
        .asString()
        .contains("time scalar of 10");

    Content content = read(saved(file.binary(3501, 0)), options("time-scalar", "-10"));
    assertThat(content.framework().time().start()).isEqualTo(0.01);
    assertThat(content.warnings()).isEmpty();
  }
}
