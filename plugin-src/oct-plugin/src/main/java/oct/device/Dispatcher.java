package oct.device;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import oct.method.events.EventSteps;
import oct.method.events.LatticeMethod;
import oct.method.paper.PaperMethod;
import oct.method.paper.PaperSteps;
import oct.predictor.Gather;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.Position;
import oct.survey.Reconstruction;
import org.jocl.CLException;

/** What both engines do alike: each hands a tile to the steps of its method. */
public abstract class Dispatcher implements Engine {
  private final ReadWriteLock steps = new ReentrantReadWriteLock();
  private boolean ended;

  protected abstract PaperSteps paper();

  protected abstract EventSteps lattice();

  @Override
  public final List<NodeEvents> estimate(Method method, Gather traces, List<Node> nodes) {
    return guarded(
        () ->
            method instanceof LatticeMethod own
                ? lattice().estimate(own, traces, nodes)
                : paper().estimate((PaperMethod) method, traces, nodes));
  }

  @Override
  public final List<NodeStack> stack(Method method, Gather traces, List<NodeEvents> events) {
    return guarded(
        () ->
            method instanceof LatticeMethod own
                ? lattice().stack(own, traces, events)
                : paper().stack((PaperMethod) method, traces, events));
  }

  @Override
  public final List<Reconstruction> spread(
      Method method, List<NodeStack> stacks, List<Position> targets) {
    return guarded(
        () ->
            method instanceof LatticeMethod own
                ? lattice().spread(own, stacks, targets)
                : paper().spread((PaperMethod) method, stacks, targets));
  }

  /** Waits for the steps that other threads are in, and cancels all later ones. */
  protected final void endSteps() {
    steps.writeLock().lock();
    try {
      ended = true;
    } finally {
      steps.writeLock().unlock();
    }
  }

  private <R> R guarded(Supplier<R> step) {
    steps.readLock().lock();
    try {
      if (ended) {
        throw new CancellationException("the engine is closed");
      }
      return step.get();
    } catch (CLException e) {
      throw new DeviceFault(description(), e);
    } finally {
      steps.readLock().unlock();
    }
  }
}
