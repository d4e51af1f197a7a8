package oct.dataset.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import oct.Faults;
import oct.dataset.format.ReadOptions;
import oct.survey.LengthUnit;

/** Decides what a dataset's coordinates are measured in. */
public final class Units {
  private Units() {}

  /** The user's unit, else the file's, else the one expected of it, else metres with a warning. */
  public static LengthUnit settle(
      Optional<LengthUnit> stated, ReadOptions options, Consumer<String> warnings) {
    Optional<LengthUnit> unit = options.lengthUnit().or(() -> stated).or(options::expectedUnit);
    if (unit.isEmpty()) {
      warnings.accept("it gives no unit of length, so metres are assumed. --length-unit sets it.");
    } else if (stated.isPresent() && !stated.equals(unit)) {
      warnings.accept(
          options.overruling(
              "length-unit",
              "lengths in " + name(stated.get()),
              name(unit.get()) + ", without converting them"));
    }
    return unit.orElse(LengthUnit.METRES);
  }

  private static String name(LengthUnit unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }

  /** Refuses coordinates that are evidently angles. If the user has given a unit, it only warns. */
  public static void objectToAngles(
      Path file, String evidence, ReadOptions options, List<String> warnings) {
    if (options.lengthUnit().isEmpty()) {
      throw Faults.in(
          file,
          "%s. Project them to metres or feet first. If they are lengths after all, say so with"
              + " --length-unit.",
          evidence);
    }
    warnings.add(evidence + ". They are taken for lengths, since --length-unit says so.");
  }
}
