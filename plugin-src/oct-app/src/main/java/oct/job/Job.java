package oct.job;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.Threads;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.dataset.storage.Staging;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.Host;
import oct.flow.Parameters;
import oct.flow.Step;
import oct.plan.Handover;
import oct.plan.Plan;
import oct.plan.Workspace;
import oct.plan.Workspace.Part;
import oct.spool.Scratch;
import oct.targets.Acquisition;
import oct.targets.HeaderIndex;
import org.jspecify.annotations.Nullable;

/** Runs flows for a command, with progress, a closing summary, and a clean stop on a signal. */
public final class Job implements FlowListener, AutoCloseable {
  /** How long a flow may take to answer an interrupt before its modules are closed under it. */
  private static final int PATIENCE_SECONDS = 3;

  private final Path scratch;
  private final Progress progress = Progress.on(System.err);
  private final ProgressRecords records =
      new ProgressRecords(System.err, () -> System.nanoTime() / 1e9);
  private final Set<Map.Entry<String, String>> summary = new LinkedHashSet<>();
  private boolean reuses;
  private final Inputs inputs = new Inputs();
  private final Thread worker = Thread.currentThread();
  private final Thread onSignal = new Thread(this::stop, "stop");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long since = System.nanoTime();
  private Optional<Host> host = Optional.empty();
  private volatile FlowRunner runner = new FlowRunner(this);
  private volatile @Nullable Work work;
  private volatile @Nullable Path temporary;
  private @Nullable Forecast forecast;
  private volatile boolean complete;
  private volatile boolean succeeded;
  private volatile boolean stopped;
  private volatile String advice = "";

  public Job() {
    this(Scratch.usualFolder());
  }

  /** A job that keeps its temporary files in that folder. */
  public Job(Path scratch) {
    this.scratch = scratch;
    Threads.atExit(onSignal);
  }

  /** Has its flows run in a JavaSeis host, if there is one. */
  public Job in(Optional<Host> other) {
    host = other;
    runner.in(other);
    return this;
  }

  /** Has it leave out the first flows whose outputs are up to date, and note those that it runs. */
  public Job reusing(boolean wanted) {
    reuses = wanted;
    return this;
  }

  /** A place for the parameters of an output, which goes when the job is complete and closed. */
  public Path parametersFor(Path output) {
    Path folder = Pipe.isNamedBy(output) ? temporaryFolder() : WorkFolder.of(output);
    return folder.resolve("parameters.js");
  }

  /** A folder that lasts as long as the job. */
  public Path temporaryFolder() {
    Path folder = temporary;
    if (folder == null) {
      try {
        folder = Files.createTempDirectory(scratch, ".oct-scratch-");
      } catch (IOException e) {
        throw Faults.writing(scratch, e);
      }
      temporary = folder;
    }
    return folder;
  }

  /** Claims and checks all the flows, and then runs them in turn. */
  public void run(List<Flow> flows, Start start) {
    claim(flows, start);
    run(outdated(flows), Part.WHOLE);
  }

  private List<Flow> outdated(List<Flow> flows) {
    int current = reuses ? Reuse.count(flows, Path.of("")) : 0;
    flows.stream()
        .limit(current)
        .forEach(
            flow ->
                report("Reused", flow.output() + ", since nothing that it depends on has changed"));
    return flows.subList(current, flows.size());
  }

  /** Locks the outputs until the job is closed, and takes up their finished work. Call it once. */
  Work claim(List<Flow> flows, Start start) {
    Work claimed = new Work(flows, start);
    work = claimed;
    forecast = new Forecast(flows, scratch, claimed.folder());
    return claimed;
  }

  /** Runs flows within what was claimed. */
  void run(List<Flow> flows, Part part) {
    run(flows, workspace(part));
    complete = true;
  }

  /** The same, up to a pass that a cluster's tasks are to do. */
  void runUntil(Plan.Step pass, List<Flow> flows, Part part) {
    try {
      run(flows, workspace(part).handingOver(pass));
    } catch (Handover.Made asPlanned) {
      Objects.requireNonNull(work).accept();
    }
  }

