package oct.predictor;

import java.util.List;
import oct.device.Engine;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/**
 * The last two steps of a {@link Predictor}. One that has no search of its own works at another's
 * nodes, and is {@linkplain Blend blended} with it.
 *
 * @param <M> the model of one node
 */
public interface Stacker<M> {
  /** The times of input, stacked and output traces. */
  TimeAxis time();

  /** All that it was made from besides those. {@link Binding} stores it. */
  Record settings();

  /** How far from a node the stack reads traces. */
  Reach stackReach();

  /** Fits each node's model to the traces, along its events. */
  List<NodeStack<M>> stack(Engine engine, Gather traces, List<NodeEvents> events);

  /** The same for several parts, which a method may work together to fill its engine. */
  default List<List<NodeStack<M>>> stack(Engine engine, List<Part<NodeEvents>> parts) {
    return parts.stream().map(part -> stack(engine, part.traces(), part.nodes())).toList();
  }

  /** Predicts each target from the models in its reach. */
  List<Reconstruction> spread(Engine engine, List<M> models, List<Position> targets);

  /**
   * The same, for targets whose receivers lie so much deeper than their sources. Most methods know
   * one datum only.
   */
  default List<Reconstruction> spread(
      Engine engine, List<M> models, List<Position> targets, float[] depths) {
    return spread(engine, models, targets);
  }

  Codec<M> codec();

  /** How much a node has to say at a position, from 0 to 1. */
  double nearness(Position node, Position at);
}
