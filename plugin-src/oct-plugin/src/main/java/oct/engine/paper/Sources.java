package oct.engine.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import oct.engine.Apertures;
import oct.engine.PaperMethod;
import oct.engine.Reach;
import oct.engine.Workers;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** What one step reads, recorded traces or stacks, and the apertures through which it sees them. */
final class Sources {
  private static final int ONSET_WITNESSES = 3;

  final TimeAxis time;
  final Neighbourhood neighbourhood;
  final double midpointRadius;
  final double offsetRadius;
  private final Apertures apertures;
  private final List<float[]> samples;
  private final int[] firstLive;
  private final int[] lastLive;

  Sources(
      PaperMethod method,
      List<Position> positions,
      List<float[]> samples,
      Apertures apertures,
      Reach reach) {
    this.apertures = apertures;
    this.samples = samples;
    time = method.time();
    neighbourhood = new Neighbourhood(positions, apertures, reach, method.reciprocity());
    midpointRadius = apertures.midpoint().largest();
    offsetRadius = apertures.halfOffset().largest();
    firstLive = samples.stream().mapToInt(trace -> firstLive(trace)).toArray();
    lastLive = samples.stream().mapToInt(trace -> lastLive(trace)).toArray();
  }

  void forEachBatch(
      List<Position> centres, int floatsPerSample, Workers workers, Consumer<Batch> visitor) {
    Batch.forEach(centres, neighbourhood, floatsPerSample * time.count(), workers, visitor);
  }

  Oversampled oversample(Batch batch, int phases, Workers workers) {
    var traces = Arrays.stream(batch.sources()).mapToObj(samples::get).toList();
    return Oversampled.of(traces, time.count(), phases, workers);
  }

  /** The time of the first sample, in sample intervals. */
  float startTime() {
    return (float) (time.start() / time.interval());
  }

  /**
   * A row of the squared midpoint radius at each sample, and then one of the half-offset radius.
   */
  float[] squaredRadii() {
    int row = TraceLists.row(time.count());
    float[] radii = new float[2 * row];
    for (int n = 0; n < time.count(); n++) {
      radii[n] = squared(apertures.midpoint().radiusAt(time.timeAt(n)));
      radii[row + n] = squared(apertures.halfOffset().radiusAt(time.timeAt(n)));
    }
    return radii;
  }

  // On a regular survey many traces lie exactly on the rim. Rounding must not decide their fate.
  private static float squared(double radius) {
    return (float) (radius * radius * 1.0001);
  }

  /** The first sample after any top mute. */
  int firstLive(int source) {
    return firstLive[source];
  }

  /** The last sample before any bottom mute. */
  int lastLive(int source) {
    return lastLive[source];
  }

  /** The squared distance between a source's half-offset and a centre's. */
  double offsetMiss2(int source, Position centre) {
    Vector2 change = neighbourhood.halfOffset(source, centre).minus(centre.halfOffset());
    return change.dot(change);
  }

  /** The square of a source's distance from a centre, in apertures. */
  private double remoteness(int source, Position centre) {
    Vector2 step = neighbourhood.step(source, centre);

    return step.dot(step) / (midpointRadius * midpointRadius)
        + offsetMiss2(source, centre) / (offsetRadius * offsetRadius);
  }

  /**
   * The sample at which the top mute would end on a trace recorded here: the median of the nearest
   * sources' own. A mute at a longer offset is scaled down to this one, so it errs on the early
   * side.
   */
  int onset(Batch.Member member) {
    Position centre = member.position();
    int[] linked = member.links().sources();
    double halfOffset = centre.halfOffset().length();
    int[] nearest = Nearest.of(linked.length, ONSET_WITNESSES, i -> remoteness(linked[i], centre));
    double[] onsets = new double[nearest.length];
    for (int i = 0; i < nearest.length; i++) {
      int source = linked[nearest[i]];
      double theirs = neighbourhood.halfOffset(source, centre).length();
      double seconds = time.timeAt(firstLive[source]);
      boolean scaled = theirs > halfOffset && seconds > 0;
      onsets[i] = time.indexOf(scaled ? seconds * halfOffset / theirs : seconds);
    }
    Arrays.sort(onsets);
    return (int) Math.max(0, Math.round(onsets[(onsets.length - 1) / 2]));
  }

  private static int firstLive(float[] trace) {
    int n = 0;
    while (n < trace.length && trace[n] == 0) {
      n++;
    }
    return n;
  }

  private static int lastLive(float[] trace) {
    int n = trace.length - 1;
    while (n >= 0 && trace[n] == 0) {
      n--;
    }
    return n;
  }
}
