package oct.method.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import oct.device.Workers;
import oct.survey.Apertures;
import oct.survey.Mutes;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Span;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** What one step reads, recorded traces or stacks, and the apertures through which it sees them. */
final class Sources {
  private static final int ONSET_WITNESSES = 3;

  final TimeAxis time;
  final SourcesInReach neighbourhood;
  final double midpointRadius;
  final double offsetRadius;
  private final Apertures apertures;

  private final List<Source> sources;

  /**
   * A trace, or one of the pieces that its surgical mutes leave.
   *
   * @param live the samples that may be read
   * @param onset the first sample after the whole trace's top mute
   */
  record Source(Position position, float[] samples, Span live, int onset) {
    static Source whole(Position position, float[] samples) {
      Span recorded = Mutes.of(samples).recorded();
      return new Source(position, samples, recorded, recorded.first());
    }

    static Stream<Source> pieces(Position position, float[] samples) {
      Mutes mutes = Mutes.of(samples);
      return mutes.live().stream()
          .map(run -> new Source(position, samples, run, mutes.recorded().first()));
    }
  }

  Sources(PaperPredictor predictor, List<Source> sources, Apertures apertures, Reach reach) {
    this.apertures = apertures;
    this.sources = sources;
    time = predictor.time();
    List<Position> positions = sources.stream().map(Source::position).toList();
    neighbourhood =
        new SourcesInReach(positions, apertures, reach, predictor.settings().reciprocity());
    midpointRadius = apertures.midpoint().largest();
    offsetRadius = apertures.halfOffset().largest();
  }

  void forEachBatch(
      List<Position> centres,
      IntFunction<Position> leaders,
      int floatsPerSample,
      Workers workers,
      Consumer<NodeBatch> visitor) {
    NodeBatch.forEach(
        centres, leaders, neighbourhood, floatsPerSample * time.count(), workers, visitor);
  }

  Oversampled oversample(NodeBatch batch, int phases, Workers workers) {
    var traces = Arrays.stream(batch.sources()).mapToObj(i -> sources.get(i).samples).toList();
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

  Span live(int source) {
    return sources.get(source).live;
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
  int onset(NodeBatch.Member member) {
    Position centre = member.position();
    int[] linked = member.links().sources();
    double halfOffset = centre.halfOffset().length();
    int[] nearest = Nearest.of(linked.length, ONSET_WITNESSES, i -> remoteness(linked[i], centre));
    double[] onsets = new double[nearest.length];
    for (int i = 0; i < nearest.length; i++) {
      int source = linked[nearest[i]];
      double theirs = neighbourhood.halfOffset(source, centre).length();
      double seconds = time.timeAt(sources.get(source).onset);
      boolean scaled = theirs > halfOffset && seconds > 0;
      onsets[i] = time.indexOf(scaled ? seconds * halfOffset / theirs : seconds);
    }
    Arrays.sort(onsets);
    return (int) Math.max(0, Math.round(onsets[(onsets.length - 1) / 2]));
  }
}
