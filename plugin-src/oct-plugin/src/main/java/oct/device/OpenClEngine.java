package oct.device;

import oct.Threads;
import oct.method.events.EventSteps;
import oct.method.events.OpenClEventKernels;
import oct.method.paper.OpenClPaperKernels;
import oct.method.paper.PaperSteps;

/** The tuned engine: the host lays the data out, and the rest runs on an OpenCL device. */
public final class OpenClEngine extends Dispatcher {
  /** Enough to keep a large device busy while some of them wait for the host. */
  private static final int GPU_QUEUES = 16;

  private final Session session;
  private final Workers workers;
  private final PaperSteps paper;
  private final EventSteps lattice;

  /** A driver's own exit handlers crash the process if it is still compiling or computing. */
  private final Thread atExit = new Thread(() -> Threads.patiently(this::release), "oct-device");

  public OpenClEngine(Device device, Shape shape, int threads) {
    session = new Session(device, shape, threads);
    workers = new Workers(threads);
    paper = new PaperSteps(new OpenClPaperKernels(session), workers);
    lattice =
        new EventSteps(
            () -> new OpenClEventKernels(session.beside()),
            Math.min(device.isCpu() ? session.computeUnits() : GPU_QUEUES, threads),
            workers);
    Threads.atExit(atExit);
  }

  @Override
  public String description() {
    return session.description();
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

  /** Any thread may call it at any time, since nothing is released under a running one. */
  @Override
  public void close() {
    Threads.patiently(
        () -> {
          release();
          Threads.notAtExit(atExit);
        });
  }

  private synchronized void release() {
    workers.close();
    workers.awaitEnd();
    endSteps();
    session.close();
  }
}
