package oct.method.paper;

import java.util.Arrays;
import java.util.List;
import oct.kinematics.Symmetric2;
import oct.survey.Vector2;

/**
 * The directions in which the midpoints about a node can tell a slope: all in 3D, one on a line,
 * and none in a lone gather.
 *
 * @param projection takes from a slope what cannot be told
 * @param line the unit vector along a line; otherwise zero
 */
record SlopeFreedom(Symmetric2 projection, Vector2 line) {
  static final SlopeFreedom FULL = new SlopeFreedom(Symmetric2.isotropic(1), Vector2.ZERO);

  // In midpoint apertures: wide enough to see a sparse survey's next line, but not a line's bends.
  private static final double RANGE = 3;
  private static final int FEWEST = 8;
  // Midpoints that are this much narrower than they are long make a line.
  private static final double LINE = 0.25;
  // Midpoints that cover this little of the aperture make a point.
  private static final double POINT = 0.01;

  static SlopeFreedom of(NodeBatch.Member node, Sources sources) {
    List<Vector2> all =
        Arrays.stream(node.links().sources())
            .mapToObj(source -> sources.neighbourhood.step(source, node.position()))
            .toList();
    var near = all.stream().filter(m -> m.length() <= RANGE * sources.midpointRadius).toList();
    Symmetric2 spread = covariance(near.size() < FEWEST ? all : near);
    double mean = (spread.xx() + spread.yy()) / 2;
    double excess = Math.hypot((spread.xx() - spread.yy()) / 2, spread.xy());
    if (Math.sqrt(mean + excess) < POINT * sources.midpointRadius) {
      return new SlopeFreedom(Symmetric2.ZERO, Vector2.ZERO);
    }
    if (mean - excess >= LINE * LINE * (mean + excess)) {
      return FULL;
    }
    double angle = Math.atan2(2 * spread.xy(), spread.xx() - spread.yy()) / 2;
    Vector2 line = Vector2.towards(90 - Math.toDegrees(angle));
    return new SlopeFreedom(
        new Symmetric2(line.x() * line.x(), line.x() * line.y(), line.y() * line.y()), line);
  }

  private static Symmetric2 covariance(List<Vector2> points) {
    Vector2 centre = points.stream().reduce(Vector2.ZERO, Vector2::plus).times(1.0 / points.size());
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Vector2 point : points) {
      Vector2 d = point.minus(centre);
      xx += d.x() * d.x();
      xy += d.x() * d.y();
      yy += d.y() * d.y();
    }
    return new Symmetric2(xx / points.size(), xy / points.size(), yy / points.size());
  }
}
