package oct.predictor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** The checks of those parameters that methods have in common. Users mistake their units. */
public final class Options {
  private Options() {}

  /** The velocities that were given, or the others. */
  public static VelocityRange velocities(Parameters given, LengthUnit unit, VelocityRange others) {
    Optional<VelocityRange> own = given.numbers("velocity").map(both -> range("velocity", both));
    if (own.isPresent() && own.get().fastest() < unit.fromMetres(20)) {
      throw new BadInputException(
          "velocity "
              + given.text("velocity").orElseThrow()
              + " is slower than any seismic wave. Give it in "
              + unit.symbol()
              + "/s, not km/s.");
    }
    return own.orElse(others);
  }

  /** From water to hard rock. */
  public static VelocityRange usualVelocities(LengthUnit unit) {
    return new VelocityRange(unit.fromMetres(1400), unit.fromMetres(7500));
  }

  static VelocityRange range(String name, double[] both) {
    if (both.length != 2 || !(both[0] > 0 && both[0] <= both[1])) {
      throw new BadInputException(
          name
              + " "
              + Numbers.exact(":", both)
              + ": give MIN:MAX, above zero and the slower one first.");
    }
    return new VelocityRange(both[0], both[1]);
  }

  public static void checkWindow(Parameters given, TimeAxis time) {
    if (given
        .number("window")
        .filter(milliseconds -> milliseconds < 999 * time.interval())
        .isPresent()) {
      throw new BadInputException(
          "window "
              + given.text("window").orElseThrow()
              + " is shorter than the sample interval of "
              + Numbers.brief("", 1000 * time.interval())
              + " ms. Give it in milliseconds, not seconds.");
    }
  }

  /** The settings, with the Stack module's two apertures as those of the stack. */
  public static <S extends Record> S withStackApertures(S settings, Parameters given) {
    Map<String, String> renamed = new HashMap<>();
    for (String name : List.of("midpoint-aperture", "offset-aperture")) {
      given.text(name).ifPresent(value -> renamed.put("stack-" + name, value));
    }
    return Binding.over(settings, new Parameters(renamed));
  }

  /** How many repeats of one survey the input holds. */
  public static int vintages(Parameters given) {
    return given.integer("vintages").orElse(1);
  }

  /** Whether the fitted delays and gains are to stay out of the output. */
  public static boolean removesStationTerms(Parameters given) {
    return given.text("station-terms").equals(Optional.of("remove"));
  }

  /** Whether a surface is to be fitted, whatever the blind test says. */
  public static boolean asksForSurface(Parameters given) {
    if (removesStationTerms(given) && !given.flag("surface").orElse(true)) {
      throw new BadInputException(
          "station-terms remove needs the surface, which holds those terms. Leave out --surface no.");
    }
    return given.flag("surface").orElse(removesStationTerms(given));
  }
}
