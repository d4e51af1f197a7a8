package oct.modules.velocity;

import java.util.stream.IntStream;
import oct.survey.TimeAxis;
import oct.survey.VelocityFunction;

/** Weighted sums of the logarithm of velocity, along the time axis of one place. */
final class Profile {
  private final TimeAxis time;
  private final float[] weights;
  private final float[] sums;

  Profile(TimeAxis time) {
    this.time = time;
    weights = new float[time.count()];
    sums = new float[time.count()];
  }

  void add(double seconds, double velocity, double weight) {
    long index = Math.round(time.indexOf(seconds));
    if (index >= 0 && index < weights.length) {
      weights[(int) index] += (float) weight;
      sums[(int) index] += (float) (weight * Math.log(velocity));
    }
  }

  void add(Profile other, double share) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] += (float) (share * other.weights[i]);
      sums[i] += (float) (share * other.sums[i]);
    }
  }

  /** The greatest weight at any time. */
  double peak() {
    return IntStream.range(0, weights.length).mapToDouble(i -> weights[i]).max().orElseThrow();
  }

  /** The weighted mean within so many seconds, straight between reflectors and constant beyond. */
  VelocityFunction smoothed(double seconds) {
    Profile mean = new Profile(time);
    double reach = seconds / time.interval();
    for (int i = 0; i < weights.length; i++) {
      int last = (int) Math.min(weights.length - 1, i + reach);
      for (int j = (int) Math.max(0, Math.ceil(i - reach)); j <= last; j++) {
        float share = (float) (1 - Math.abs(i - j) / reach);
        mean.weights[i] += share * weights[j];
        mean.sums[i] += share * sums[j];
      }
    }
    return mean.bridged(mean.peak() * Math.pow(reach / 4, 2));
  }

  /** The curve that best balances the weighted misfit against its own slope. */
  private VelocityFunction bridged(double stiffness) {
    int count = weights.length;
    // Going down, each sample learns the weight and the sum that reach it from all those above.
    double[] weight = new double[count];
    double[] sum = new double[count];
    for (int i = 0; i < count; i++) {
      double passed = i == 0 ? 0 : stiffness / (stiffness + weight[i - 1]);
      weight[i] = weights[i] + (i == 0 ? 0 : passed * weight[i - 1]);
      sum[i] = sums[i] + (i == 0 ? 0 : passed * sum[i - 1]);
    }
    double[] velocities = new double[count];
    double below = sum[count - 1] / weight[count - 1];
    velocities[count - 1] = Math.exp(below);
    for (int i = count - 2; i >= 0; i--) {
      below = (sum[i] + stiffness * below) / (weight[i] + stiffness);
      velocities[i] = Math.exp(below);
    }
    return new VelocityFunction(
        IntStream.range(0, count).mapToDouble(time::timeAt).toArray(), velocities);
  }
}
