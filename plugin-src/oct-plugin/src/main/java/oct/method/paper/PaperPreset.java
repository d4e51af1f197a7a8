package oct.method.paper;

import oct.method.paper.PaperMethod.Search;
import oct.survey.Aperture;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** What the paper's method uses where the user gives nothing, in the data's unit. */
public final class PaperPreset {
  static final Search SEARCH = Search.ENS;
  static final int EVALUATIONS = 128;
  static final boolean RECIPROCITY = true;

  private PaperPreset() {}

  public static VelocityRange velocities(LengthUnit unit) {
    return new VelocityRange(unit.fromMetres(1400), unit.fromMetres(7500));
  }

  /** The slope of a wave that runs along the surface at the slowest velocity, there and back. */
  static double maxSlope(VelocityRange velocities) {
    return 2 / velocities.slowest();
  }

  /** In seconds, from the data's dominant period. */
  static double window(double period, TimeAxis time) {
    return Math.max(Numbers.round(1.5 * period, 2), 4 * time.interval());
  }

  static Aperture midpoint(LengthUnit unit) {
    return Aperture.constant(unit.fromMetres(25));
  }

  static Aperture halfOffset(LengthUnit unit) {
    return Aperture.constant(unit.fromMetres(200));
  }

  /** The paper spreads within 15 m after a stack within 25 m. */
  static Aperture spread(Aperture stackMidpoint) {
    return stackMidpoint.times(0.6);
  }
}
