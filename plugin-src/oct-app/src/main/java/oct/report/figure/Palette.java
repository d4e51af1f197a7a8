package oct.report.figure;

/**
 * Colour maps whose lightness changes evenly, so that equal steps of a value look alike, and still
 * do in a grey print. Each is a path through CIELAB.
 */
public enum Palette {
  /** White to black, for seismic data. */
  GREY("#f6dfae", new double[][] {{100, 0, 0}, {0, 0, 0}}),
  /** Indigo to yellow, for sizes. */
  RISING(
      "#dcdee2",
      new double[][] {
        {18, 28, -36}, {36.5, 4, -34}, {55, -29, -9}, {73.5, -44, 38}, {92, -14, 76}
      }),
  /** Blue through white to red, for values with a sign. */
  SIGNED(
      "#c4c7cc",
      new double[][] {{33, 12, -50}, {65, -2, -32}, {97, 0, 0}, {65, 38, 28}, {33, 52, 34}});

  private final String gap;

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  private final double[][] path;

  Palette(String gap, double[][] path) {
    this.gap = gap;
    this.path = path;
  }

  /** The colour of a place with no data, which is not on the map. */
  String gap() {
    return gap;
  }

  /** The colour at a share from 0 to 1, as 0xRRGGBB in sRGB. */
  int rgb(double share) {
    double place = share * (path.length - 1);
    int leg = Math.min((int) place, path.length - 2);
    double[] lab = new double[3];
    for (int i = 0; i < 3; i++) {
      lab[i] = path[leg][i] + (place - leg) * (path[leg + 1][i] - path[leg][i]);
    }
    double level = (lab[0] + 16) / 116;
    double x = 0.95047 * cube(level + lab[1] / 500);
    double y = cube(level);
    double z = 1.08883 * cube(level - lab[2] / 200);
    return encoded(3.2406 * x - 1.5372 * y - 0.4986 * z) << 16
        | encoded(-0.9689 * x + 1.8758 * y + 0.0415 * z) << 8
        | encoded(0.0557 * x - 0.2040 * y + 1.0570 * z);
  }

  private static double cube(double value) {
    return value > 6 / 29.0 ? value * value * value : 108 / 841.0 * (value - 4 / 29.0);
  }

  private static int encoded(double linear) {
    double value = linear > 0.0031308 ? 1.055 * Math.pow(linear, 1 / 2.4) - 0.055 : 12.92 * linear;
    return (int) Math.round(255 * Math.max(0, Math.min(value, 1)));
  }
}
