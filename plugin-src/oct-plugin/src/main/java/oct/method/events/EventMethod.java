package oct.method.events;

import java.util.List;
import java.util.Optional;
import oct.flow.Parameters;
import oct.predictor.Options;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** Makes the predictor of events from parameters, and tunes what those leave open. */
public final class EventMethod {
  private EventMethod() {}

  /** The predictor that the parameters give, with guesses for what the data would decide. */
  public static EventPredictor read(Parameters given, TimeAxis time, LengthUnit unit) {
    Choices any =
        new Choices(0.4 / time.interval(), Options.usualVelocities(unit), new Reach(1, 1));
    return predictorOf(given, any, time, unit);
  }

  /**
   * Makes the few trials that matter most. Under stations that are known to differ, they wait until
   * the surface is out: before that, the test would only favour the most cautious choices.
   */
  public static EventPredictor draft(
      Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    TrialOrder order = begun(given, time, unit, tuning);
    return predictorOf(
        given,
        Options.asksForSurface(given)
            ? order.choices().with(next -> next.surfaceConsistent = true)
            : order.open().choices(),
        time,
        unit);
  }

  /** Makes all the trials, or all those that come after a draft. */
  public static EventPredictor choose(
      Parameters given,
      TimeAxis time,
      LengthUnit unit,
      Tuning tuning,
      Optional<EventSettings> draft) {
    TrialOrder order =
        draft
            .map(
                settings ->
                    new TrialOrder(
                        tuning.begin(
                            start -> Choices.behind(settings).on(tuning.datums(), unit),
                            choices -> predictorOf(given, choices, time, unit))))
            .orElseGet(() -> begun(given, time, unit, tuning));
    return predictorOf(
        given,
        (draft.isEmpty() || Options.asksForSurface(given) ? order.open() : order)
            .finish(
                tuning.nearOffsets(choices -> predictorOf(given, choices, time, unit)),
                Options.vintages(given) > 1),
        time,
        unit);
  }

  private static TrialOrder begun(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    List<VelocityRange> ranges =
        tuning.guided().map(List::of).orElseGet(() -> VelocityRanges.candidates(unit));
    TrialOrder order =
        new TrialOrder(
            tuning.begin(
                start ->
                    new Choices(
                            new Spectrum(time)
                                .band(start.sample().stream().map(Recorded::samples).toList()),
                            ranges.get(0),
                            start.aperture())
                        .on(tuning.datums(), unit),
                choices -> predictorOf(given, choices, time, unit)));
    order.spanTheGaps();
    if (tuning.guided().isEmpty()) {
      order.findVelocities(ranges);
    }
    return order;
  }

  // What the user gave overrides the choices, so a change of that is no trial, and costs nothing.
  private static EventPredictor predictorOf(
      Parameters given, Choices choices, TimeAxis time, LengthUnit unit) {
    return new EventPredictor(time, EventSettings.of(given, choices, time, unit));
  }
}
