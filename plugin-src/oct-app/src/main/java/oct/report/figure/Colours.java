package oct.report.figure;

/** How values become colours. Those beyond the scale take the colour of its end. */
public record Colours(Palette palette, Scale scale) {
  /** For seismic data, with peaks black. */
  public static Colours clippedAt(double clip) {
    return new Colours(Palette.GREY, Scale.of("Amplitude", -clip, clip));
  }

  public static Colours rising(String label, double least, double most) {
    return new Colours(Palette.RISING, Scale.of(label, least, most));
  }
}
