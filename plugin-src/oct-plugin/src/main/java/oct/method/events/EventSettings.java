package oct.method.events;

import java.util.List;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.predictor.Binding;
import oct.predictor.Formerly;
import oct.predictor.Options;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * The default method's parameters, in the user's units. The descriptor says what each means.
 *
 * @param window in milliseconds
 * @param band in Hz
 */
public record EventSettings(
    VelocityRange velocity,
    double maxSlope,
    double window,
    Aperture midpointAperture,
    Aperture offsetAperture,
    Aperture stackMidpointAperture,
    Aperture stackOffsetAperture,
    Aperture spreadAperture,
    double spreadOffsetAperture,
    double band,
    int operator,
    int events,
    double gate,
    boolean reciprocity,
    boolean surfaceConsistent,
    @Formerly("0") double waterVelocity,
    @Formerly("0") double spreading,
    @Formerly("no") boolean centred,
    @Formerly("1") int vintages) {

  /** The band's share of the working sample rate: a Ricker wavelet gets seven samples a period. */
  static final double BAND_IN_CYCLES = 0.35;

  /** In working samples. A shorter window has no slope to measure delays by. */
  private static final int SHORTEST_WINDOW = 6;

  /** Between four and five periods. */
  private static final int USUAL_WINDOW = 32;

  /** One wavelet. A window that is centred on its event should leave the next one out. */
  private static final int CENTRED_WINDOW = 11;

  /** What the kernels have room for. */
  static final int LONGEST_WINDOW = 128;

  /** How far a node reaches, as a share of its aperture. */
  private static final double SPREAD = 0.95;

  /** The given values, and the choices for the rest. Some of those follow what was given. */
  static EventSettings of(Parameters given, Choices choices, TimeAxis time, LengthUnit unit) {
    Options.checkWindow(given, time);
    VelocityRange velocity = Options.velocities(given, unit, choices.velocities);
    double band = given.number("band").map(hertz -> belowNyquist(hertz, time)).orElse(choices.band);
    Optional<Aperture> midpoint = given.aperture("midpoint-aperture");
    Optional<Aperture> offset = given.aperture("offset-aperture");
    double water =
        given
            .number("water-velocity")
            .orElse(given.flag("reciprocity").orElse(false) ? 0 : choices.waterVelocity);
    if (water > 0 && water < unit.fromMetres(300)) {
      throw new BadInputException(
          "water-velocity "
              + Numbers.brief("", water)
              + " is slower than sound in air. Give it in "
              + unit.symbol()
              + "/s.");
    }
    Reach chosen = choices.aperture;
    Aperture searchMidpoint =
        midpoint.orElse(aperture(choices, time, choices.searchScale * chosen.midpoint()));
    Aperture searchOffset =
        offset.orElse(aperture(choices, time, 2 * choices.searchScale * chosen.halfOffset()));
    Aperture stackMidpoint =
        given
            .aperture("stack-midpoint-aperture")
            .or(() -> midpoint)
            .orElse(aperture(choices, time, chosen.midpoint()));
    Aperture stackOffset =
        given
            .aperture("stack-offset-aperture")
            .or(() -> offset)
            .orElse(aperture(choices, time, 2 * chosen.halfOffset()));
    EventSettings settings =
        Binding.over(
            new EventSettings(
                velocity,
                rounded(choices.steepness / velocity.slowest()),
                1000
                    * rounded(
                        (given.flag("centred").orElse(choices.centred)
                                ? CENTRED_WINDOW
                                : USUAL_WINDOW)
                            * (BAND_IN_CYCLES / band)),
                searchMidpoint,
                searchOffset,
                stackMidpoint,
                stackOffset,
                Aperture.constant(
                    SPREAD * Math.min(searchMidpoint.smallest(), stackMidpoint.smallest())),
                SPREAD * Math.min(searchOffset.smallest(), stackOffset.smallest()),
                band,
                choices.parameters,
                choices.events,
                rounded(choices.gate),
                choices.reciprocity && !choices.twoDatums && water == 0,
                choices.surfaceConsistent,
                water,
                choices.spreading,
                choices.centred,
                1),
            given);
    if (settings.reciprocity && water > 0) {
      throw new BadInputException(
          "reciprocity yes cannot hold between two depths. Leave it out, or give --water-velocity 0.");
    }
    return Binding.with(settings, "window", 1000 * settings.windowSeconds());
  }

  /** The most events at one place and time. Each vintage may add one of its own. */
  int layers() {
    return events + (vintages > 1 ? vintages : 0);
  }

  /** The window, held to what the search can use. */
  double windowSeconds() {
    double interval = BAND_IN_CYCLES / band;
    return Math.max(SHORTEST_WINDOW * interval, Math.min(window / 1000, LONGEST_WINDOW * interval));
  }

  Apertures searchApertures() {
    return Apertures.inFullOffset(midpointAperture, offsetAperture);
  }

  Apertures stackApertures() {
    return Apertures.inFullOffset(stackMidpointAperture, stackOffsetAperture);
  }

  /** How far a node reaches the output traces. The nodes are spaced to suit it. */
  Reach spread() {
    if (spreadAperture.knots().size() > 1) {
      throw new BadInputException(
          "spread-aperture varies with time only in the paper's method: here it sets the spacing of the nodes. Give one number.");
    }
    return new Reach(spreadAperture.largest(), spreadOffsetAperture / 2);
  }

  private static double belowNyquist(double hertz, TimeAxis time) {
    double nyquist = 0.5 / time.interval();
    if (hertz > 1.001 * nyquist) {
      throw new BadInputException(
          "band "
              + Numbers.exact("", hertz)
              + " is above the data's Nyquist frequency. Give at most "
              + Numbers.brief("", nyquist)
              + " Hz.");
    }
    return hertz;
  }

  private static Aperture aperture(Choices choices, TimeAxis time, double radius) {
    return choices.growth == 1
        ? Aperture.constant(rounded(radius))
        : new Aperture(
            List.of(
                new Aperture.Knot(time.start(), rounded(radius)),
                new Aperture.Knot(time.end(), rounded(choices.growth * radius))));
  }

  private static double rounded(double value) {
    return Numbers.round(value, 3);
  }
}
