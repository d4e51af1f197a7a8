package oct.survey;

import java.util.Arrays;
import java.util.List;

/** Velocity against zero-offset time: linear between its picks, and constant beyond them. */
public final class VelocityFunction {
  private final double[] seconds;
  private final double[] velocities;

  /** From rising times, and velocities above zero in the survey's length unit per second. */
  public VelocityFunction(double[] seconds, double[] velocities) {
    if (seconds.length == 0 || seconds.length != velocities.length) {
      throw new IllegalArgumentException("a function needs picks, each with time and velocity");
    }
    for (int i = 0; i < seconds.length; i++) {
      boolean rising = i == 0 || seconds[i] > seconds[i - 1];
      if (!rising || !(velocities[i] > 0) || !Double.isFinite(seconds[i] + velocities[i])) {
        throw new IllegalArgumentException("a pick of " + velocities[i] + " at " + seconds[i]);
      }
    }
    this.seconds = seconds.clone();
    this.velocities = velocities.clone();
  }

  public static VelocityFunction constant(double velocity) {
    return new VelocityFunction(new double[] {0}, new double[] {velocity});
  }

  /** The weighted sum of functions, which has a pick wherever one of them has. */
  static VelocityFunction blend(List<VelocityFunction> functions, double[] weights) {
    if (functions.size() == 1) {
      return functions.get(0);
    }
    double[] all = functions.stream().flatMapToDouble(f -> Arrays.stream(f.seconds)).toArray();
    Arrays.sort(all);
    int count = 1;
    for (double time : all) {
      if (time > all[count - 1]) {
        all[count++] = time;
      }
    }
    double[] sums = new double[count];
    for (int f = 0; f < weights.length; f++) {
      for (int i = 0; i < count; i++) {
        sums[i] += weights[f] * functions.get(f).at(all[i]);
      }
    }
    return new VelocityFunction(Arrays.copyOf(all, count), sums);
  }

  /** The number of picks. */
  public int size() {
    return seconds.length;
  }

  /** The time of a pick, in seconds. */
  public double time(int pick) {
    return seconds[pick];
  }

  public double velocity(int pick) {
    return velocities[pick];
  }

  /** The velocity at a time in seconds. */
  public double at(double time) {
    int found = Arrays.binarySearch(seconds, time);
    if (found >= 0) {
      return velocities[found];
    }
    int after = -found - 1;
    if (after == 0 || after == seconds.length) {
      return velocities[Math.max(0, after - 1)];
    }
    double part = (time - seconds[after - 1]) / (seconds[after] - seconds[after - 1]);
    return velocities[after - 1] + part * (velocities[after] - velocities[after - 1]);
  }

  /** The velocity at each time of an axis. */
  public float[] sampled(TimeAxis time) {
    float[] samples = new float[time.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) at(time.timeAt(i));
    }
    return samples;
  }

  /** Nearly the same function from fewer picks: none is missed by more than the given fraction. */
  public VelocityFunction thinned(double tolerance) {
    int[] kept = new int[size()];
    int count = 1;
    // The slopes from the last pick kept that pass close enough to all the picks since.
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int i = 1; i < size(); i++) {
      double slope = slope(kept[count - 1], i, 1);
      if (slope < least || slope > most) {
        kept[count++] = i - 1;
        least = Double.NEGATIVE_INFINITY;
        most = Double.POSITIVE_INFINITY;
      }
      least = Math.max(least, slope(kept[count - 1], i, 1 - tolerance));
      most = Math.min(most, slope(kept[count - 1], i, 1 + tolerance));
    }
    if (size() > 1) {
      kept[count++] = size() - 1;
    }
    return new VelocityFunction(
        Arrays.stream(kept, 0, count).mapToDouble(this::time).toArray(),
        Arrays.stream(kept, 0, count).mapToDouble(this::velocity).toArray());
  }

  private double slope(int from, int to, double factor) {
    return (factor * velocities[to] - velocities[from]) / (seconds[to] - seconds[from]);
  }
}
