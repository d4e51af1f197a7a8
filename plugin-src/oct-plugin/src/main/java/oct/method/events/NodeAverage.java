package oct.method.events;

import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import org.jspecify.annotations.Nullable;

/** One output trace: the weighted mean of what the nodes in reach predict for it. */
final class NodeAverage {
  /** A node with this fold has half the say of one with plenty. */
  private static final double THIN = 5;

  /** In square radians. A node whose phase here has this variance has a quarter of the say. */
  private static final double UNSURE = 0.01;

  private final EventPredictor predictor;
  private final Position position;
  private final float depth;
  private final float[] sum;
  private final ExpectedError error = new ExpectedError();
  private double weights;
  private double folds;
  private double nearestWeight;
  private @Nullable NodeModel nearest;

  NodeAverage(EventPredictor predictor, Position position, float depth, int samples) {
    this.depth = depth;
    this.predictor = predictor;
    this.position = position;
    this.sum = new float[samples];
  }

  Position position() {
    return position;
  }

  float depth() {
    return depth;
  }

  double nearnessOf(Position node) {
    return predictor.nearness(node, position);
  }

  void include(NodeModel stack, float[] prediction) {
    double nearness = nearnessOf(stack.frame().node);
    double variance =
        stack
            .leverage()
            .varianceAt(stack.frame().local(predictor.facing(stack.frame().node, position)));
    // A stack from before format version 3 has no noise, and spreads as it did.
    double sureness = stack.noise() > 0 ? Math.pow(UNSURE / (UNSURE + variance), 2) : 1;
    float weight = (float) (nearness * stack.fold() / (stack.fold() + THIN) * sureness);
    for (int s = 0; s < sum.length; s++) {
      sum[s] += weight * prediction[s];
    }
    error.include(weight, prediction, stack, variance);
    weights += weight;
    folds += weight * stack.fold();
    if (nearness > nearestWeight) {
      nearestWeight = nearness;
      nearest = stack;
    }
  }

  /** The mean, on the working time axis. */
  float[] mean() {
    float[] mean = new float[sum.length];
    for (int s = 0; s < sum.length && weights > 0; s++) {
      mean[s] = (float) (sum[s] / weights);
    }
    return mean;
  }

  /** The trace that has those samples. It is dead if its own aperture would hold no recording. */
  Reconstruction finish(float[] samples) {
    Reach aperture = predictor.stackReach();
    double least = Double.POSITIVE_INFINITY;
    boolean supported = false;
    if (nearest != null) {
      Position facing = predictor.facing(nearest.frame().node, position);
      Position at = nearest.frame().local(facing);
      float[] recorded = nearest.positions();
      for (int i = 0; i + 3 < recorded.length; i += 4) {
        double midpoint2 =
            squared(recorded[i] - at.midpoint().x(), recorded[i + 1] - at.midpoint().y());
        double offset2 =
            squared(recorded[i + 2] - at.halfOffset().x(), recorded[i + 3] - at.halfOffset().y());
        least = midpoint2 + offset2 < least ? midpoint2 + offset2 : least;
        supported =
            supported
                || (Math.sqrt(midpoint2) <= aperture.midpoint()
                    && Math.sqrt(offset2) <= aperture.halfOffset());
      }
    }
    return supported && weights > 0
        ? new Reconstruction(
            samples,
            (float) (folds / weights),
            (float) Math.sqrt(least),
            error.of(mean(), Math.sqrt(least) / aperture.midpoint()))
        : Reconstruction.dead(samples.length);
  }

  private static double squared(double x, double y) {
    return x * x + y * y;
  }
}
