package oct.tuning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import oct.device.Engine;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.predictor.Guidance.Prior;
import oct.predictor.Method;
import oct.predictor.Methods;
import oct.predictor.Predictor;
import oct.predictor.Settings;
import oct.predictor.Trials;
import oct.predictor.Tuning;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Recorded;
import oct.survey.VelocityRange;

/** Has a method choose its settings, by blind tests if it wants them, and tests the result. */
public final class BlindTuning implements Tuning {
  private static final String STAGE = "Tuning";
  private static final int SAMPLED = 256;

  /** About the traces that one trial may search, over all its areas. */
  private static final int TRACES_A_TRIAL = 8000;

  private static final int FEWEST_AREAS = 6;
  private static final int MOST_AREAS = 200;
  private static final int USUAL_TRIALS = 32;

  /** Beside a job with so many targets, the trials cost little. */
  private static final int MANY_TARGETS = 200_000;

  private final ModuleContext context;
  private final Engine engine;
  private final Recordings data;
  private final Prior prior;
  private final Spool allTargets;
  private Function<Predictor<?>, Notes> lastTest = untested -> new Notes();
  private int trials;

  public BlindTuning(
      ModuleContext context, Engine engine, Recordings data, Prior prior, Spool targets) {
    this.context = context;
    this.engine = engine;
    this.data = data;
    this.prior = prior;
    this.allTargets = targets;
  }

  /** What the user gave, and for the rest what suits the data near the targets. */
  public Settings choose() {
    Framework input = context.input();
    Method method = Methods.askedFor(context.parameters());
    Predictor<?> predictor = method.choose(context.parameters(), input.time(), input.unit(), this);
    return new Settings(
        method, predictor, input.unit(), lastTest.apply(predictor).putAll(prior.notes()));
  }

  @Override
  public Recordings data() {
    return data;
  }

  @Override
  public Optional<VelocityRange> guided() {
    return prior.range();
  }

  @Override
  public <C> Trials<C> begin(Function<Start, C> first, Function<C, Predictor<?>> predictorOf) {
    context.progress(STAGE, 0, USUAL_TRIALS);
    List<Entry> sample = Sample.of(data.spool(), SAMPLED);
    List<Recorded> traces = sample.stream().map(data::read).toList();
    FirstAperture aperture = FirstAperture.of(data.spool(), sample);
    List<Position> targets = Sample.amid(data.spool(), aperture.reach(), allTargets, SAMPLED);
    Withholding withholding = Withholding.likeTheGaps(data.spool(), targets, aperture.reach());
    BlindTest.Setup setup =
        new BlindTest.Setup(
            engine, data, prior.guide(), withholding, new Balance(traces, context.input().time()));
    int areas = Math.max(FEWEST_AREAS, Math.min(MOST_AREAS, TRACES_A_TRIAL / aperture.traces()));
    lastTest =
        predictor -> {
          // Sparse places are cheap, and each holds few sealed traces.
          int places = aperture.isSparse() ? SAMPLED : 2 * areas;
          Outcome sealed =
              new BlindTest(setup, true, targets, aperture.reach(), places)
                  .run(predictor, BlindTest.Referee.NONE);
          context.progress(STAGE, USUAL_TRIALS, USUAL_TRIALS);
          return Verdict.announce(sealed, withholding, context);
        };
    BlindTest test = new BlindTest(setup, false, targets, aperture.reach(), areas);
    return new Tuner<>(
        first.apply(new Start(traces, aperture.reach())),
        predictorOf,
        (predictor, referee) -> counted(test.run(predictor, referee)),
        aperture.isSparse(),
        areas > 4 * FEWEST_AREAS || allTargets.size() > MANY_TARGETS);
  }

  private Outcome counted(Outcome outcome) {
    trials++;
    context.progress(STAGE, Math.min(trials, USUAL_TRIALS - 1), USUAL_TRIALS);
    return outcome;
  }
}
