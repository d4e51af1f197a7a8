package oct.predictor;

import java.util.List;
import oct.survey.Reconstruction;

/**
 * The sums at one node.
 *
 * @param finished the trace at the node itself
 * @param details what else spreading needs, in the method's own rows, each as long as a trace
 */
public record NodeStack(NodeEvents events, Reconstruction finished, List<float[]> details) {}
