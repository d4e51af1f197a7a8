package oct.method.events;

import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/** A node's own axes: the origin is its midpoint, and x runs along its offset. */
final class NodeFrame {
  /** Those of a position: two of its midpoint, and two of its half-offset. */
  static final int COORDINATES = 4;

  final Position node;
  final float halfOffset;
  private final Vector2 axis;
  private final Reach scale;

  /** Amplitudes are polynomials of the position, which is measured in units of the scale. */
  NodeFrame(Position node, Reach scale) {
    double length = node.halfOffset().length();
    this.node = node;
    this.halfOffset = (float) length;
    this.axis = length > 0 ? node.halfOffset().times(1 / length) : new Vector2(1, 0);
    this.scale = scale;
  }

  Position local(Position world) {
    return new Position(point(world.midpoint()), world.halfOffset().along(axis));
  }

  Vector2 point(Vector2 world) {
    return world.minus(node.midpoint()).along(axis);
  }

  Vector2 localSlope(Vector2 world) {
    return world.along(axis);
  }

  Vector2 worldSlope(Vector2 local) {
    return axis.times(local.x()).plus(axis.left().times(local.y()));
  }

  /** A local position's coordinates, from the node and in units of the scale. */
  double[] scaled(Position local) {
    return new double[] {
      local.midpoint().x() / scale.midpoint(),
      local.midpoint().y() / scale.midpoint(),
      (local.halfOffset().x() - halfOffset) / scale.halfOffset(),
      local.halfOffset().y() / scale.halfOffset()
    };
  }

  /** Writes the monomials of scaled coordinates up to the second order, each times a gain. */
  static void monomials(double[] x, double gain, float[] to, int at) {
    int next = at;
    to[next++] = (float) gain;
    for (double first : x) {
      to[next++] = (float) (gain * first);
    }
    for (int i = 0; i < x.length; i++) {
      for (int j = i; j < x.length; j++) {
        to[next++] = (float) (gain * x[i] * x[j]);
      }
    }
  }
}
