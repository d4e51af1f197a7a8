package oct.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.modules.Workspace;
import oct.modules.Workspace.Part;
import org.jspecify.annotations.Nullable;

/** Runs flows for a command, with progress, a closing summary, and a clean stop on a signal. */
final class Job implements FlowListener, AutoCloseable {
  /** How long a flow may take to answer an interrupt before its modules are closed under it. */
  private static final int PATIENCE_SECONDS = 3;

  private final JobOptions options;
  private final Progress progress = Progress.on(System.err);
  private final ProgressRecords records =
      new ProgressRecords(System.err, () -> System.nanoTime() / 1e9);
  private final Set<Map.Entry<String, String>> summary = new LinkedHashSet<>();
  private final Scratch scratch = new Scratch();
  private final Thread worker = Thread.currentThread();
  private final Thread onSignal = new Thread(this::stop, "stop");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long start = System.nanoTime();
  private volatile FlowRunner runner = new FlowRunner(this);
  private volatile @Nullable Work work;
  private @Nullable Forecast forecast;
  private volatile boolean complete;
  private boolean succeeded;
  private volatile String advice = "";

  Job() {
    this(new JobOptions());
  }

  Job(JobOptions options) {
    this.options = options;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Runs one flow and prints its summary. */
  static void run(Flow flow, PrintWriter out) {
    run(flow, new JobOptions(), out);
  }

  static void run(Flow flow, JobOptions options, PrintWriter out) {
    try (Job job = new Job(options)) {
      job.run(List.of(flow));
      job.printSummary(out);
    }
  }

  /** A place for the parameters of an output, which goes when the job is complete and closed. */
  static Path parametersFor(Path output) {
    return WorkFolder.of(output).resolve("parameters.js");
  }

  /** Claims and checks all the flows, and then runs them in turn. */
  void run(List<Flow> flows) {
    claim(flows, options.start());
    run(flows, Part.WHOLE);
  }

  /** Locks the outputs of the flows until the job is closed, and takes up their finished work. */
  Work claim(List<Flow> flows, Work.Start start) {
    endWork();
    complete = false;
    Work claimed = new Work(flows, start);
    work = claimed;
    forecast = new Forecast(flows, options.scratch, claimed.folder());
    return claimed;
  }

  /** Runs flows within what was claimed. */
  void run(List<Flow> flows, Part part) {
    Work claimed = Objects.requireNonNull(work);
    if (flows.size() > 1) {
      check(flows);
    }
    if (part != Part.PREPARED) {
      Path spool = part == Part.WHOLE ? options.scratch : claimed.folder().orElseThrow();
      Objects.requireNonNull(forecast).requireRoomFor(flows.get(0).steps().get(0), spool);
    }
    Workspace workspace = workspace(part);
    runner = new FlowRunner(this, (spec, module) -> workspace.equip(module));
    try {
      for (Flow flow : flows) {
        runner.run(claimed.replacingItsOwn(flow));
        claimed.wrote(flow);
      }
      complete = part != Part.PREPARATION;
    } finally {
      progress.close();
    }
  }

  Workspace workspace(Part part) {
    return Objects.requireNonNull(work)
        .workspace(
            options.scratch,
            part,
            sizes -> {
              progress.close();
              Objects.requireNonNull(forecast).hear(sizes);
            });
  }

  void check(List<Flow> flows) {
    Work claimed = work;
    runner.check(claimed == null ? flows : flows.stream().map(claimed::replacingItsOwn).toList());
    summary.clear();
  }

  /** Folders that last as long as the job. */
  Scratch scratch() {
    return scratch;
  }

  @Override
  public void progress(String stage, long done, long total) {
    if (ProgressRecords.areWanted()) {
      records.show(stage, done, total);
    } else {
      progress.show(stage, done, total);
    }
  }

  @Override
  public synchronized void report(String label, String value) {
    // The temporary files mean nothing to the user.
    Optional<Path> folder = Optional.ofNullable(work).flatMap(Work::folder);
    if (!scratch.isNamedIn(value) && folder.filter(own -> value.contains(own + "/")).isEmpty()) {
      summary.add(Map.entry(label, value));
    }
  }

  synchronized void printSummary(PrintWriter out) {
    succeeded = true;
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
      endWork();
      scratch.close();
    } finally {
      closed.countDown();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      awaitExit();
    }
    if (!succeeded && !advice.isEmpty()) {
      System.err.println("note: " + advice);
    }
  }

  private void endWork() {
    Work claimed = work;
    if (claimed != null && claimed.end(complete)) {
      advice =
          "The finished tiles are kept in "
              + claimed.folder().map(Path::toString).orElse("the work folder")
              + ". Run the same command with --resume to carry on.";
    }
  }

  private void stop() {
    worker.interrupt();
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        // The output is closed first. A device that hangs must not hold up the end.
        Thread closer = new Thread(runner::closeModules, "close");
        closer.start();
        closer.join(TimeUnit.SECONDS.toMillis(1));
        endWork();
        scratch.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    progress.close();
    String state =
        complete
            ? "The output is complete."
            : "No tile was finished, so --resume would start afresh.";
    System.err.println("oct: stopped. " + (advice.isEmpty() ? state : advice));
  }

  /** Leaves the last word, and the exit code, to the signal. */
  private static void awaitExit() {
    new Semaphore(0).acquireUninterruptibly();
  }
}
