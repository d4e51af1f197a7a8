package oct.modules.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.engine.PaperMethod;
import oct.engine.PaperMethod.Apertures;
import oct.engine.PaperMethod.Search;
import oct.flow.Parameters;
import oct.survey.Aperture;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** The paper's method in the words of the user: full offsets and milliseconds. */
final class PaperSettings {
  static final String NAME = "paper";

  private PaperSettings() {}

  /**
   * The given values, and the preset's for the rest.
   *
   * @param period the dominant period in seconds, asked for only if no window is given
   */
  static PaperMethod read(Parameters given, TimeAxis time, LengthUnit unit, DoubleSupplier period) {
    VelocityRange velocities =
        given
            .numbers("velocity")
            .map(range -> velocities(range, unit))
            .orElseGet(() -> PaperPreset.velocities(unit));
    Apertures preset = new Apertures(PaperPreset.midpoint(unit), PaperPreset.halfOffset(unit));
    Apertures search = apertures(given, "", preset);
    Apertures stack = apertures(given, "stack-", search);
    return new PaperMethod(
        time,
        velocities,
        given.number("max-slope").orElseGet(() -> PaperPreset.maxSlope(velocities)),
        given
            .number("window")
            .map(milliseconds -> window(milliseconds, time))
            .orElseGet(() -> PaperPreset.window(period.getAsDouble(), time)),
        given
            .text("search")
            .map(name -> Search.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(PaperPreset.SEARCH),
        given.integer("evaluations").orElse(PaperPreset.EVALUATIONS),
        search,
        stack,
        given.aperture("spread-aperture").orElseGet(() -> PaperPreset.spread(stack.midpoint())),
        given.flag("reciprocity").orElse(PaperPreset.RECIPROCITY));
  }

  static Notes write(PaperMethod method) {
    VelocityRange velocities = method.velocities();
    return new Notes()
        .put("preset", NAME)
        .put("velocity", Numbers.brief(":", velocities.slowest(), velocities.fastest()))
        .put("max-slope", Numbers.brief("", method.maxSlope()))
        .put("window", Numbers.brief("", 1000 * method.window()))
        .put("midpoint-aperture", text(method.searchApertures().midpoint()))
        .put("offset-aperture", text(method.searchApertures().halfOffset().times(2)))
        .put("stack-midpoint-aperture", text(method.stackApertures().midpoint()))
        .put("stack-offset-aperture", text(method.stackApertures().halfOffset().times(2)))
        .put("spread-aperture", text(method.spread()))
        .put("search", method.search().name().toLowerCase(Locale.ROOT))
        .put("evaluations", Integer.toString(method.evaluations()))
        .put("reciprocity", method.reciprocity() ? "yes" : "no");
  }

  /** With the Stack module's apertures. A spread that followed the old ones follows the new. */
  static PaperMethod forStack(PaperMethod stored, Parameters given) {
    Apertures stack = apertures(given, "", stored.stackApertures());
    double followed = PaperPreset.spread(stored.stackApertures().midpoint()).largest();
    boolean follows =
        given.text("midpoint-aperture").isPresent()
            && Math.abs(stored.spread().largest() / followed - 1) < 1e-5;
    return with(stored, stack, follows ? PaperPreset.spread(stack.midpoint()) : stored.spread());
  }

  /** With the Spread module's aperture. */
  static PaperMethod forSpread(PaperMethod stored, Parameters given) {
    return with(
        stored, stored.stackApertures(), given.aperture("spread-aperture").orElse(stored.spread()));
  }

  private static PaperMethod with(PaperMethod method, Apertures stack, Aperture spread) {
    return new PaperMethod(
        method.time(),
        method.velocities(),
        method.maxSlope(),
        method.window(),
        method.search(),
        method.evaluations(),
        method.searchApertures(),
        stack,
        spread,
        method.reciprocity());
  }

  private static Apertures apertures(Parameters given, String prefix, Apertures otherwise) {
    Optional<Aperture> offset = given.aperture(prefix + "offset-aperture");
    return new Apertures(
        given.aperture(prefix + "midpoint-aperture").orElse(otherwise.midpoint()),
        offset.map(full -> full.times(0.5)).orElse(otherwise.halfOffset()));
  }

  private static VelocityRange velocities(double[] range, LengthUnit unit) {
    String given = "velocity " + Numbers.exact(":", range);
    if (range.length != 2 || !(range[0] > 0 && range[0] <= range[1])) {
      throw new BadInputException(given + ": give MIN:MAX, above zero and the slower one first.");
    }
    if (range[1] < unit.fromMetres(20)) {
      throw new BadInputException(
          given
              + " is slower than any seismic wave. Give it in "
              + unit.symbol()
              + "/s, not km/s.");
    }
    return new VelocityRange(range[0], range[1]);
  }

  private static double window(double milliseconds, TimeAxis time) {
    if (milliseconds < 999 * time.interval()) {
      throw new BadInputException(
          "window "
              + Numbers.exact("", milliseconds)
              + " is shorter than the sample interval of "
              + Numbers.brief("", 1000 * time.interval())
              + " ms. Give it in milliseconds, not seconds.");
    }
    return milliseconds / 1000;
  }

  private static String text(Aperture aperture) {
    if (aperture.knots().size() == 1) {
      return Numbers.brief("", aperture.largest());
    }
    return aperture.knots().stream()
        .map(knot -> Numbers.brief("=", 1000 * knot.seconds(), knot.radius()))
        .collect(Collectors.joining(","));
  }
}
