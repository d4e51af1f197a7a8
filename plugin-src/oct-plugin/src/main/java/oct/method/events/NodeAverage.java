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

  private final ExpectedError error = new ExpectedError();
  private double weights;
  private double folds;
  private double nearestWeight;
  private @Nullable NodeModel nearest;

  NodeAverage(EventPredictor predictor, Position position) {
    this.predictor = predictor;
    this.position = position;
  }

  /**
   * The say that a node has at a target.
   *
   * @param variance that of the phase which it predicts there
   */
  record Say(double nearness, double variance, float weight) {
    static Say of(EventPredictor predictor, NodeModel stack, Position at) {
      double nearness = predictor.nearness(stack.frame().node, at);
      double variance =
          stack
              .leverage()
              .varianceAt(stack.frame().local(predictor.facing(stack.frame().node, at)));
      // A stack from before format version 3 has no noise, and spreads as it did.
      double sureness = stack.noise() > 0 ? Math.pow(UNSURE / (UNSURE + variance), 2) : 1;
      return new Say(
          nearness, variance, (float) (nearness * stack.fold() / (stack.fold() + THIN) * sureness));
    }
  }

  /** Counts a node whose prediction had that energy. */
  void include(NodeModel stack, Say say, double energy) {
    error.include(say.weight, energy, stack, say.variance);
    weights += say.weight;
    folds += say.weight * stack.fold();
    if (say.nearness > nearestWeight) {
      nearestWeight = say.nearness;
      nearest = stack;
    }
  }

  /** The mean of that weighted sum, in its place. */
  float[] mean(float[] sum) {
    for (int s = 0; s < sum.length; s++) {
      sum[s] = weights > 0 ? (float) (sum[s] / weights) : 0;
    }
    return sum;
  }

  /**
   * The trace of that mean, with those samples on the output's time axis. It is dead if its own
   * aperture would hold no recording.
   */
  Reconstruction finish(float[] mean, float[] samples) {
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
            error.of(mean, Math.sqrt(least) / aperture.midpoint()))
        : Reconstruction.dead(samples.length);
  }

  private static double squared(double x, double y) {
    return x * x + y * y;
  }
}
