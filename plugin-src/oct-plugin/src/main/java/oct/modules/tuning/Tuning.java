package oct.modules.tuning;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import oct.engine.Engine;
import oct.engine.Gather.Recorded;
import oct.engine.LatticeMethod;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.modules.settings.Choices;
import oct.modules.settings.LatticeSettings;
import oct.modules.settings.Notes;
import oct.modules.settings.Settings;
import oct.modules.spool.Entry;
import oct.modules.spool.Recordings;
import oct.modules.spool.Spool;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.LogManager;

/** Chooses the default method's settings from the data, and tests the result blind. */
public final class Tuning {
  private static final String STAGE = "Tuning";
  private static final int SAMPLED = 256;

  /** About the traces that one trial may search, over all its areas. */
  private static final int TRACES_A_TRIAL = 8000;

  private static final int FEWEST_AREAS = 6;
  private static final int MOST_AREAS = 200;

  /** A small survey, or a large job, can afford more trials. */
  private static final int MOST_ROUNDS = 2;

  private static final int USUAL_TRIALS = 32;

  private final ModuleContext context;
  private int trials;

  private Tuning(ModuleContext context) {
    this.context = context;
  }

  /** What the user gave, and for the rest what predicts the data best near the targets. */
  public static Settings choose(
      ModuleContext context, Engine engine, Recordings data, Spool targets) {
    return new Tuning(context).tune(engine, data, targets);
  }

  private Settings tune(Engine engine, Recordings data, Spool allTargets) {
    Parameters given = context.parameters();
    Framework input = context.input();
    context.progress(STAGE, 0, USUAL_TRIALS);
    List<Entry> sample = Sample.of(data.spool(), SAMPLED);
    List<Recorded> traces = sample.stream().map(data::read).toList();
    List<Position> targets = Sample.of(allTargets, SAMPLED).stream().map(Entry::position).toList();
    FirstAperture aperture = FirstAperture.of(data.spool(), sample);
    List<VelocityRange> velocities = Velocities.candidates(input.unit());
    double band = new Spectrum(input.time()).band(traces.stream().map(Recorded::samples).toList());
    Withholding withholding = Withholding.likeTheGaps(data.spool(), targets, aperture.reach());
    BlindTest.Setup setup =
        new BlindTest.Setup(engine, data, withholding, new Balance(traces, input.time()));

    int areas = Math.max(FEWEST_AREAS, Math.min(MOST_AREAS, TRACES_A_TRIAL / aperture.traces()));
    List<Integer> groups =
        IntStream.range(0, Math.min(BlindTest.SEALED, areas / 2)).boxed().toList();
    BlindTest test = new BlindTest(setup, groups, targets, aperture.reach(), areas);
    Tuner tuner =
        new Tuner(
            new Choices(band, velocities.get(0), aperture.reach()),
            choices -> LatticeSettings.read(given, choices, input.time(), input.unit()),
            method -> counted(test.run(method)));
    tuner.findVelocities(velocities);
    if (aperture.isSparse()) {
      tuner.tryCaution();
    }
    int rounds = areas > 4 * FEWEST_AREAS || allTargets.size() > 200_000 ? MOST_ROUNDS : 1;
    while (tuner.round() && rounds > 1) {
      rounds--;
    }

    LatticeMethod method = tuner.result();
    Outcome sealed =
        new BlindTest(setup, List.of(BlindTest.SEALED), targets, aperture.reach(), areas)
            .run(method);
    context.progress(STAGE, USUAL_TRIALS, USUAL_TRIALS);
    return Settings.of(method, input.unit(), verdict(sealed, withholding));
  }

  private Outcome counted(Outcome outcome) {
    trials++;
    context.progress(STAGE, Math.min(trials, USUAL_TRIALS - 1), USUAL_TRIALS);
    return outcome;
  }

  private Notes verdict(Outcome sealed, Withholding withholding) {
    int count = sealed.witnesses().size();
    if (count < 3) {
      context.report("Blind test", "none: too few recorded traces lie near the output");
      LogManager.getLogger(Tuning.class)
          .warn("Too few recorded traces lie near the output to test the result. Check it by eye.");
      return new Notes();
    }
    String score = String.format(Locale.ROOT, "%.2f", sealed.decibels());
    context.report(
        "Blind test",
        String.format(
            Locale.ROOT,
            "%s dB on %,d traces, withheld as %s and not used in the tuning",
            score,
            count,
            withholding.words()));
    if (sealed.decibels() < 0.1 || sealed.leadOverSilence() < 2) {
      LogManager.getLogger(Tuning.class)
          .warn(
              "The blind test could predict nothing ({} dB), so do not trust the output. The input may be only noise, or its geometry or the velocity range may be wrong.",
              score);
    }
    return new Notes()
        .put(Settings.BLIND_SCORE, score)
        .put(Settings.BLIND_TRACES, Integer.toString(count));
  }
}
