package oct.predictor;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.method.events.LatticeMethod;
import oct.method.events.LatticeSettings;
import oct.method.paper.DominantPeriod;
import oct.method.paper.PaperMethod;
import oct.method.paper.PaperSettings;
import oct.predictor.Guidance.Prior;
import oct.spool.Recordings;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/**
 * The one place where a method is made from parameters and data, and turned into notes and back.
 * The method is always the one that its notes describe, so that a stored job repeats to the bit.
 */
public final class Settings {
  /** The note that holds the blind test's score, in dB. */
  public static final String BLIND_SCORE = "blind-test";

  /** The note that holds the number of traces that the score was measured on. */
  public static final String BLIND_TRACES = "blind-test-traces";

  /** The notes that hold its score in parts, as pairs of a time in ms or an offset, and dB. */
  public static final String BLIND_BY_TIME = "blind-test-by-time";

  public static final String BLIND_BY_OFFSET = "blind-test-by-offset";

  static final String GUIDE_DIGEST = "guide-digest";
  static final String GUIDE_TOLERANCE = "guide-tolerance";

  /** The notes that say how the method came about, and do not change it. */
  private static final List<String> REMARKS =
      List.of(
          BLIND_SCORE, BLIND_TRACES, BLIND_BY_TIME, BLIND_BY_OFFSET, GUIDE_DIGEST, GUIDE_TOLERANCE);

  private static final String DEFAULT = "default";

  private final Method method;
  private final LengthUnit unit;
  private final Notes options;
  private final Notes remarks;

  private Settings(Notes options, TimeAxis time, LengthUnit unit, Notes remarks) {
    this.method = read(Notes.in(options.properties()), time, unit);
    this.unit = unit;
    this.options = options;
    this.remarks = remarks;
  }

  /** The settings of a method, with notes on its blind test and its guide. */
  public static Settings of(Method method, LengthUnit unit, Notes remarks) {
    return new Settings(describe(method), method.time(), unit, remarks);
  }

  /** Checks the parameters before there are data, and guesses at what the data will decide. */
  public static Settings provisional(Parameters given, Framework input) {
    return of(read(given, input.time(), input.unit()), input.unit(), new Notes());
  }

  /** Whether the parameters ask for the paper's method. */
  public static boolean isPaper(Parameters given) {
    String preset = given.text("preset").orElse(DEFAULT);
    if (!List.of(DEFAULT, PaperSettings.NAME).contains(preset)) {
      throw new IllegalArgumentException("unknown preset " + preset);
    }
    return preset.equals(PaperSettings.NAME);
  }

  /** The paper's method: what the user gave, and for the rest the preset's values. */
  public static Settings paper(Parameters given, Framework input, Recordings data, Prior prior) {
    TimeAxis time = input.time();
    PaperMethod method =
        PaperSettings.read(
            given,
            time,
            input.unit(),
            prior.range(),
            () -> DominantPeriod.of(data) * time.interval());
    return of(method, input.unit(), prior.notes());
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
    Notes options = describe(read(notes, time, dataset.unit()));
    // Were a setting missing, a guess would stand in for it.
    for (String name : options.names()) {
      if (notes.text(name).isEmpty()) {
        throw new NoSuchElementException(name + " is missing");
      }
    }
    Notes remarks = new Notes();
    for (String name : REMARKS) {
      notes.text(name).ifPresent(value -> remarks.put(name, value));
    }
    return new Settings(options, time, dataset.unit(), remarks);
  }

  /** These settings, with what the Stack module's parameters override. */
  public Settings forStack(Parameters given) {
    requireSamePreset(given);
    return with(
        method instanceof LatticeMethod lattice
            ? LatticeSettings.forStack(lattice, given)
            : describe(PaperSettings.forStack((PaperMethod) method, given)));
  }

  /** These settings, with what the Spread module's parameters override. */
  public Settings forSpread(Parameters given) {
    requireSamePreset(given);
    return with(
        method instanceof LatticeMethod lattice
            ? LatticeSettings.forSpread(lattice, given)
            : describe(PaperSettings.forSpread((PaperMethod) method, given)));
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
        .putAll(remarks)
        .put("time-axis", Numbers.exact(",", time.count(), time.interval(), time.start()));
  }

  /** The options that would repeat these settings. */
  public String summary() {
    return options.asOptions() + " (lengths in " + unit.symbol() + ")";
  }

  private Settings with(Notes changed) {
    return new Settings(changed, method.time(), unit, remarks);
  }

  private static Notes describe(Method method) {
    return method instanceof LatticeMethod lattice
        ? LatticeSettings.write(lattice)
        : PaperSettings.write((PaperMethod) method);
  }

  private static Method read(Parameters given, TimeAxis time, LengthUnit unit) {
    return isPaper(given)
        ? PaperSettings.read(given, time, unit, Optional.empty(), () -> 0)
        : LatticeSettings.read(given, LatticeSettings.blind(time, unit), time, unit);
  }

  private void requireSamePreset(Parameters given) {
    String stored = Notes.in(options.properties()).text("preset").orElse(DEFAULT);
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
