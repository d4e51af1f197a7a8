package oct.synthetic;

/**
 * A velocity that grows linearly with depth. Its rays are circular arcs, so moveout is not
 * hyperbolic, and yet traveltimes have a closed form.
 *
 * @param velocity at the surface
 * @param gradient the growth for each unit of depth, per second; it may be 0
 */
public record Medium(double velocity, double gradient) {
  double velocityAt(double depth) {
    return velocity + gradient * depth;
  }

  /** The traveltime from the surface to a point at that depth, so far away in a straight line. */
  double time(double distance, double depth) {
    double straight = distance / Math.sqrt(velocity * velocityAt(depth));
    if (gradient == 0) {
      return straight;
    }
    // 2/k asinh(kt/2), in a form that keeps its digits under a slight gradient.
    double x = gradient * straight / 2;
    return 2 / gradient * Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }
}
