package oct.method.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Apertures;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Finds the sources, traces or stacks, that a trajectory could join to a position.
 *
 * <p>The midpoint aperture follows the trajectory, so far more sources are possible than any one
 * event meets. Which it meets depends on its q alone. Each source therefore comes with a lower
 * bound on the |q| that brings it in, and a kernel stops at the first that is out of its reach.
 */
final class SourcesInReach {
  /** Sources by number, in the order of the least |q| that can reach them. */
  record Links(int[] sources, float[] leastQ) {
    static final Links NONE = new Links(new int[0], new float[0]);

    // Floats that are not negative sort as their bits do.
    static long key(float leastQ, int source) {
      return (long) Float.floatToIntBits(leastQ) << 32 | source;
    }

    static Links sorted(long[] keys) {
      Arrays.sort(keys);
      var links = new Links(new int[keys.length], new float[keys.length]);
      for (int i = 0; i < keys.length; i++) {
        links.sources[i] = (int) keys[i];
        links.leastQ[i] = Float.intBitsToFloat((int) (keys[i] >> 32));
      }
      return links;
    }

    int count() {
      return sources.length;
    }
  }

  // With no source within this many midpoint apertures, steep trajectories would still find some,
  // but nothing would tell the right one from the rest.
  private static final double SUPPORT = 2;

  private final List<Position> sources;
  private final Reach reach;
  private final double midpointRadius;
  private final boolean reciprocity;
  private final int[] byOffset;
  private final double[] offsets;
  private final double[] xs;
  private final double[] ys;

  SourcesInReach(List<Position> sources, Apertures apertures, Reach reach, boolean reciprocity) {
    this.sources = sources;
    this.reach = reach;
    this.reciprocity = reciprocity;
    midpointRadius = apertures.midpoint().largest();
    byOffset =
        IntStream.range(0, sources.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sources.get(i).offset()))
            .mapToInt(i -> i)
            .toArray();
    offsets = Arrays.stream(byOffset).mapToDouble(i -> sources.get(i).offset() / 2).toArray();
    xs = Arrays.stream(byOffset).mapToDouble(i -> sources.get(i).midpoint().x()).toArray();
    ys = Arrays.stream(byOffset).mapToDouble(i -> sources.get(i).midpoint().y()).toArray();
  }

  Links around(Position centre) {
    Vector2 h0 = centre.halfOffset();
    int from = firstBeyond(h0.length() - reach.halfOffset() * 1.001);
    int to = firstBeyond(h0.length() + reach.halfOffset() * 1.001);
    long[] keys = new long[to - from];
    int count = 0;
    boolean supported = false;
    for (int i = from; i < to; i++) {
      double x = xs[i] - centre.midpoint().x();
      double y = ys[i] - centre.midpoint().y();
      if (x * x + y * y > reach.midpoint() * reach.midpoint()) {
        continue;
      }
      Vector2 h = halfOffset(byOffset[i], centre);
      if (h.distanceTo(h0) <= reach.halfOffset()) {
        float least = (float) leastQ(new Vector2(x, y), h0, h, midpointRadius);
        if (Float.isFinite(least)) {
          supported |= x * x + y * y <= SUPPORT * SUPPORT * midpointRadius * midpointRadius;
          keys[count++] = Links.key(least, byOffset[i]);
        }
      }
    }
    if (!supported) {
      return Links.NONE;
    }
    return Links.sorted(Arrays.copyOf(keys, count));
  }

  /** Those of the links that a trajectory can meet if its q points exactly that way. */
  Links towards(Vector2 direction, Position centre, Links links) {
    double h0 = centre.halfOffset().dot(direction);
    long[] keys = new long[links.count()];
    int count = 0;
    for (int i = 0; i < links.count(); i++) {
      int source = links.sources[i];
      double step = step(source, centre).dot(direction);
      double h = sources.get(source).halfOffset().dot(direction);
      // The margin is for the kernels' rounding.
      double least = Math.max(links.leastQ[i], leastQAlong(step, h0, h, 1.001 * midpointRadius));
      if (Double.isFinite(least)) {
        keys[count++] = Links.key((float) least, source);
      }
    }
    return Links.sorted(Arrays.copyOf(keys, count));
  }

  /**
   * As {@link #leastQ}, but exactly, for the parts of its vectors along q. The midpoint moves that
   * way by (√(¼ + q²h²) - √(¼ + q²h0²))/q, which grows with q towards |h| - |h0|.
   */
  static double leastQAlong(double step, double h0, double h, double radius) {
    double needed = Math.abs(step) - radius;
    if (needed <= 0) {
      return 0;
    }
    if (needed >= Math.signum(step) * (Math.abs(h) - Math.abs(h0))) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = needed + Math.abs(h * h - h0 * h0) / needed;
    return 1 / Math.sqrt(sum * sum - 4 * Math.max(h * h, h0 * h0));
  }

  /** A source's midpoint, measured from a centre's. */
  Vector2 step(int source, Position centre) {
    return sources.get(source).midpoint().minus(centre.midpoint());
  }

  /**
   * A source's half-offset, mirrored if that is allowed and nearer to the centre's. The operator is
   * the same for both images, so a source never serves twice.
   */
  Vector2 halfOffset(int source, Position centre) {
    Vector2 h = sources.get(source).halfOffset();
    return reciprocity && h.dot(centre.halfOffset()) < 0 ? h.times(-1) : h;
  }

  /**
   * No trajectory with a smaller |q| passes within the radius of a midpoint that is a step away, as
   * it goes from h0 to h. Infinite if none does at all.
   *
   * <p>It moves by ξh - ξ0h0 = (ξ + ξ0)/2 (h - h0) + (ξ - ξ0) (h + h0)/2, where |ξ| is below both 1
   * and |q||h|, and |ξ - ξ0| below |q||h - h0|. That is projected on the step, and across h + h0.
   */
  static double leastQ(Vector2 step, Vector2 h0, Vector2 h, double radius) {
    double distance = step.length();
    if (distance <= radius) {
      return 0;
    }
    Vector2 change = h.minus(h0);
    Vector2 mean = h.plus(h0).times(0.5);
    double length = (h.length() + h0.length()) / 2;
    double rate = length * Math.abs(step.dot(change)) + change.length() * Math.abs(step.dot(mean));
    double least = (distance - radius) * distance / rate;
    double across = Math.abs(step.dot(mean.left())) - radius * mean.length();
    if (across > 0) {
      double xi = across / Math.abs(change.dot(mean.left()));
      least = xi < 1 ? Math.max(least, xi / (1 - xi * xi) / length) : Double.POSITIVE_INFINITY;
    }
    return least;
  }

  private int firstBeyond(double halfOffset) {
    int low = 0;
    int high = offsets.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (offsets[middle] > halfOffset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
