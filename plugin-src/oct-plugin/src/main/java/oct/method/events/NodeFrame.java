package oct.method.events;

import oct.kinematics.Traveltime;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/** A node's own axes: the origin is its midpoint, and x runs along its offset. */
final class NodeFrame {
  /** Those of a position: two of its midpoint, and two of its half-offset. */
  static final int COORDINATES = 4;

  final Position node;
  final float halfOffset;

  /** How much deeper its receiver lies than its source. */
  final float depth;

  /** The slowness between the two, in working samples; 0 if depths play no part. */
  final float water;

  private final Vector2 axis;
  private final Reach scale;

  /** Amplitudes are polynomials of the position, which is measured in units of the scale. */
  NodeFrame(Position node, Reach scale) {
    this(node, scale, 0, 0);
  }

  NodeFrame(Position node, Reach scale, float depth, float water) {
    this.depth = depth;
    this.water = water;
    double length = node.halfOffset().length();
    this.node = node;
    this.halfOffset = (float) length;
    this.axis = length > 0 ? node.halfOffset().times(1 / length) : new Vector2(1, 0);
    this.scale = scale;
  }

  /** That of a node's stored events. */
  static NodeFrame of(NodeEvents events, Reach scale, EventPredictor predictor) {
    float depth =
        predictor.hasDepths() && !events.tracks().isEmpty()
            ? events.tracks().get(0).get(Attribute.DEPTH)[0]
            : 0;
    return new NodeFrame(events.position(), scale, depth, predictor.waterSlowness());
  }

  NodeFrame atDepth(float other) {
    return new NodeFrame(node, scale, other, water);
  }

  /** How much lower than its own lies the deeper station of a trace with that depth. */
  float lower(float ofTrace) {
    return water == 0 ? 0 : Math.copySign(1, depth) * (ofTrace - depth);
  }

  /** Writes the coefficients of the event that passes it at that time. */
  void surface(float[] event, float time, float[] to) {
    Traveltime.through(event, time, halfOffset, depth, water, to);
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
