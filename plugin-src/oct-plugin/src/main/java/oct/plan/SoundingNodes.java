package oct.plan;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import oct.predictor.Predictor;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * The nodes at which the surface is measured: among the recorded traces, and hardly overlapping.
 */
final class SoundingNodes {
  /** A node is left out if another has more than this to say at its place. */
  private static final double OVERLAP = 0.03;

  /** In the nodes' reaches. */
  private static final double MARGIN = 3;

  private static final double ANY_OFFSET = 1e9;

  private SoundingNodes() {}

  /**
   * Those near the targets. A thorough fit takes every offset too, and a margin, so that each
   * station is seen from all sides.
   */
  static Spool of(
      Predictor<?> predictor, Spool recorded, Spool targets, boolean isThorough, Scratch scratch) {
    Reach reach = predictor.spreadReach();
    double west = recorded.corner().x();
    List<Position> all =
        predictor
            .nodes(visitor -> recorded.forEach(trace -> visitor.accept(trace.position())))
            .stream()
            .filter(
                node ->
                    targets.hasAnyNear(
                        node,
                        isThorough ? new Reach(MARGIN * reach.midpoint(), ANY_OFFSET) : reach))

            // In strips, so that only the latest nodes can overlap the next. Off the middle, as
            // nodes may lie there.
            .sorted(
                Comparator.comparingLong(
                    node -> Math.round((node.midpoint().x() - west) / reach.midpoint() + 0.063)))
            .toList();
    Deque<Position> recent = new ArrayDeque<>();
    Spool nodes = new Spool(scratch);
    for (Position node : all) {
      while (!recent.isEmpty()
          && node.midpoint().x() - recent.getFirst().midpoint().x() > 2 * reach.midpoint()) {
        recent.removeFirst();
      }
      if (recent.stream().allMatch(other -> predictor.nearness(other, node) <= OVERLAP)) {
        recent.addLast(node);
        nodes.add(node, nodes.size(), ByteBuffer.allocate(0));
      }
    }
    return nodes;
  }
}
