package oct.engine.java;

import java.util.List;
import oct.engine.Engine;
import oct.engine.Gather;
import oct.engine.Method;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.engine.NodeStack;
import oct.engine.PaperMethod;
import oct.engine.Reconstruction;
import oct.engine.Workers;
import oct.engine.paper.PaperSteps;
import oct.survey.Position;

/** The engine that needs nothing but a JVM. Its loops are the twins of the OpenCL kernels. */
public final class JavaEngine implements Engine {
  private final Workers workers;
  private final Loops loops;
  private final PaperSteps paper;

  public JavaEngine(int threads) {
    this(threads, Loops.fastest());
  }

  public JavaEngine(int threads, Loops loops) {
    this.loops = loops;
    workers = new Workers(threads);
    paper = new PaperSteps(new JavaPaperKernels(workers, loops), workers);
  }

  @Override
  public String description() {
    int threads = workers.threads();
    return "java: "
        + loops.description()
        + ", "
        + threads
        + (threads == 1 ? " thread" : " threads");
  }

  @Override
  public List<NodeEvents> estimate(Method method, Gather traces, List<Node> nodes) {
    return paper.estimate((PaperMethod) method, traces, nodes);
  }

  @Override
  public List<NodeStack> stack(Method method, Gather traces, List<NodeEvents> events) {
    return paper.stack((PaperMethod) method, traces, events);
  }

  @Override
  public List<Reconstruction> spread(
      Method method, List<NodeStack> stacks, List<Position> targets) {
    return paper.spread((PaperMethod) method, stacks, targets);
  }

  @Override
  public void close() {
    workers.close();
  }
}
