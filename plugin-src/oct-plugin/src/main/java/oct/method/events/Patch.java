package oct.method.events;

import edu.mines.jtk.util.ArrayMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import oct.predictor.BurstScreen;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Span;
import oct.survey.Vector2;

/** The traces within a node's aperture, the nearest first, with their weights. */
final class Patch {
  /** Fewer traces than this agree with any event. */
  private static final int FEWEST = 3;

  private static final double LEAST_TAPER = 0.02;

  /**
   * A trace where it serves, which may be at its mirrored offset.
   *
   * @param taper its taper in the largest aperture
   * @param twin the place among the members of the same trace's other image, or {@link #ALONE}
   */
  record Member(WorkingTrace trace, Position at, double taper, Span burst, int twin) {
    /** The runs of samples that are neither muted nor in a burst. */
    List<Span> live() {
      List<Span> runs = trace.mutes().live();
      return burst.length() == 0
          ? runs
          : runs.stream().flatMap(run -> run.without(List.of(burst)).stream()).toList();
    }
  }

  static final int ALONE = -1;

  final NodeFrame frame;
  final Zones zones;
  final List<Member> members;

  private final WorkingGather gather;
  private final WorkingGather.Tapers inReach;
  private final BurstScreen screen;

  /** A power of two that brings the samples near 1, so that their squares fit a float. */
  final float scale;

  /** The weight of each member in each zone. */
  final float[][] weights;

  /**
   * Where more traces than {@code most} are in reach, each is drawn with a chance that follows its
   * taper, and weighs the more for it. A node whose depth is NaN takes that of its traces.
   */
  Patch(NodeFrame frame, Zones zones, WorkingGather gather, boolean reciprocity, int most) {
    this.zones = zones;
    this.gather = gather;
    inReach = gather.around(frame.node, zones.largest(), reciprocity, LEAST_TAPER);
    this.frame =
        Float.isNaN(frame.depth) ? frame.atDepth(frame.water > 0 ? meanDepth() : 0) : frame;
    // Only those in reach draw, so that the other traces of the tile have no bearing.
    SplittableRandom random = new SplittableRandom(0);
    double[] priorities = inReach.values().clone();
    for (int i = 0; i < priorities.length; i++) {
      priorities[i] /= 1 - random.nextDouble();
    }
    double bar = bar(priorities, most);
    int[] drawn = nearestFirst(i -> priorities[i] > bar);
    List<Member> found = new ArrayList<>();
    screen = new BurstScreen(Arrays.stream(drawn).mapToObj(this::traceOf).toList());
    var firstImages = new IdentityHashMap<WorkingTrace, Integer>(drawn.length);
    for (int i : drawn) {
      WorkingTrace trace = traceOf(i);
      Span burst = screen.burstIn(trace);
      if (!BurstScreen.spoils(burst, trace)) {
        int twin = Objects.requireNonNullElse(firstImages.putIfAbsent(trace, found.size()), ALONE);
        if (twin != ALONE) {
          Member other = found.get(twin);
          found.set(twin, new Member(trace, other.at, other.taper, burst, found.size()));
        }
        found.add(new Member(trace, positionOf(i), inReach.values()[i], burst, twin));
      }
    }
    scale = screen.loudest() > 0 ? Math.scalb(1f, -Math.getExponent(screen.loudest())) : 1;
    members = firstImages.size() < FEWEST ? List.of() : found;
    weights = new float[zones.count()][members.size()];
    for (int zone = 0; zone < weights.length; zone++) {
      for (int i = 0; i < members.size(); i++) {
        Member member = members.get(i);
        double taper = taper(member.at, zones.apertures().get(zone));
        weights[zone][i] = (float) (taper * Math.max(1, bar / member.taper));
      }
    }
  }

  private float meanDepth() {
    double sum = 0;
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < inReach.values().length; i++) {
      sum += inReach.values()[i] * traceOf(i).depth();
      total += inReach.values()[i];
    }
    return (float) (sum / total);
  }

  int size() {
    return members.size();
  }

  boolean hasSurgicalMutes() {
    return members.stream().anyMatch(member -> !member.trace.mutes().surgical().isEmpty());
  }

  /** The weighted mean of the members' positions. */
  Position centroid() {
    double total = Double.MIN_NORMAL;
    Vector2 midpoint = Vector2.ZERO;
    Vector2 halfOffset = Vector2.ZERO;
    for (int i = 0; i < members.size(); i++) {
      double weight = weights[zones.count() / 2][i];
      total += weight;
      midpoint = midpoint.plus(members.get(i).at.midpoint().times(weight));
      halfOffset = halfOffset.plus(members.get(i).at.halfOffset().times(weight));
    }
    return new Position(midpoint.times(1 / total), halfOffset.times(1 / total));
  }

  /**
   * How many traces of equal weight would leave as much noise as those of a zone. A trace and its
   * mirror image have the same noise, so they are one trace with both their weights.
   */
  float fold(int zone) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < members.size(); i++) {
      float weight = weights[zone][i];
      int twin = members.get(i).twin;
      sum += weight;
      squares += weight * (twin == ALONE ? weight : weight + weights[zone][twin]);
    }
    return sum > 0 ? (float) (sum * sum / squares) : 0;
  }

  /** Where at most so many of the nearest traces lie, drawn or not. Bad channels are no data. */
  List<Position> nearest(int most) {
    double bar = bar(inReach.values(), most);
    return Arrays.stream(nearestFirst(i -> inReach.values()[i] >= bar))
        .filter(i -> !BurstScreen.spoils(screen.burstIn(traceOf(i)), traceOf(i)))
        .limit(most)
        .mapToObj(this::positionOf)
        .toList();
  }

  // The tapers are rounded, so that the same traces come first wherever the survey lies.
  private int[] nearestFirst(IntPredicate wanted) {
    long[] keys = new long[inReach.values().length];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      if (wanted.test(i)) {
        keys[count++] = -Math.round(1e6 * inReach.values()[i]) << Integer.SIZE | i;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.stream(keys, 0, count).mapToInt(key -> (int) key).toArray();
  }

  private WorkingTrace traceOf(int inReachNumber) {
    return gather.traceOf(inReach.images()[inReachNumber]);
  }

  private Position positionOf(int inReachNumber) {
    return frame.local(gather.positionOf(inReach.images()[inReachNumber]));
  }

  private double taper(Position at, Reach radii) {
    Vector2 h = at.halfOffset();
    return WorkingGather.taper(at.midpoint().x(), at.midpoint().y(), radii.midpoint())
        * WorkingGather.taper(h.x() - frame.halfOffset, h.y(), radii.halfOffset());
  }

  /** The value that at most so many exceed. */
  private static double bar(double[] values, int most) {
    if (values.length <= most) {
      return 0;
    }
    double[] ordered = values.clone();
    ArrayMath.quickPartialSort(values.length - most - 1, ordered);
    return ordered[values.length - most - 1];
  }
}
