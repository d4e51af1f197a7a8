package oct.predictor;

import java.util.Optional;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/**
 * What the stack leaves at one node.
 *
 * @param trace the trace at the node itself
 * @param model what spreading needs; none if the node is dead
 */
public record NodeStack<M>(Reconstruction trace, Optional<M> model) {
  public static <M> NodeStack<M> dead(TimeAxis time) {
    return new NodeStack<>(Reconstruction.dead(time.count()), Optional.empty());
  }
}
