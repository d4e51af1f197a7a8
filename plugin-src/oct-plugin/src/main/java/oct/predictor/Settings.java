package oct.predictor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.TimeAxis;

/**
 * A predictor, with all else that a dataset keeps of how it came about.
 *
 * @param remarks the notes on its blind test and its guide
 */
public record Settings(Method method, Predictor<?> predictor, LengthUnit unit, Notes remarks) {
  /** The note that holds the blind test's score, in dB. */
  public static final String BLIND_SCORE = "blind-test";

  /** The note that holds the number of traces that the score was measured on. */
  public static final String BLIND_TRACES = "blind-test-traces";

  /** The notes that hold its score in parts, as pairs of a time in ms or an offset, and dB. */
  public static final String BLIND_BY_TIME = "blind-test-by-time";

  public static final String BLIND_BY_OFFSET = "blind-test-by-offset";

  /** The note that holds the distance from data within which nine in ten of those traces lay. */
  public static final String BLIND_GAP = "blind-test-gap";

  /** And the error that the withheld traces of a station had in common, over their signal. */
  public static final String BLIND_STATIONS = "blind-test-stations";

  /** And what a second predictor gained in the tuning, in dB, if one was tried. */
  public static final String BLIND_BLEND = "blind-test-blend";

  /** And the share of the withheld traces' energy that is random noise. */
  public static final String BLIND_NOISE = "blind-test-noise";

  static final String GUIDE_DIGEST = "guide-digest";
  static final String GUIDE_TOLERANCE = "guide-tolerance";

  /** The notes that say how the method came about, and do not change it. */
  private static final List<String> REMARKS =
      List.of(
          BLIND_SCORE,
          BLIND_TRACES,
          BLIND_BY_TIME,
          BLIND_BY_OFFSET,
          BLIND_GAP,
          BLIND_STATIONS,
          BLIND_BLEND,
          BLIND_NOISE,
          GUIDE_DIGEST,
          GUIDE_TOLERANCE);

  /** Checks the parameters before there are data, and guesses at what the data will decide. */
  public static Settings provisional(Parameters given, Framework input) {
    Method method = Methods.askedFor(given);
    return new Settings(
        method, method.read(given, input.time(), input.unit()), input.unit(), new Notes());
  }

  /**
   * The settings among a dataset's properties, from this release or an earlier one.
   *
   * @throws NoSuchElementException or IllegalArgumentException if they are damaged
   */
  public static Settings storedIn(Map<String, String> properties, LengthUnit unit) {
    Parameters notes = Notes.in(properties);
    double[] axis = notes.numbers("time-axis").filter(three -> three.length == 3).orElseThrow();
    Method method = Methods.named(notes);
    Map<String, String> values = new HashMap<>(Binding.formerValues(method.settings()));
    for (String name : Binding.names(method.settings())) {
      notes.text(name).ifPresent(value -> values.put(name, value));
      if (!values.containsKey(name)) {
        throw new NoSuchElementException(name + " is missing");
      }
    }
    TimeAxis time = new TimeAxis((int) axis[0], axis[1], axis[2]);
    return new Settings(
        method,
        method.read(new Parameters(values), time, unit),
        unit,
        remarksAmong(notes, name -> true));
  }

  private static Notes remarksAmong(Parameters notes, Predicate<String> wanted) {
    Notes remarks = new Notes();
    REMARKS.stream()
        .filter(wanted)
        .forEach(name -> notes.text(name).ifPresent(value -> remarks.put(name, value)));
    return remarks;
  }

  /** These settings with the blind test that some properties tell of, in place of their own. */
  public Settings testedAs(Map<String, String> properties) {
    Predicate<String> ofTest = name -> name.startsWith(BLIND_SCORE);
    return new Settings(
        method,
        predictor,
        unit,
        remarksAmong(Notes.in(properties), ofTest)
            .putAll(remarksAmong(Notes.in(remarks.properties()), ofTest.negate())));
  }

  /** A score holds only for the apertures that were tested. */
  private Settings with(Predictor<?> changed, boolean predictsAlike) {
    Settings next = new Settings(method, changed, unit, remarks);
    return predictsAlike ? next : next.testedAs(Map.of());
  }

  /**
   * These settings, with what the Stack module's parameters override. A change ends their score.
   */
  public Settings forStack(Parameters given) {
    requireSamePreset(given);
    Predictor<?> changed = predictor.forStack(given);
    return with(changed, changed.settings().equals(predictor.settings()));
  }

  /** These settings, with what the Spread module's parameters override. */
  public Settings forSpread(Parameters given) {
    requireSamePreset(given);
    Predictor<?> changed = predictor.forSpread(given);
    return with(changed, changed.spreadReach().equals(predictor.spreadReach()));
  }

  /** All that {@link #storedIn} needs. */
  public Notes notes() {
    TimeAxis time = predictor.time();
    return storedOptions()
        .putAll(remarks)
        .put("time-axis", Numbers.exact(",", time.count(), time.interval(), time.start()));
  }

  /** The options that would repeat these settings. */
  public String summary() {
    return inWords(options());
  }

  /** Text that changes with any setting, but not with a release that only adds one. */
  public String key() {
    return inWords(storedOptions());
  }

  private String inWords(Notes options) {
    return options.asOptions() + " (lengths in " + unit.symbol() + ")";
  }

  private Notes options() {
    Notes options = new Notes();
    if (!method.preset().equals(Methods.DEFAULT)) {
      options.put(Methods.PRESET, method.preset());
    }
    return options.putAll(Binding.write(predictor.settings()));
  }

  private Notes storedOptions() {
    return options().removeAll(Binding.formerValues(method.settings()));
  }

  private void requireSamePreset(Parameters given) {
    String asked = given.text(Methods.PRESET).orElse(method.preset());
    if (!asked.equals(method.preset())) {
      throw new BadInputException(
          "preset "
              + asked
              + ": the parameters were estimated with the "
              + method.preset()
              + " method. Leave the preset out, or estimate again with it.");
    }
    Methods.requireOwn(method, given);
  }
}
