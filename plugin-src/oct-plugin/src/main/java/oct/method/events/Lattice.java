package oct.method.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oct.predictor.Places;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Where the nodes lie. The targets' extent is cut into equal cells, and each cell that holds
 * targets has a node in their middle. So the nodes follow a crooked line or a single azimuth, and
 * their number follows the area rather than the targets.
 */
final class Lattice {
  /** The spacing of nodes, as a share of their reach. */
  private static final double SPACING = 0.63;

  /** Closer nodes gain half a dB. A line has so few that it can afford them. */
  private static final double SPACING_ON_A_LINE = 0.42;

  private final EventPredictor predictor;
  private final Vector2 origin;
  private final Vector2 along;
  private final Vector2 forward;

  private Lattice(EventPredictor predictor, Places targets) {
    this.predictor = predictor;
    Extent all = new Extent();
    targets.forEach(at -> all.include(coordinates(at.midpoint(), at.halfOffset())));
    origin = new Vector2(all.middle(0), all.middle(1));
    along = Direction.ofNarrowestBox(targets, at -> at.midpoint().minus(origin));
    forward = Direction.ofNarrowestBox(targets, Position::halfOffset);
  }

  /** The nodes that serve the targets, whatever their order. */
  static List<Position> nodes(EventPredictor predictor, Places targets) {
    return new Lattice(predictor, targets).nodes(targets);
  }

  private List<Position> nodes(Places targets) {
    Extent whole = new Extent();
    targets.forEach(at -> whole.include(local(at)));
    boolean line =
        whole.span(1) < SPACING_ON_A_LINE * reach(1)
            && whole.span(3) < SPACING_ON_A_LINE * reach(3);
    double spacing = line ? SPACING_ON_A_LINE : SPACING;
    Map<long[], Extent> cells = new TreeMap<>(Arrays::compare);
    targets.forEach(
        at -> {
          double[] local = local(at);
          cells.computeIfAbsent(cell(local, whole, spacing), unused -> new Extent()).include(local);
        });
    List<Position> nodes = new ArrayList<>();
    for (Extent cell : cells.values()) {
      nodes.add(
          new Position(
              origin.plus(along.times(cell.middle(0))).plus(along.left().times(cell.middle(1))),
              forward.times(cell.middle(2)).plus(forward.left().times(cell.middle(3)))));
    }
    return nodes;
  }

  private long[] cell(double[] local, Extent whole, double spacing) {
    long[] cell = new long[local.length];
    for (int axis = 0; axis < cell.length; axis++) {
      double span = whole.span(axis);
      double cells = Math.ceil(span / (spacing * reach(axis)) - 0.01);
      // The nudge keeps a plane of a regular grid whole, where it lies between two cells.
      double index = cells > 1 ? (local[axis] - whole.low[axis]) / span * cells + 1e-4 : 0;
      cell[axis] = (long) Math.min(index, Math.max(0, cells - 1));
    }
    return cell;
  }

  private double reach(int axis) {
    return axis < 2 ? predictor.spreadReach().midpoint() : predictor.spreadReach().halfOffset();
  }

  private double[] local(Position at) {
    Vector2 h = at.halfOffset();
    boolean mirror = predictor.settings().reciprocity() && h.dot(forward) < -1e-6 * h.length();
    return coordinates(
        at.midpoint().minus(origin).along(along), h.times(mirror ? -1 : 1).along(forward));
  }

  private static double[] coordinates(Vector2 midpoint, Vector2 halfOffset) {
    return new double[] {midpoint.x(), midpoint.y(), halfOffset.x(), halfOffset.y()};
  }

  private static final class Extent {
    final double[] low = new double[4];
    final double[] high = new double[4];

    Extent() {
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    void include(double[] point) {
      for (int axis = 0; axis < point.length; axis++) {
        low[axis] = Math.min(low[axis], point[axis]);
        high[axis] = Math.max(high[axis], point[axis]);
      }
    }

    double span(int axis) {
      return high[axis] - low[axis];
    }

    double middle(int axis) {
      return (low[axis] + high[axis]) / 2;
    }
  }
}
