package oct.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaletteTest {
  /** CIE L*, from the luminance that the JDK's own colour management gives. */
  private static double lightness(int rgb) {
    float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f};
    double luminance = ColorSpace.getInstance(ColorSpace.CS_sRGB).toCIEXYZ(parts)[1];
    return luminance > 0.008856 ? 116 * Math.cbrt(luminance) - 16 : 903.3 * luminance;
  }

  @ParameterizedTest
  @EnumSource(Palette.class)
  void equalStepsOfValueAreEqualStepsOfLightness(Palette palette) {
    double[] steps = new double[16];
    Arrays.setAll(
        steps,
        i -> Math.abs(lightness(palette.rgb((i + 1) / 16.0)) - lightness(palette.rgb(i / 16.0))));
    double mean = Arrays.stream(steps).average().orElseThrow();

    assertThat(mean).isGreaterThan(4);
    assertThat(Arrays.stream(steps))
        .allSatisfy(step -> assertThat(step).isCloseTo(mean, within(0.8)));
  }
}
