package oct.method.paper;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.method.events.LatticeSettings;
import oct.method.paper.PaperMethod.Search;
import oct.predictor.Options;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** The paper's method in the words of the user: full offsets and milliseconds. */
public final class PaperSettings {
  public static final String NAME = "paper";

  private PaperSettings() {}

  /**
   * The given values, and the preset's for the rest.
   *
   * @param period the dominant period in seconds, asked for only if no window is given
   */
  public static PaperMethod read(
      Parameters given,
      TimeAxis time,
      LengthUnit unit,
      Optional<VelocityRange> guided,
      DoubleSupplier period) {
    Options.refuse(
        given,
        LatticeSettings.OWN_OPTIONS,
        "belongs to the default method. Leave it out, or leave out the preset.");
    VelocityRange velocities =
        given
            .numbers("velocity")
            .map(range -> Options.velocities(range, unit))
            .or(() -> guided)
            .orElseGet(() -> PaperPreset.velocities(unit));
    Apertures preset = new Apertures(PaperPreset.midpoint(unit), PaperPreset.halfOffset(unit));
    Apertures search = Options.apertures(given, "", preset);
    Apertures stack = Options.apertures(given, "stack-", search);
    return new PaperMethod(
        time,
        velocities,
        given.number("max-slope").orElseGet(() -> PaperPreset.maxSlope(velocities)),
        given
            .number("window")
            .map(milliseconds -> Options.window(milliseconds, time))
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

  public static Notes write(PaperMethod method) {
    return new Notes()
        .put("preset", NAME)
        .putAll(
            Options.describe(
                method.velocities(),
                method.maxSlope(),
                method.window(),
                method.searchApertures(),
                method.stackApertures()))
        .put("spread-aperture", Options.text(method.spread()))
        .put("search", method.search().name().toLowerCase(Locale.ROOT))
        .put("evaluations", Integer.toString(method.evaluations()))
        .put("reciprocity", Options.text(method.reciprocity()));
  }

  /** With the Stack module's apertures. A spread that followed the old ones follows the new. */
  public static PaperMethod forStack(PaperMethod stored, Parameters given) {
    Apertures stack = Options.apertures(given, "", stored.stackApertures());
    double followed = PaperPreset.spread(stored.stackApertures().midpoint()).largest();
    boolean follows =
        given.text("midpoint-aperture").isPresent()
            && Math.abs(stored.spread().largest() / followed - 1) < 1e-5;
    return with(stored, stack, follows ? PaperPreset.spread(stack.midpoint()) : stored.spread());
  }

  /** With the Spread module's aperture. */
  public static PaperMethod forSpread(PaperMethod stored, Parameters given) {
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
}
