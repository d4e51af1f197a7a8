package oct.device;

import oct.Threads;

/** The tuned engine: the host lays the data out, and the rest runs on an OpenCL device. */
public final class OpenClEngine extends Engine {

  private final Session session;

  /** A driver's own exit handlers crash the process if it is still compiling or computing. */
  private final Thread atExit = new Thread(() -> Threads.patiently(this::release), "oct-device");

  public OpenClEngine(Device device, Shape shape, int threads) {
    this(device, shape, threads, Meter.NONE);
  }

  public OpenClEngine(Device device, Shape shape, int threads, Meter meter) {
    super(threads);
    session = new Session(device, shape, threads, meter);
    Threads.atExit(atExit);
  }

  @Override
  public String description() {
    return session.description();
  }

  @Override
  <K> K make(Twins<K> twins) {
    return twins.inOpenCl(session, workers);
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

  @Override
  public boolean isWide() {
    return session.isWide();
  }
}
