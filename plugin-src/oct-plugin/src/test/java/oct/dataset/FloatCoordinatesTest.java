package oct.dataset;

import static oct.dataset.Content.assertRefused;
import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.SOU_ELEV;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.DoubleToIntFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Coordinates that are stored as floats, and integers that have the same bits. */
class FloatCoordinatesTest extends InOneFile {
  private static int ieee(double value) {
    return Float.floatToIntBits((float) value);
  }

  /** By the standard: a sign, a power of 16 in excess 64, and a fraction of 24 bits. */
  private static int ibm(double value) {
    double fraction = Math.abs(value);
    int exponent = 64;
    for (; fraction >= 1; fraction /= 16) {
      exponent++;
    }
    return value == 0
        ? 0
        : (value < 0 ? 1 << 31 : 0) | exponent << 24 | (int) (fraction * (1 << 24));
  }

  /** Eight traces along x, with offsets from 100 to 450. */
  private static SegyFile line(DoubleToIntFunction word, double x, double y, ByteOrder order) {
    SegyFile file = new SegyFile(8, 4, 4, order).shorts(71, t -> 1);
    file.ints(73, t -> word.applyAsInt(x + 10 * t))
        .ints(81, t -> word.applyAsInt(x + 100 + 60 * t));
    return file.ints(77, t -> word.applyAsInt(y)).ints(85, t -> word.applyAsInt(y));
  }

  private static SegyFile line(DoubleToIntFunction word, double x, double y) {
    return line(word, x, y, ByteOrder.BIG_ENDIAN);
  }

  @Property(tries = 80, seed = "1")
  void theOffsetWordTellsTheFormatAndWhetherTheScalarWasUsed(
      @ForAll boolean isIbm,
      @ForAll boolean big,
      @ForAll boolean su,
      @ForAll boolean scaled,
      @ForAll @IntRange(max = 4) int power,
      @ForAll @IntRange(min = -900_000, max = 900_000) int x,
      @ForAll @IntRange(max = 900_000) int y) {
    double factor = Math.pow(10, power);
    // Where the last bit is worth 1, integers with a fine scalar fit the offsets just as well.
    Assume.that(
        !scaled
            || power < 2
            || (Math.abs(x) + 520) * factor < 1 << 20
            || (Math.abs(x) - 520) * factor > 1 << 24);
    DoubleToIntFunction word = isIbm ? FloatCoordinatesTest::ibm : FloatCoordinatesTest::ieee;
    SegyFile file =
        line(
            value -> word.applyAsInt(scaled ? factor * value : value),
            x,
            y,
            big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.shorts(71, t -> (int) -factor).ints(37, t -> 100 + 50 * t);
    Content content = read(su ? saved(file.suBytes()) : saved(file));

    assertThat(content.column(SOU_XD)[3]).isCloseTo(x + 30, within(1.0));
    assertThat(content.column(REC_XD)[7]).isCloseTo(x + 520, within(1.0));
    assertThat(content.column(SOU_YD)[0]).isCloseTo(y, within(1.0));
    assertThat(content.warnings().get(0)).contains(isIbm ? "IBM floats" : "IEEE floats");
  }

  @Test
  void theOtherLengthsMayBeFloatsToo() {
    SegyFile file = line(FloatCoordinatesTest::ieee, 500_000.5, 6_200_000);
    file.ints(37, t -> ieee(-100 - 50 * t)).ints(45, t -> ieee(238.5));
    Content content =
        read(saved(file.ints(181, t -> ieee(500_050.5 + 35 * t)).ints(185, t -> ieee(6.2e6))));

    assertThat(content.column(OFFSET)).startsWith(-100, -150);
    assertThat(content.column(SOU_ELEV)).containsOnly(238.5);
    assertThat(content.column(CDP_XD)).startsWith(500_050.5, 500_085.5);
    assertThat(content.warnings()).hasSize(1);
  }

  @Test
  void withoutOffsetsOnlyAPlaceOnEarthCanDecide() {
    // As IBM floats, these would be billions.
    assertThat(read(saved(line(FloatCoordinatesTest::ieee, 500_000.5, 6.2e6))).column(SOU_XD))
        .startsWith(500_000.5, 500_010.5);

    Path either = saved(line(FloatCoordinatesTest::ibm, 500_000.5, 6.2e6));
    assertRefused(() -> read(either), "500040.5, 6200000 if IBM", "--coordinate-format");
    Content told = read(either, options("coordinate-format", "ibm"));
    assertThat(told.column(SOU_XD)).startsWith(500_000.5, 500_010.5);
    assertThat(told.warnings()).isEmpty();
  }

  @Test
  void integersWithTheBitsOfFloatsStayIntegers() {
    SegyFile file =
        line(value -> (int) (10_000 * value), 115_000, 120_000).shorts(71, t -> -10_000);
    Content unsure = read(saved(file));
    assertThat(unsure.column(SOU_XD)).startsWith(115_000, 115_010);
    assertThat(unsure.warnings()).singleElement().asString().contains("may be floats");
    assertThat(read(saved(file), options("coordinate-format", "integer")).warnings()).isEmpty();

    Content sure = read(saved(file.ints(37, t -> 100 + 50 * t)));
    assertThat(sure.column(SOU_XD)).startsWith(115_000, 115_010);
    assertThat(sure.warnings()).isEmpty();
  }

  @Test
  void floatsThatDifferAsTheirIntegersDoAreKnownByTheirPlace() {
    SegyFile file =
        line(FloatCoordinatesTest::ibm, 3_500_000, 5_800_000).ints(37, t -> 100 + 50 * t);
    assertThat(read(saved(file)).column(SOU_XD)).startsWith(3_500_000, 3_500_010);
    assertThat(read(saved(file.shorts(71, t -> -100).ints(37, t -> 1 + t / 2))).warnings().get(0))
        .contains("may be floats");
  }

  @Test
  void aFormatThatTheWordsContradictIsRefused() {
    assertRefused(
        () -> read(saved(new SegyFile(3, 4)), options("coordinate-format", "ieee")),
        "cannot be IEEE floats",
        "--coordinate-format");
  }
}
