package oct.plan;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import oct.Faults;
import oct.flow.ModuleContext;
import oct.spool.Recordings;
import oct.surface.Correction;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.targets.OutputHeaders;
import oct.targets.Targets;

/**
 * For an output that has the input's own traces: each takes the mutes and the residual of its
 * recording.
 */
final class OwnResiduals implements Residuals {
  private final RecordedData data;
  private final Finishing finishing;
  private final Difference difference;
  private final double share;
  private final TimeAxis time;
  private long unchanged;

  /** It adds back that share, from 0 to 1. */
  OwnResiduals(RecordedData data, Finishing finishing, Difference difference, double share) {
    this.data = data;
    this.finishing = finishing;
    this.difference = difference;
    this.share = share;
    time = data.framework().time();
  }

  @Override
  public List<Trace> finish(
      long frame, List<Targets.Target> targets, List<Reconstruction> computed) {
    Iterator<Trace> recordings =
        (frame < data.frames() ? data.traces(frame) : List.<Trace>of()).iterator();
    List<Trace> traces = new ArrayList<>();
    List<Trace> differences = new ArrayList<>();
    for (Targets.Target target : targets) {
      Trace recorded = next(recordings, target.position(), frame);
      Reconstruction predicted = finishing.judge(computed.get(traces.size()));
      boolean isSound = Recordings.isSound(recorded);
      double type = recorded.header().get(StandardHeaders.TRC_TYPE, StandardHeaders.LIVE);
      boolean isAuxiliary = type != StandardHeaders.LIVE && type != StandardHeaders.DEAD;
      if (isSound && !predicted.isDead()) {
        differences.add(difference.of(recorded, finishing.like(recorded, predicted.samples())));
        traces.add(denoised(target, recorded, predicted));
      } else {
        differences.add(new Trace(recorded.header(), new float[time.count()]));
        traces.add(
            isSound || isAuxiliary
                ? asItIs(target, recorded, type)
                : finishing.trace(target, predicted));
      }
    }
    difference.write(frame, differences);
    return traces;
  }

  // A part of the lines leaves out some of the frame.
  private Trace next(Iterator<Trace> recordings, Position at, long frame) {
    while (recordings.hasNext()) {
      Trace trace = recordings.next();
      if (trace.header().position().equals(Optional.of(at))) {
        return trace;
      }
    }
    throw Faults.in(
        data.name(),
        "its frame %d has other traces than the parameters were estimated on. Name those data, in their order and with the same selection.",
        frame + 1);
  }

  private Trace denoised(Targets.Target target, Trace recorded, Reconstruction predicted) {
    Position at = target.position();
    Header header = finishing.header(target);
    Correction toOutput = finishing.toOutput(at, recorded.header());
    float[] samples = toOutput.applyTo(predicted.samples(), time.interval());
    if (share > 0) {
      Correction move = toOutput.plus(finishing.toRecording(at, recorded.header()).times(-1));
      samples =
          ArrayMath.add(
              samples,
              ArrayMath.mul(
                  (float) share,
                  move.applyTo(
                      finishing.residual(recorded, predicted.samples()), time.interval())));
    }
    Trace trace =
        OutputHeaders.trace(
            header, predicted.with(Mutes.of(recorded.samples()).applyTo(samples)), time);
    OutputHeaders.copyMutes(recorded, header, time);
    return trace;
  }

  /** What cannot be predicted is not lost. */
  private Trace asItIs(Targets.Target target, Trace recorded, double type) {
    Header header = finishing.header(target);
    Trace trace = OutputHeaders.trace(header, new Reconstruction(recorded.samples(), 1), time);
    header.set(StandardHeaders.TRC_TYPE, type);
    if (header.isLive()) {
      OutputHeaders.copyMutes(recorded, header, time);
      unchanged++;
    }
    return trace;
  }

  @Override
  public void report(ModuleContext context) {
    if (unchanged > 0) {
      context.report(
          "Not denoised",
          Faults.text(
              "%,d traces that could not be predicted are as they were recorded, with an OCT_DB of -99",
              unchanged));
    }
  }
}
