package oct.survey;

import oct.Api;

/** The unit of a survey's coordinates. Lengths stay in it from input to output. */
@Api
public enum LengthUnit {
  METRES("m", 1),
  FEET("ft", 0.3048);

  private final String symbol;
  private final double metres;

  LengthUnit(String symbol, double metres) {
    this.symbol = symbol;
    this.metres = metres;
  }

  public String symbol() {
    return symbol;
  }

  /** A length or a velocity that was given in metres, in this unit. */
  public double fromMetres(double value) {
    return value / metres;
  }
}
