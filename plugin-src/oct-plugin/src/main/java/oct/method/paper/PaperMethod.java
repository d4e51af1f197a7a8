package oct.method.paper;

import oct.flow.Parameters;
import oct.predictor.Method;
import oct.predictor.Options;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** The method as it was published, with the paper's settings. */
public final class PaperMethod implements Method {
  @Override
  public String preset() {
    return "paper";
  }

  @Override
  public String words() {
    return "OCT stacking as published (--preset paper)";
  }

  @Override
  public Class<PaperSettings> settings() {
    return PaperSettings.class;
  }

  @Override
  public boolean isTuned() {
    return false;
  }

  @Override
  public PaperPredictor read(Parameters given, TimeAxis time, LengthUnit unit) {
    return new PaperPredictor(
        time, PaperSettings.of(given, Options.usualVelocities(unit), 0, true, time, unit));
  }

  @Override
  public PaperPredictor choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    // Only the usual window needs the period, which takes a pass over the index.
    double period =
        given.text("window").isPresent() ? 0 : DominantPeriod.of(tuning.data()) * time.interval();
    return new PaperPredictor(
        time,
        PaperSettings.of(
            given,
            tuning.guided().orElse(Options.usualVelocities(unit)),
            period,
            !tuning.datums().areTwo(),
            time,
            unit));
  }
}
