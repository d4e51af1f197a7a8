package oct.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;

/** Runs flows for a command, with progress, a closing summary, and a clean stop on a signal. */
final class Job implements FlowListener, AutoCloseable {
  /** How long a flow may take to answer an interrupt before its modules are closed under it. */
  private static final int PATIENCE_SECONDS = 3;

  private final FlowRunner runner = new FlowRunner(this);
  private final Progress progress = Progress.on(System.err);
  private final Set<Map.Entry<String, String>> summary = new LinkedHashSet<>();
  private final Scratch scratch = new Scratch();
  private final Thread worker = Thread.currentThread();
  private final Thread onSignal = new Thread(this::stop, "stop");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long start = System.nanoTime();

  Job() {
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Runs one flow and prints its summary. */
  static void run(Flow flow, PrintWriter out) {
    try (Job job = new Job()) {
      job.run(List.of(flow));
      job.printSummary(out);
    }
  }

  /** Checks all the flows, and then runs them in turn. */
  void run(List<Flow> flows) {
    if (flows.size() > 1) {
      check(flows);
    }
    try {
      flows.forEach(runner::run);
    } finally {
      progress.close();
    }
  }

  void check(List<Flow> flows) {
    runner.check(flows);
    summary.clear();
  }

  /** Folders that last as long as the job. */
  Scratch scratch() {
    return scratch;
  }

  @Override
  public void progress(String stage, long done, long total) {
    progress.show(stage, done, total);
  }

  @Override
  public synchronized void report(String label, String value) {
    // The temporary files mean nothing to the user.
    if (!scratch.isNamedIn(value)) {
      summary.add(Map.entry(label, value));
    }
  }

  synchronized void printSummary(PrintWriter out) {
    report("Time", Progress.clock((System.nanoTime() - start) / 1e9));
    int width = summary.stream().mapToInt(line -> line.getKey().length()).max().orElse(0);
    for (Map.Entry<String, String> line : summary) {
      out.println(line.getKey() + " ".repeat(width + 2 - line.getKey().length()) + line.getValue());
    }
    out.flush();
  }

  @Override
  public void close() {
    try {
      progress.close();
      scratch.close();
    } finally {
      closed.countDown();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      awaitExit();
    }
  }

  private void stop() {
    worker.interrupt();
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        try (scratch) {
          runner.closeModules();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    progress.close();
    System.err.println("oct: stopped. The unfinished output was removed.");
  }

  /** Leaves the last word, and the exit code, to the signal. */
  private static void awaitExit() {
    new Semaphore(0).acquireUninterruptibly();
  }
}
