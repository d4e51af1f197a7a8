package oct.modules.settings;

import java.util.NoSuchElementException;
import oct.BadInputException;
import oct.engine.Method;
import oct.engine.PaperMethod;
import oct.flow.Parameters;
import oct.modules.spool.Recordings;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/**
 * The one place where a method is made from parameters and data, and turned into notes and back.
 * The method is always the one that its notes describe, so that a stored job repeats to the bit.
 */
public final class Settings {
  private final Method method;
  private final LengthUnit unit;
  private final Notes options;

  private Settings(Notes options, TimeAxis time, LengthUnit unit) {
    this.method = parse(Notes.in(options.properties()), time, unit);
    this.unit = unit;
    this.options = options;
  }

  /** Checks the parameters before there are data, and guesses at what the data will decide. */
  public static Settings provisional(Parameters given, Framework input) {
    PaperMethod method = PaperSettings.read(given, input.time(), input.unit(), () -> 0);
    return new Settings(describe(method), input.time(), input.unit());
  }

  /** What the user gave, and for the rest what suits the data. */
  public static Settings choose(Parameters given, Framework input, Recordings data) {
    TimeAxis time = input.time();
    PaperMethod method =
        PaperSettings.read(
            given, time, input.unit(), () -> DominantPeriod.of(data) * time.interval());
    return new Settings(describe(method), time, input.unit());
  }

  /**
   * The settings that a dataset was made with.
   *
   * @throws NoSuchElementException or IllegalArgumentException if its notes are damaged
   */
  public static Settings storedIn(Framework dataset) {
    Parameters notes = Notes.in(dataset.properties());
    double[] axis = notes.numbers("time-axis").filter(three -> three.length == 3).orElseThrow();
    TimeAxis time = new TimeAxis((int) axis[0], axis[1], axis[2]);
    return new Settings(describe(parse(notes, time, dataset.unit())), time, dataset.unit());
  }

  /** These settings, with what the Stack module's parameters override. */
  public Settings forStack(Parameters given) {
    requireSamePreset(given);
    return with(PaperSettings.forStack((PaperMethod) method, given));
  }

  /** These settings, with what the Spread module's parameters override. */
  public Settings forSpread(Parameters given) {
    requireSamePreset(given);
    return with(PaperSettings.forSpread((PaperMethod) method, given));
  }

  public Method method() {
    return method;
  }

  public LengthUnit unit() {
    return unit;
  }

  /** All that {@link #storedIn} needs. */
  public Notes notes() {
    TimeAxis time = method.time();
    return new Notes()
        .putAll(options)
        .put("time-axis", Numbers.exact(",", time.count(), time.interval(), time.start()));
  }

  /** The options that would repeat these settings. */
  public String summary() {
    return options.asOptions() + " (lengths in " + unit.symbol() + ")";
  }

  private Settings with(Method changed) {
    return new Settings(describe(changed), method.time(), unit);
  }

  private static Notes describe(Method method) {
    return PaperSettings.write((PaperMethod) method);
  }

  private static Method parse(Parameters notes, TimeAxis time, LengthUnit unit) {
    String preset = notes.text("preset").orElseThrow();
    if (!preset.equals(PaperSettings.NAME)) {
      throw new IllegalArgumentException("unknown preset " + preset);
    }
    return PaperSettings.read(notes, time, unit, () -> notes.number("window").orElseThrow());
  }

  private void requireSamePreset(Parameters given) {
    String stored = Notes.in(options.properties()).text("preset").orElseThrow();
    String asked = given.text("preset").orElse(stored);
    if (!asked.equals(stored)) {
      throw new BadInputException(
          "preset "
              + asked
              + ": the parameters were estimated with the "
              + stored
              + " method. Leave the preset out, or estimate again with it.");
    }
  }
}
