package oct.method.events;

import java.util.List;
import java.util.function.Function;
import oct.flow.Parameters;
import oct.predictor.Method;
import oct.predictor.Options;
import oct.predictor.Predictor;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/** The default method, which tunes itself. */
public final class EventMethod implements Method {
  @Override
  public String preset() {
    return "default";
  }

  @Override
  public String words() {
    return "OCT stacking, by the self-tuning default method";
  }

  @Override
  public Class<EventSettings> settings() {
    return EventSettings.class;
  }

  @Override
  public boolean isTuned() {
    return true;
  }

  @Override
  public EventPredictor read(Parameters given, TimeAxis time, LengthUnit unit) {
    Choices any =
        new Choices(0.4 / time.interval(), Options.usualVelocities(unit), new Reach(1, 1));
    return new EventPredictor(time, EventSettings.of(given, any, time, unit));
  }

  @Override
  public Predictor<?> choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    // What the user gave overrides the choices, so a change of that is no trial, and costs nothing.
    Function<Choices, Predictor<?>> predictorOf =
        choices -> new EventPredictor(time, EventSettings.of(given, choices, time, unit));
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
                        start.aperture()),
                predictorOf));
    if (tuning.guided().isEmpty()) {
      order.findVelocities(ranges);
    }
    return predictorOf.apply(order.finish());
  }
}
