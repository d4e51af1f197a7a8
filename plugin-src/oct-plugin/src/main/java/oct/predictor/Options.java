package oct.predictor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** The options that both methods have, in the words of the user: full offsets and milliseconds. */
public final class Options {
  private Options() {}

  /** Refuses the options that only the other method has. */
  public static void refuse(Parameters given, List<String> names, String advice) {
    for (String name : names) {
      if (given.text(name).isPresent()) {
        throw new BadInputException(name + " " + advice);
      }
    }
  }

  public static Notes describe(
      VelocityRange velocities, double maxSlope, double window, Apertures search, Apertures stack) {
    return new Notes()
        .put("velocity", Numbers.brief(":", velocities.slowest(), velocities.fastest()))
        .put("max-slope", Numbers.brief("", maxSlope))
        .put("window", Numbers.brief("", 1000 * window))
        .put("midpoint-aperture", text(search.midpoint()))
        .put("offset-aperture", text(search.halfOffset().times(2)))
        .put("stack-midpoint-aperture", text(stack.midpoint()))
        .put("stack-offset-aperture", text(stack.halfOffset().times(2)));
  }

  public static String text(boolean value) {
    return value ? "yes" : "no";
  }

  public static Apertures apertures(Parameters given, String prefix, Apertures otherwise) {
    Optional<Aperture> offset = given.aperture(prefix + "offset-aperture");
    return new Apertures(
        given.aperture(prefix + "midpoint-aperture").orElse(otherwise.midpoint()),
        offset.map(full -> full.times(0.5)).orElse(otherwise.halfOffset()));
  }

  public static VelocityRange velocities(double[] range, LengthUnit unit) {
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

  public static double window(double milliseconds, TimeAxis time) {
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

  public static String text(Aperture aperture) {
    if (aperture.knots().size() == 1) {
      return Numbers.brief("", aperture.largest());
    }
    return aperture.knots().stream()
        .map(knot -> Numbers.brief("=", 1000 * knot.seconds(), knot.radius()))
        .collect(Collectors.joining(","));
  }
}
