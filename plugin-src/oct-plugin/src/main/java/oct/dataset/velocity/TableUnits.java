package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.List;
import oct.BadInputException;
import oct.Faults;
import oct.survey.LengthUnit;

/**
 * What a table's numbers must be multiplied by, from the units in its heading.
 *
 * @param seconds the length of its unit of time
 * @param velocity its unit of velocity, in the data's length unit per second
 */
record TableUnits(double seconds, double velocity) {
  private static final String METRES = "m|met(re|er)s?";
  private static final String FEET = "f|ft|feet";
  private static final String PER_SECOND = " ?(/|_|_per_|p) ?s(ec)?";

  static TableUnits of(Path file, Heading heading, LengthUnit data, List<String> warnings) {
    if (heading.key() == Key.COORDINATES) {
      for (Role role : List.of(Role.X, Role.Y)) {
        String unit = heading.get(role).unit();
        if (!unit.isEmpty() && !unit.matches(data == LengthUnit.FEET ? FEET : METRES)) {
          throw Faults.in(
              file,
              "its coordinates are in %s, but the data's are in %s. Convert them or, if the data's"
                  + " unit is wrong, pass --length-unit.",
              unit,
              data.symbol());
        }
      }
    }
    return new TableUnits(
        seconds(file, heading.get(Role.TIME).unit()),
        velocity(file, heading.get(Role.VELOCITY).unit(), data, warnings));
  }

  private static double seconds(Path file, String unit) {
    if (unit.matches("s|secs?|seconds?")) {
      return 1;
    }
    if (unit.matches("|ms|msec|millisec(ond)?s?")) {
      return 1e-3;
    }
    if (unit.matches("km|" + METRES + "|" + FEET)) {
      throw Faults.in(file, "its times are in %s, so they are depths. %s", unit, Caption.CONVERT);
    }
    throw unknown(file, unit, "time(ms) or time(s)");
  }

  private static double velocity(Path file, String unit, LengthUnit data, List<String> warnings) {
    if (unit.isEmpty()) {
      return 1;
    }
    boolean feet = unit.matches("k?(" + FEET + ")" + PER_SECOND);
    if (!feet && !unit.matches("k?(" + METRES + ")" + PER_SECOND)) {
      throw unknown(file, unit, "velocity(m/s), velocity(km/s) or velocity(ft/s)");
    }
    LengthUnit own = feet ? LengthUnit.FEET : LengthUnit.METRES;
    if (own != data) {
      warnings.add(
          Faults.text("its velocities are converted from %s to %s/s.", unit, data.symbol()));
    }
    return (unit.startsWith("k") ? 1000 : 1) * (data.fromMetres(1) / own.fromMetres(1));
  }

  private static BadInputException unknown(Path file, String unit, String known) {
    return Faults.in(file, "its heading has the unit \"%s\". Write %s.", unit, known);
  }
}
