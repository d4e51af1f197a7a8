package oct.engine.opencl;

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

/** The tuned engine: the host lays the data out, and the rest runs on an OpenCL device. */
public final class OpenClEngine implements Engine {
  private final Session session;
  private final Workers workers;
  private final PaperSteps paper;

  public OpenClEngine(Device device, Shape shape, int threads) {
    session = new Session(device, shape, threads);
    workers = new Workers(threads);
    paper = new PaperSteps(new OpenClPaperKernels(session), workers);
  }

  @Override
  public String description() {
    return session.description();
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
    session.close();
  }
}
