package oct.method.events;

import static oct.kinematics.Traveltime.ACROSS;
import static oct.kinematics.Traveltime.CROSS;
import static oct.kinematics.Traveltime.CURVE_XX;
import static oct.kinematics.Traveltime.CURVE_XY;
import static oct.kinematics.Traveltime.CURVE_YY;
import static oct.kinematics.Traveltime.SLOPE_X;
import static oct.kinematics.Traveltime.SLOPE_Y;
import static oct.kinematics.Traveltime.SLOWNESS;
import static oct.method.events.SearchPlan.EVENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oct.kinematics.Traveltime;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * A head start for most nodes: the events of a neighbour that was searched from nothing, carried
 * along their surfaces.
 */
final class Seeds {
  /** The square of the farthest that events are carried, in reaches of a node. */
  private static final double NEAR = 0.85;

  /** The distance over which a slope is measured, in midpoint apertures. */
  private static final double STEP = 0.1;

  private final NodeFrame frame;
  private final TimeAxis working;
  private final float step;

  /** The node that is given the seeds, in its donor's frame. */
  private final Position there;

  /** The direction of its offset, in that frame. */
  private final Vector2 axis;

  private final float lower;

  private Seeds(EventPredictor predictor, NodeEvents donor, NodeFrame heir) {
    frame = NodeFrame.of(donor, predictor.searchReach(), predictor);
    lower = frame.lower(heir.depth);
    working = predictor.workingTimes();
    step = (float) (STEP * predictor.settings().searchApertures().smallest().midpoint());
    there = frame.local(heir.node);
    axis = frame.localSlope(heir.worldSlope(new Vector2(1, 0)));
  }

  /** For each node, the place in the list of its donor, which is its own if it starts afresh. */
  static int[] donors(Reach spread, List<Position> nodes) {
    List<Integer> pioneers = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nearest(spread, nodes, pioneers, i) == i) {
        pioneers.add(i);
      }
    }
    int[] donors = new int[nodes.size()];
    Arrays.setAll(donors, i -> nearest(spread, nodes, pioneers, i));
    return donors;
  }

  private static int nearest(Reach spread, List<Position> nodes, List<Integer> among, int to) {
    int nearest = to;
    double least = NEAR;
    for (int other : among) {
      double distance2 = spread.squaredShare(nodes.get(other), nodes.get(to));
      // The margin keeps rounding from choosing among the equal distances of a lattice.
      if (distance2 < least - 1e-6) {
        nearest = other;
        least = distance2;
      }
    }
    return nearest;
  }

  /** A donor's events, as they would pass another node. */
  static List<Layer> from(NodeEvents donor, NodeFrame heir, EventPredictor predictor) {
    Seeds seeds = new Seeds(predictor, donor, heir);
    return donor.tracks().stream().map(seeds::carry).filter(Layer::hasEvents).toList();
  }

  private Layer carry(Track track) {
    Layer theirs = Layer.of(track, frame, working);
    int windows = theirs.found.length;
    Layer ours = new Layer(windows);
    float[] misses = new float[windows];
    Arrays.fill(misses, 0.8f);
    float[] surface = new float[Traveltime.COEFFICIENTS];
    for (int j = 0; j < windows; j++) {
      if (theirs.found[j]) {
        frame.surface(theirs.event(j), theirs.time(j, working), surface);
        float place = (timeAt(surface, Vector2.ZERO) - Windows.time(0, working)) / Windows.HOP;
        for (int k = Math.max(0, (int) place); k < Math.min(windows, place + 1); k++) {
          if (Math.abs(k - place) < misses[k]) {
            misses[k] = Math.abs(k - place);
            float[] event = arriving(theirs.event(j), surface);
            event[SearchPlan.SEMBLANCE] = track.get(Attribute.SEMBLANCE)[j];
            System.arraycopy(event, 0, ours.events, k * EVENT, EVENT);
            ours.found[k] = true;
          }
        }
      }
    }
    return ours;
  }

  private float[] arriving(float[] theirs, float[] surface) {
    double[] slowness = turned(1, theirs[CROSS], 1 + theirs[ACROSS]);
    double[] curvature = turned(theirs[CURVE_XX], theirs[CURVE_XY], theirs[CURVE_YY]);
    float[] event = new float[EVENT];
    event[Traveltime.SIDE] = theirs[Traveltime.SIDE];
    event[SLOPE_X] = slope(surface, axis);
    event[SLOPE_Y] = slope(surface, axis.left());
    event[SLOWNESS] = (float) (theirs[SLOWNESS] * slowness[0]);
    event[CROSS] = (float) (slowness[1] / slowness[0]);
    event[ACROSS] = (float) (slowness[2] / slowness[0] - 1);
    for (int k = 0; k < curvature.length; k++) {
      event[CURVE_XX + k] = (float) (curvature[k] / slowness[0]);
    }
    return event;
  }

  /** A symmetric matrix's xx, xy and yy, from the donor's axes to the heir's. */
  private double[] turned(double xx, double xy, double yy) {
    Vector2 ofAxis = new Vector2(xx * axis.x() + xy * axis.y(), xy * axis.x() + yy * axis.y());
    return new double[] {ofAxis.dot(axis), ofAxis.dot(axis.left()), xx + yy - ofAxis.dot(axis)};
  }

  private float slope(float[] surface, Vector2 direction) {
    return (timeAt(surface, direction.times(step)) - timeAt(surface, direction.times(-step)))
        / (2 * step);
  }

  private float timeAt(float[] surface, Vector2 aside) {
    return Traveltime.timeAt(
        surface, new Position(there.midpoint().plus(aside), there.halfOffset()), lower);
  }
}
