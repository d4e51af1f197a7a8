package oct.method.paper;

import oct.flow.Parameters;
import oct.method.paper.PaperSettings.Search;
import oct.predictor.Binding;
import oct.predictor.Options;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * The published method's parameters, in the user's units. The descriptor says what each means.
 *
 * @param window in milliseconds
 */
public record PaperSettings(
    VelocityRange velocity,
    double maxSlope,
    double window,
    Aperture midpointAperture,
    Aperture offsetAperture,
    Aperture stackMidpointAperture,
    Aperture stackOffsetAperture,
    Aperture spreadAperture,
    Search search,
    int evaluations,
    boolean reciprocity) {

  /** The paper spreads within 15 m after a stack within 25 m. */
  static final double SPREAD = 0.6;

  /** The usual window, in dominant periods. */
  static final double PERIODS = 1.5;

  /** How the best event at a sample is sought. */
  public enum Search {
    /** Evolution by Neighborhood Similarity: neighbouring samples trade their best events. */
    ENS,
    /** Plain differential evolution, each sample on its own. */
    DE
  }

  /**
   * The given values, and the paper's for the rest.
   *
   * @param period the data's dominant one, in seconds
   */
  static PaperSettings of(
      Parameters given,
      VelocityRange usual,
      double period,
      boolean reciprocal,
      TimeAxis time,
      LengthUnit unit) {
    Options.checkWindow(given, time);
    VelocityRange velocity = Options.velocities(given, unit, usual);
    Aperture midpoint =
        given.aperture("midpoint-aperture").orElse(Aperture.constant(unit.fromMetres(25)));
    Aperture offset =
        given.aperture("offset-aperture").orElse(Aperture.constant(unit.fromMetres(400)));
    // That of a wave that runs along the surface at the slowest velocity, there and back.
    double maxSlope = 2 / velocity.slowest();
    return Binding.over(
        new PaperSettings(
            velocity,
            maxSlope,
            1000 * Math.max(Numbers.round(PERIODS * period, 2), 4 * time.interval()),
            midpoint,
            offset,
            midpoint,
            offset,
            given.aperture("stack-midpoint-aperture").orElse(midpoint).times(SPREAD),
            Search.ENS,
            128,
            reciprocal),
        given);
  }

  double windowSeconds() {
    return window / 1000;
  }

  Apertures searchApertures() {
    return Apertures.inFullOffset(midpointAperture, offsetAperture);
  }

  Apertures stackApertures() {
    return Apertures.inFullOffset(stackMidpointAperture, stackOffsetAperture);
  }

  Apertures spreadApertures() {
    return Apertures.inFullOffset(spreadAperture, stackOffsetAperture);
  }
}
