package oct.method.paper;

import java.util.Arrays;
import java.util.List;
import oct.device.Workers;
import oct.kinematics.Event;
import oct.kinematics.Trajectory;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * The stacks that can reach each target of a batch.
 *
 * @param startTime the time of the first sample
 * @param radii as {@link TraceLists} has them
 * @param paths for each stack, {@link #PATH} rows of {@link #row} floats: at each sample the
 *     trajectory's q (x and y), mZO from the node (x and y), tZO² and slowness, and the weight of
 *     the sample, which is 0 where there is no event
 * @param folds for each stack
 * @param halfOffsets x and y for each target
 * @param onsets for each target, the first sample that is not muted
 * @param firstLinks where each target's links begin, and then where the last target's end
 * @param stacks for each link, its stack
 * @param links {@link #LINK} floats for each link: the target's midpoint from the node's (x and y),
 *     and the squared distance between their half-offsets
 */
public record SpreadPlan(
    Oversampled traces,
    int samples,
    float startTime,
    float[] radii,
    float[] paths,
    float[] folds,
    float[] halfOffsets,
    int[] onsets,
    int[] firstLinks,
    int[] stacks,
    float[] links) {
  public static final int PATH = 7;
  public static final int Q_X = 0;
  public static final int Q_Y = 1;
  public static final int ZERO_OFFSET_X = 2;
  public static final int ZERO_OFFSET_Y = 3;
  public static final int ZERO_OFFSET_TIME2 = 4;
  public static final int PATH_SLOWNESS = 5;
  public static final int WEIGHT = 6;
  public static final int LINK = 3;

  // Silence has no semblance, and must still have a say.
  private static final float LEAST_WEIGHT = 0.05f;

  // The zero-offset midpoint of a sample with no event.
  private static final float NOWHERE = 0x1p50f;

  static SpreadPlan of(NodeBatch batch, Sources sources, List<StackedTrace> all, Workers workers) {
    int targets = batch.members().size();
    int[] firstLinks = new int[targets + 1];
    for (int i = 0; i < targets; i++) {
      firstLinks[i + 1] = firstLinks[i] + batch.members().get(i).links().count();
    }
    int samples = sources.time.count();
    int count = batch.sources().length;
    var plan =
        new SpreadPlan(
            sources.oversample(batch, Oversampled.FINE, workers),
            samples,
            sources.startTime(),
            sources.squaredRadii(),
            new float[Math.multiplyExact(count, PATH * TraceLists.row(samples))],
            new float[count],
            new float[2 * targets],
            new int[targets],
            firstLinks,
            new int[firstLinks[targets]],
            new float[LINK * firstLinks[targets]]);
    workers.forEach(count, i -> plan.trace(i, all.get(batch.sources()[i]), sources.time));
    workers.forEach(targets, i -> plan.link(i, batch, sources));
    return plan;
  }

  public int targets() {
    return onsets.length;
  }

  /** The samples, rounded up to whole vectors. */
  public int row() {
    return TraceLists.row(samples);
  }

  private void trace(int slot, StackedTrace stack, TimeAxis time) {
    folds[slot] = stack.trace().fold();
    NodeEvents.Track track = stack.events().tracks().get(0);
    float[] velocity = track.get(Attribute.VELOCITY);
    float[] slopeX = track.get(Attribute.SLOPE_X);
    float[] slopeY = track.get(Attribute.SLOPE_Y);
    float[] semblance = track.get(Attribute.SEMBLANCE);
    var node = new Position(Vector2.ZERO, stack.events().position().halfOffset());
    int row = row();
    int first = slot * PATH * row;
    Arrays.fill(paths, first + ZERO_OFFSET_X * row, first + (ZERO_OFFSET_X + 1) * row, NOWHERE);
    for (int n = 0; n < samples; n++) {
      var slope = new Vector2(slopeX[n], slopeY[n]);
      Event event = Event.isotropic(node, time.timeAt(n), slope, velocity[n]);
      if (velocity[n] > 0 && event.exists()) {
        Trajectory path = Trajectory.through(event);
        double zeroOffsetTime = path.zeroOffsetTime() / time.interval();
        int at = first + n;
        paths[at + Q_X * row] = (float) path.q().x();
        paths[at + Q_Y * row] = (float) path.q().y();
        paths[at + ZERO_OFFSET_X * row] = (float) path.zeroOffsetMidpoint().x();
        paths[at + ZERO_OFFSET_Y * row] = (float) path.zeroOffsetMidpoint().y();
        paths[at + ZERO_OFFSET_TIME2 * row] = (float) (zeroOffsetTime * zeroOffsetTime);
        paths[at + PATH_SLOWNESS * row] = EvolutionPlan.slowness(velocity[n], time.interval());
        paths[at + WEIGHT * row] = LEAST_WEIGHT + semblance[n];
      }
    }
  }

  private void link(int target, NodeBatch batch, Sources sources) {
    NodeBatch.Member member = batch.members().get(target);
    Position centre = member.position();
    halfOffsets[2 * target] = (float) centre.halfOffset().x();
    halfOffsets[2 * target + 1] = (float) centre.halfOffset().y();
    onsets[target] = sources.onset(member);
    int link = firstLinks[target];
    for (int source : member.links().sources()) {
      Vector2 step = sources.neighbourhood.step(source, centre);

      stacks[link] = batch.slotOf(source);
      links[LINK * link] = (float) -step.x();
      links[LINK * link + 1] = (float) -step.y();
      links[LINK * link + 2] = (float) sources.offsetMiss2(source, centre);
      link++;
    }
  }
}
