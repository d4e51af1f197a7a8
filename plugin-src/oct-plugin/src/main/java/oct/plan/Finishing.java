package oct.plan;

import edu.mines.jtk.util.ArrayMath;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Reviser;
import oct.predictor.Judgement;
import oct.predictor.Options;
import oct.predictor.Settings;
import oct.stored.ParameterDataset;
import oct.surface.Correction;
import oct.surface.FaultyStations;
import oct.surface.HeaderStatics;
import oct.survey.Appraisal;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Trace;
import oct.targets.OutputHeaders;
import oct.targets.Targets;

/**
 * Makes output traces of predictions. It gives their headers the ground, puts the stations' terms
 * and pending statics back, and mutes them as the input is.
 */
final class Finishing {
  private final ParameterDataset parameters;
  private final Framework output;
  private final Trust trust;
  private final boolean keepsTerms;
  private final boolean isAtSurface;
  private long traces;
  private long outOfReach;

  Finishing(ParameterDataset parameters, Settings settings, Framework output) {
    this.parameters = parameters;
    this.output = output;
    // The expected errors go by the estimation's test, which is known wherever a trace is made.
    trust = new Trust(settings.testedAs(parameters.framework().properties()), parameters.surface());
    keepsTerms = !Options.removesStationTerms(Notes.in(output.properties()));
    isAtSurface = HeaderStatics.arePending(parameters.notes());
  }

  /** A target's header, with the ground. */
  Header header(Targets.Target target) {
    Header header = target.header().extendedTo(output.headers());
    parameters.ground().fill(header, target.position());
    return header;
  }

  /** The prediction for a target, with its expected error. A guess comes back dead. */
  Reconstruction judge(Reconstruction computed) {
    traces++;
    outOfReach += computed.isDead() ? 1 : 0;
    return trust.judge(computed);
  }

  /** What takes a prediction to the output. */
  Correction toOutput(Position at, Header header) {
    return keepsTerms ? toRecording(at, header) : statics(header);
  }

  /** What takes it to what those stations recorded. */
  Correction toRecording(Position at, Header header) {
    return statics(header).plus(parameters.surface().at(at, header));
  }

  private Correction statics(Header header) {
    return isAtSurface ? HeaderStatics.toDatum(header).times(-1) : Correction.NONE;
  }

  /** A prediction where a trace was recorded, with that trace's terms and mutes. */
  float[] like(Trace recorded, float[] predicted) {
    float[] whole =
        toRecording(recorded.header().position().orElseThrow(), recorded.header())
            .applyTo(predicted, output.time().interval());
    return Mutes.of(recorded.samples()).applyTo(whole);
  }

  /**
   * What a prediction leaves of a recording. A reversed one is turned over first, and a dead one
   * has none.
   */
  float[] residual(Trace recorded, float[] predicted) {
    Position at = recorded.header().position().orElseThrow();
    FaultyStations faults = parameters.surface().faults();
    return faults.signAt(at) == 0
        ? new float[predicted.length]
        : ArrayMath.sub(faults.mend(at, recorded.samples()), like(recorded, predicted));
  }

  /** The finished trace of a target, from a prediction that was judged. */
  Trace trace(Targets.Target target, Reconstruction judged) {
    Header header = header(target);
    Trace trace =
        OutputHeaders.trace(
            header,
            judged.isDead()
                ? judged
                : judged.with(
                    toOutput(target.position(), header)
                        .applyTo(judged.samples(), output.time().interval())),
            output.time());
    parameters.mutes().mute(trace, target.position(), output.time());
    return trace;
  }

  void report(PassProgress progress, Judgement judgement, ModuleContext context) {
    progress.report("Output traces", traces, outOfReach);
    trust.report(context);
    Reviser.revise(
        context, Appraisal.LABEL, judgement.withDead(outOfReach + trust.dropped(), traces).words());
  }
}
