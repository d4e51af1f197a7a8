package oct.predictor;

import oct.flow.Parameters;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** A family of predictors, of which settings choose one. {@link Methods} finds them all. */
public interface Method {
  /** The value of the parameter "preset" that names it. */
  String preset();

  /** For a report, as in "OCT stacking as published". */
  String words();

  /** Its settings: a record with a component for each of its parameters. */
  Class<? extends Record> settings();

  /** Whether it tunes itself, and so has a blind test. */
  boolean isTuned();

  /** The predictor that the parameters give, with guesses for what the data would decide. */
  Predictor<?> read(Parameters given, TimeAxis time, LengthUnit unit);

  /** Whether it would have a fitted surface taken out of the traces, given those parameters. */
  default boolean takesSurface(Parameters given) {
    return false;
  }

  /** A predictor that is chosen quickly, to measure the surface against. */
  default Predictor<?> draft(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    return choose(given, time, unit, tuning);
  }

  /** The predictor that the parameters give, with the rest chosen to suit the data. */
  Predictor<?> choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning);
}
