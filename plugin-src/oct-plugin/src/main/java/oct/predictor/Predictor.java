package oct.predictor;

import java.util.List;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * One way to predict traces, with nothing left to choose. It works at nodes of its own, in three
 * steps. Their results follow the order of their arguments, and a node's or a target's does not
 * depend on which others come with it, nor on traces beyond its reach.
 *
 * @param <M> the model of one node
 */
public interface Predictor<M> extends Stacker<M> {

  TrackLayout tracks();

  /** How far from a node the search reads traces. */
  Reach searchReach();

  /** How far from a target a node can contribute. */
  Reach spreadReach();

  /** Whether it has fewer nodes than targets. If not, each target is a node. */
  boolean isCoarse();

  /** The nodes that serve the targets, whatever their order. */
  List<Position> nodes(Places targets);

  /** For each of some neighbouring nodes, the index of the one that leads its block. */
  default int[] leaders(List<Position> nodes) {
    return IntStream.range(0, nodes.size()).toArray();
  }

  @Override
  default double nearness(Position node, Position at) {
    return spreadReach().joins(node, at) ? 1 : 0;
  }

  /** Finds the events at the nodes of some whole blocks. */
  List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes);

  /** All that its search depends on. Two that are equal in this find the same events. */
  default Record searchSettings() {
    return settings();
  }

  /** The same for several parts, which a method may work together to fill its engine. */
  default List<List<NodeEvents>> estimate(Engine engine, List<Part<Node>> parts) {
    return parts.stream().map(part -> estimate(engine, part.traces(), part.nodes())).toList();
  }

  /** Itself, with what the Stack module's parameters override. Its nodes stay where they are. */
  Predictor<?> forStack(Parameters given);

  /** Itself, with what the Spread module's parameters override. */
  Predictor<?> forSpread(Parameters given);
}
