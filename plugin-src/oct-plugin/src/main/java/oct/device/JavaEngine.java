package oct.device;

import oct.method.events.EventSteps;
import oct.method.events.JavaEventKernels;
import oct.method.paper.JavaPaperKernels;
import oct.method.paper.PaperSteps;

/** The engine that needs nothing but a JVM. Its loops are the twins of the OpenCL kernels. */
public final class JavaEngine extends Dispatcher {
  private final Workers workers;
  private final Loops loops;
  private final PaperSteps paper;
  private final EventSteps lattice;

  public JavaEngine(int threads) {
    this(threads, Loops.fastest());
  }

  public JavaEngine(int threads, Loops loops) {
    this.loops = loops;
    workers = new Workers(threads);
    paper = new PaperSteps(new JavaPaperKernels(workers, loops), workers);
    lattice = new EventSteps(() -> new JavaEventKernels(loops), workers.threads(), workers);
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
  public int threads() {
    return workers.threads();
  }

  @Override
  protected PaperSteps paper() {
    return paper;
  }

  @Override
  protected EventSteps lattice() {
    return lattice;
  }

  @Override
  public void close() {
    workers.close();
  }
}
