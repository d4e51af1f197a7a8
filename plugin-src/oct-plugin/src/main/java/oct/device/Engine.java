package oct.device;

import java.util.List;
import oct.predictor.Gather;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.Position;
import oct.survey.Reconstruction;

/**
 * The three steps of the method on one tile, on all the threads or compute units that it was given.
 * Results follow the order of their arguments and depend on nothing but the arguments. Callers on
 * several threads share it.
 */
public interface Engine extends AutoCloseable {
  /** The engine and its device, for the user. */
  String description();

  /** The processor threads that it may use. */
  int threads();

  /** Finds the events at each node, from the traces within the method's search reach. */
  List<NodeEvents> estimate(Method method, Gather traces, List<Node> nodes);

  /** Sums the traces within the method's stack reach along each node's events. */
  List<NodeStack> stack(Method method, Gather traces, List<NodeEvents> events);

  /** Carries the stacks within the method's spread reach to each target. */
  List<Reconstruction> spread(Method method, List<NodeStack> stacks, List<Position> targets);

  @Override
  void close();
}