  private void run(List<Flow> flows, Workspace workspace) {
    Part part = workspace.part();
    Work claimed = Objects.requireNonNull(work);
    inputs.note(flows);
    if (flows.size() > 1) {
      check(flows, input -> Optional.empty());
    }
    if (part != Part.PREPARED) {
      Path spool = part == Part.WHOLE ? scratch : claimed.folder().orElseThrow();
      Objects.requireNonNull(forecast).requireRoomFor(flows.get(0).steps().get(0), spool);
    }
    runner = new FlowRunner(this, (spec, module) -> workspace.equip(module)).in(host);
    try {
      for (Flow flow : flows) {
        run(claimed.ownOutputs().replacedBy(flow));
        claimed.ownOutputs().add(flow);
        inputs.renewAfter(flow);
        if (reuses && !flow.equals(flows.get(flows.size() - 1))) {
          Reuse.note(flow);
          workspace.discardFinished();
        }
      }
      claimed.accept();

    } finally {
      progress.close();
    }
  }

  private void run(Flow flow) {
    inputs.requireUnchanged(flow.reads());
    try {
      runner.run(flow);
    } catch (RuntimeException fault) {
      // A file that changes under its reader looks damaged.
      inputs.requireUnchanged(flow.reads());
      throw fault;
    }
  }

  @Override
  public void hasRead(Step step) {
    inputs.requireUnchanged(step.reads().stream());
  }

  /** Refuses to go on with one of the flows' inputs if it has changed since they read it. */
  public void requireUnchanged(Path input) {
    inputs.requireUnchanged(Stream.of(input));
  }

  Workspace workspace(Part part) {
    Work claimed = Objects.requireNonNull(work);
    return claimed
        .workspace(
            scratch,
            part,
            sizes -> {
              progress.close();
              Objects.requireNonNull(forecast).hear(sizes);
            })
        .onLiveTile(claimed::accept);
  }

  /** Checks the flows, and reads no traces. */
  public void check(List<Flow> flows) {
    check(flows, input -> Optional.empty());
  }

  /** Checks the flows against the headers of their input too. */
  public void checkWithHeaders(List<Flow> flows) {
    try (Scratch room = new Scratch(scratch, scratch)) {
      check(
          outdated(flows),
          input -> {
            try (DatasetReader reader = Reading.openQuietly(input, "file")) {
              return Optional.of(HeaderIndex.of(input, reader, room));
            }
          });
    }
  }

  private void check(List<Flow> flows, Function<Parameters, Optional<Acquisition>> surveys) {
    Work claimed = work;
    List<Flow> allowed =
        claimed == null ? flows : flows.stream().map(claimed.ownOutputs()::replacedBy).toList();
    Set<Map.Entry<String, String>> before = new LinkedHashSet<>(summary);
    runner.check(allowed);
    summary.retainAll(before);
    try (Scratch room = new Scratch(scratch, scratch)) {
      Rehearsal.of(allowed, surveys, room)
          .ifPresent(
              fault -> {
                throw new BadInputException(fault.message());
              });
    }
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
    if (Stream.of(Optional.ofNullable(work).flatMap(Work::folder), Optional.ofNullable(temporary))
        .flatMap(Optional::stream)
        .noneMatch(folder -> value.contains(folder + "/"))) {
      summary.add(Map.entry(label, value));
    }
  }

  @Override
  public synchronized void revise(String label, String value) {
    summary.stream()
        .filter(line -> line.getKey().equals(label))
        .reduce((earlier, later) -> later)
        .ifPresent(summary::remove);
    report(label, value);
  }

  /** Prints what was reported. It marks the job as a success. */
  public synchronized void printSummary(PrintWriter out) {
    succeeded = true;
    report("Time", Progress.clock((System.nanoTime() - since) / 1e9));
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
      cleanUp();
    } finally {
      closed.countDown();
    }
    if (!Threads.notAtExit(onSignal)) {
      Threads.awaitExit();
    }
    if (!succeeded && !advice.isEmpty()) {
      System.err.println("note: " + advice);
    }
  }

  private void cleanUp() {
    Optional.ofNullable(temporary).ifPresent(Staging::remove);
    Work claimed = work;
    if (claimed != null) {
      // The report is part of the job, and needs the parameters that go with the work folder.
      claimed.end(complete && succeeded, stopped).ifPresent(words -> advice = words);
    }
  }

  private void stop() {
    stopped = true;
    worker.interrupt();
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        // The output is closed first. An engine holds the exit itself, while it must.
        Thread closer = new Thread(runner::closeModules, "close");
        closer.start();
        closer.join(TimeUnit.SECONDS.toMillis(1));
        cleanUp();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    progress.close();
    System.err.println(("oct: stopped. " + (advice.isEmpty() ? state() : advice)).strip());
  }

  private String state() {
    if (complete) {
      return "The output is complete.";
    }
    return work == null ? "" : "No tile was finished, so --resume would start afresh.";
  }
}
