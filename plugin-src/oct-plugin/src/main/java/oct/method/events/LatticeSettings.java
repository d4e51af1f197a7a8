package oct.method.events;

import java.util.List;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.method.events.LatticeMethod.Freedom;
import oct.method.paper.PaperPreset;
import oct.predictor.Options;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.LogManager;

/** The default method in the words of the user. */
public final class LatticeSettings {
  /** The options that the paper's method lacks. */
  public static final List<String> OWN_OPTIONS =
      List.of("band", "events", "gate", "operator", "surface-consistent", "spread-offset-aperture");

  /** In working samples: between four and five periods. */
  private static final int WINDOW = 32;

  /** How far a node reaches, as a share of its aperture. */
  private static final double SPREAD = 0.95;

  private LatticeSettings() {}

  /** The given values, and the choices for the rest. */
  public static LatticeMethod read(
      Parameters given, Choices choices, TimeAxis time, LengthUnit unit) {
    Options.refuse(
        given,
        List.of("search", "evaluations"),
        "belongs to the paper's method. Add --preset paper, or leave it out.");
    double band = given.number("band").map(hertz -> band(hertz, time)).orElse(choices.band);
    double interval = LatticeMethod.BAND_IN_CYCLES / band;
    VelocityRange velocities =
        given
            .numbers("velocity")
            .map(range -> Options.velocities(range, unit))
            .orElse(choices.velocities);
    Apertures search =
        Options.apertures(given, "", apertures(choices.aperture, choices.searchScale));
    // An aperture that the user gives serves the stack too.
    Apertures stack =
        Options.apertures(
            given, "stack-", Options.apertures(given, "", apertures(choices.aperture, 1)));
    Reach least =
        new Reach(
            Math.min(search.smallest().midpoint(), stack.smallest().midpoint()),
            Math.min(search.smallest().halfOffset(), stack.smallest().halfOffset()));
    return new LatticeMethod(
        time,
        band,
        new Freedom(
            velocities,
            given.number("max-slope").orElse(rounded(choices.steepness / velocities.slowest())),
            given.integer("operator").orElse(choices.parameters)),
        given
            .number("window")
            .map(ms -> window(ms, time, interval))
            .orElse(rounded(WINDOW * interval)),
        given.integer("events").orElse(choices.events),
        given.number("gate").orElse(rounded(choices.gate)),
        search,
        stack,
        new Reach(
            spread(given).orElse(SPREAD * least.midpoint()),
            given
                .number("spread-offset-aperture")
                .map(full -> full / 2)
                .orElse(SPREAD * least.halfOffset())),
        given.flag("reciprocity").orElse(choices.reciprocity),
        given.flag("surface-consistent").orElse(choices.surfaceConsistent));
  }

  /** Choices that suit no data in particular, for when none have been seen or all is given. */
  public static Choices blind(TimeAxis time, LengthUnit unit) {
    return new Choices(0.4 / time.interval(), PaperPreset.velocities(unit), new Reach(1, 1));
  }

  public static Notes write(LatticeMethod method) {
    Freedom freedom = method.freedom();
    return Options.describe(
            freedom.velocities(),
            freedom.maxSlope(),
            method.window(),
            method.searchApertures(),
            method.stackApertures())
        .put("spread-aperture", Numbers.brief("", method.spread().midpoint()))
        .put("spread-offset-aperture", Numbers.brief("", 2 * method.spread().halfOffset()))
        .put("band", Numbers.brief("", method.band()))
        .put("operator", Integer.toString(freedom.parameters()))
        .put("events", Integer.toString(method.events()))
        .put("gate", Numbers.brief("", method.gate()))
        .put("reciprocity", Options.text(method.reciprocity()))
        .put("surface-consistent", Options.text(method.surfaceConsistent()));
  }

  /** With the Stack module's apertures. The nodes stay where they are. */
  public static Notes forStack(LatticeMethod stored, Parameters given) {
    Apertures stack = Options.apertures(given, "", stored.stackApertures());
    if (!stack.equals(stored.stackApertures())
        && (stack.smallest().midpoint() < 0.6 * stored.spread().midpoint()
            || stack.smallest().halfOffset() < 0.6 * stored.spread().halfOffset())) {
      LogManager.getLogger(LatticeSettings.class)
          .warn(
              "The stack's apertures are smaller than the spacing of the nodes, so the traces between nodes will be poor. Give them to the estimation instead.");
    }
    return write(stored)
        .put("stack-midpoint-aperture", Options.text(stack.midpoint()))
        .put("stack-offset-aperture", Options.text(stack.halfOffset().times(2)));
  }

  /** With the Spread module's aperture. */
  public static Notes forSpread(LatticeMethod stored, Parameters given) {
    return write(stored)
        .put(
            "spread-aperture", Numbers.brief("", spread(given).orElse(stored.spread().midpoint())));
  }

  private static Apertures apertures(Reach radii, double scale) {
    return new Apertures(
        Aperture.constant(rounded(scale * radii.midpoint())),
        Aperture.constant(rounded(2 * scale * radii.halfOffset()) / 2));
  }

  private static Optional<Double> spread(Parameters given) {
    Optional<Aperture> spread = given.aperture("spread-aperture");
    if (spread.isPresent() && spread.get().knots().size() > 1) {
      throw new BadInputException(
          "spread-aperture varies with time only in the paper's method: here it sets the spacing of the nodes. Give one number.");
    }
    return spread.map(Aperture::largest);
  }

  private static double band(double hertz, TimeAxis time) {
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

  private static double window(double milliseconds, TimeAxis time, double interval) {
    double seconds = Options.window(milliseconds, time);
    // Shorter, it has no slope to measure delays by; longer, it outgrows the kernels.
    return Math.max(6 * interval, Math.min(seconds, LatticeMethod.LONGEST_WINDOW * interval));
  }

  private static double rounded(double value) {
    return Numbers.round(value, 3);
  }
}
