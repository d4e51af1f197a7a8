package oct.stored;

import java.util.List;
import oct.predictor.Codec;
import oct.predictor.NodeStack;
import oct.survey.Reconstruction;

/**
 * A node's stack as it is stored.
 *
 * @param model the rows that its predictor's codec made; none if the node is dead
 */
public record StackRows(Reconstruction trace, List<float[]> model) {
  public static <M> StackRows of(NodeStack<M> stack, Codec<M> codec) {
    return new StackRows(stack.trace(), stack.model().map(codec::encode).orElse(List.of()));
  }
}
