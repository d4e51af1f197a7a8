package oct.plan;

import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.predictor.Settings;
import oct.spool.Entry;
import oct.spool.OutputTraces;
import oct.spool.Recordings;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.stored.ParameterDataset;
import oct.survey.Header;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.targets.Targets;

/**
 * For any other output: the recorded traces are predicted too, and each output trace takes a mix of
 * the nearest residuals, as strong as one of them.
 */
final class NearResiduals implements Residuals {
  private static final int MIXED = 3;

  private final RecordedData data;
  private final Finishing finishing;
  private final Difference difference;
  private final double share;
  private final TimeAxis time;
  private final Trust trust;
  private final Reach reach;
  private final boolean mirrors;
  private final MeanSlowness slowness;
  private final ModuleContext context;

  /** Without the stations' terms and the statics, as the predictions are. */
  private final Spool residuals;

  private Predicate<Position> isInReach = any -> false;
  private long firstNumber;

  /** It adds back that share, from 0 to 1. */
  NearResiduals(
      RecordedData data,
      Finishing finishing,
      Difference difference,
      double share,
      ParameterDataset parameters,
      Settings settings,
      ModuleJob.Resources own) {
    this.data = data;
    this.finishing = finishing;
    this.difference = difference;
    this.share = share;
    time = data.framework().time();
    trust = new Trust(settings, parameters.surface());
    reach = settings.predictor().spreadReach();
    mirrors = Notes.in(settings.notes().properties()).flag("reciprocity").orElse(false);
    slowness = new MeanSlowness(parameters);
    context = own.context();
    residuals = new Spool(own.scratch());
  }

  @Override
  public void addPlaces(Spool places, Predicate<Position> inReach) {
    isInReach = inReach;
    firstNumber = places.size();
    for (long frame = 0; frame < data.frames(); frame++) {
      data.headers(frame).stream()
          .filter(this::isPredicted)
          .forEach(
              header ->
                  places.add(
                      header.position().orElseThrow(), places.size(), ByteBuffer.allocate(0)));
    }
  }

  private boolean isPredicted(Header header) {
    return header.isLive()
        && header.position().filter(Position::isUsable).filter(isInReach).isPresent();
  }

  @Override
  public void begin(OutputTraces predictions) {
    long number = firstNumber;
    for (long frame = 0; frame < data.frames(); frame++) {
      List<Trace> differences = new ArrayList<>();
      for (Trace recorded :
          data.headers(frame).stream().anyMatch(this::isPredicted)
              ? data.traces(frame)
              : List.<Trace>of()) {
        if (isPredicted(recorded.header())) {
          Reconstruction predicted = trust.judge(predictions.get(number++));
          if (!predicted.isDead() && Recordings.isSound(recorded)) {
            differences.add(difference.of(recorded, finishing.like(recorded, predicted.samples())));
            keep(recorded, predicted);
          }
        }
      }
      difference.write(frame, differences);
      context.progress("Subtracting", frame + 1, data.frames());
    }
  }

  private void keep(Trace recorded, Reconstruction predicted) {
    Position at = recorded.header().position().orElseThrow();
    float[] residual =
        share == 0
            ? new float[0]
            : finishing
                .toRecording(at, recorded.header())
                .times(-1)
                .applyTo(finishing.residual(recorded, predicted.samples()), time.interval());
    if (Mutes.of(residual).recorded().length() > 0) {
      ByteBuffer content = ScratchFile.buffer(Float.BYTES * residual.length);
      content.asFloatBuffer().put(residual);
      residuals.add(at, 0, content);
    }
  }

  @Override
  public List<Trace> finish(
      long frame, List<Targets.Target> targets, List<Reconstruction> computed) {
    List<Trace> traces = new ArrayList<>();
    for (Targets.Target target : targets) {
      Reconstruction predicted = finishing.judge(computed.get(traces.size()));
      traces.add(
          finishing.trace(
              target,
              predicted.isDead() || residuals.size() == 0
                  ? predicted
                  : predicted.with(mixed(predicted.samples(), target.position()))));
    }
    return traces;
  }

  private float[] mixed(float[] predicted, Position at) {
    List<Entry> near = List.of();
    // A dense survey has thousands in reach, so the search starts small.
    for (double part = 0.125; near.size() < MIXED && part <= 2; part *= 2) {
      near = residuals.near(List.of(at), reach.times(part));
    }
    List<Entry> nearest =
        near.stream()
            .sorted(Comparator.comparingDouble(entry -> squaredDistance(entry.position(), at)))
            .limit(MIXED)
            .toList();
    double[] weights =
        nearest.stream()
            .mapToDouble(entry -> 1 / (squaredDistance(entry.position(), at) + 1e-12))
            .toArray();
    double norm = Math.sqrt(DoubleStream.of(weights).map(weight -> weight * weight).sum());
    float[] sum = predicted;
    for (int i = 0; i < weights.length; i++) {
      float[] residual = new float[predicted.length];
      residuals.read(nearest.get(i)).asFloatBuffer().get(residual);
      sum =
          ArrayMath.add(
              sum,
              ArrayMath.mul(
                  (float) (share * weights[i] / norm),
                  slowness.move(residual, nearest.get(i).position().offset(), at.offset())));
    }
    return sum;
  }

  private double squaredDistance(Position recorded, Position at) {
    return mirrors
        ? Reach.EVEN.squaredShareEitherWay(recorded, at)
        : Reach.EVEN.squaredShare(recorded, at);
  }
}
