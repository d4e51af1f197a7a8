package oct.report.figure;

/** The colours of lines and marks, which the colour-blind can tell apart too. */
public enum Ink {
  BLUE("#1f66b0"),
  ORANGE("#dd6413"),
  GREY("#7a828e"),
  /** For a line over a raster. */
  WHITE("#ffffff");

  private final String colour;

  Ink(String colour) {
    this.colour = colour;
  }

  int rgb() {
    return Integer.decode(colour);
  }

  @Override
  public String toString() {
    return colour;
  }
}
