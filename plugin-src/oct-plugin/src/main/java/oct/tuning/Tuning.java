package oct.tuning;

import java.util.List;
import oct.device.Engine;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.method.events.Choices;
import oct.method.events.LatticeMethod;
import oct.method.events.LatticeSettings;
import oct.method.events.Spectrum;
import oct.method.events.VelocityRanges;
import oct.predictor.Gather.Recorded;
import oct.predictor.Guidance.Prior;
import oct.predictor.Settings;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.VelocityRange;

/** Chooses the default method's settings from the data, and tests the result blind. */
public final class Tuning {
  private static final String STAGE = "Tuning";
  private static final int SAMPLED = 256;

  /** About the traces that one trial may search, over all its areas. */
  private static final int TRACES_A_TRIAL = 8000;

  private static final int FEWEST_AREAS = 6;
  private static final int MOST_AREAS = 200;

  private static final int USUAL_TRIALS = 32;

  private final ModuleContext context;
  private int trials;

  private Tuning(ModuleContext context) {
    this.context = context;
  }

  /** What the user gave, and for the rest what predicts the data best near the targets. */
  public static Settings choose(
      ModuleContext context, Engine engine, Recordings data, Prior prior, Spool targets) {
    return new Tuning(context).tune(engine, data, prior, targets);
  }

  private Settings tune(Engine engine, Recordings data, Prior prior, Spool allTargets) {
    Parameters given = context.parameters();
    Framework input = context.input();
    context.progress(STAGE, 0, USUAL_TRIALS);
    List<Entry> sample = Sample.of(data.spool(), SAMPLED);
    List<Recorded> traces = sample.stream().map(data::read).toList();
    FirstAperture aperture = FirstAperture.of(data.spool(), sample);
    List<Position> targets = Sample.amid(data.spool(), aperture.reach(), allTargets, SAMPLED);
    List<VelocityRange> velocities =
        prior.range().map(List::of).orElseGet(() -> VelocityRanges.candidates(input.unit()));
    double band = new Spectrum(input.time()).band(traces.stream().map(Recorded::samples).toList());
    Withholding withholding = Withholding.likeTheGaps(data.spool(), targets, aperture.reach());
    BlindTest.Setup setup =
        new BlindTest.Setup(
            engine, data, prior.guide(), withholding, new Balance(traces, input.time()));

    int areas = Math.max(FEWEST_AREAS, Math.min(MOST_AREAS, TRACES_A_TRIAL / aperture.traces()));
    BlindTest test = new BlindTest(setup, false, targets, aperture.reach(), areas);
    Tuner tuner =
        new Tuner(
            new Choices(band, velocities.get(0), aperture.reach()),
            choices -> LatticeSettings.read(given, choices, input.time(), input.unit()),
            (method, referee) -> counted(test.run(method, referee)));
    if (prior.range().isEmpty()) {
      tuner.findVelocities(velocities);
    }
    if (aperture.isSparse()) {
      tuner.tryCaution();
      tuner.tryBreadth();
    }
    // A small survey, or a large job, can afford a second round.
    tuner.improve(areas > 4 * FEWEST_AREAS || allTargets.size() > 200_000 ? 2 : 1);

    LatticeMethod method = tuner.result();
    // Sparse places are cheap, and each holds few sealed traces.
    int places = aperture.isSparse() ? SAMPLED : 2 * areas;
    Outcome sealed =
        new BlindTest(setup, true, targets, aperture.reach(), places)
            .run(method, BlindTest.Referee.NONE);
    context.progress(STAGE, USUAL_TRIALS, USUAL_TRIALS);
    return Settings.of(
        method, input.unit(), Verdict.announce(sealed, withholding, context).putAll(prior.notes()));
  }

  private Outcome counted(Outcome outcome) {
    trials++;
    context.progress(STAGE, Math.min(trials, USUAL_TRIALS - 1), USUAL_TRIALS);
    return outcome;
  }
}
