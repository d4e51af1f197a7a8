package oct.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.flow.SiteDefaults;

/** One {@code oct} command in a process of its own, so that it owes nothing to the page. */
final class CommandProcess {
  private static final int KEPT_LINES = 1000;
  private static final Pattern PROGRESS =
      Pattern.compile("progress\t(.+)\t(\\d{1,18})\t(\\d{1,18})");

  /** What the launcher told this process about its own standard error, and a debugger's port. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile("-Doct\\.(stderr|columns|progress)=.*|-agentlib:.*");

  enum State {
    RUNNING,
    STOPPING,
    CANCELLED,
    FAILED,
    FINISHED;

    boolean isUnderWay() {
      return this == RUNNING || this == STOPPING;
    }
  }

  record Stage(String name, long done, long total) {}

  record Status(State state, double seconds, List<Stage> stages, List<String> log) {}

  private final Process process;
  private final UnaryOperator<String> wording;
  private final Consumer<Status> onEnd;
  private final CompletableFuture<Status> ended = new CompletableFuture<>();
  private final long start = System.nanoTime();
  private final Map<String, Stage> stages = new LinkedHashMap<>();
  private final Deque<String> log = new ArrayDeque<>();
  private State state = State.RUNNING;
  private long end;

  private CommandProcess(Process process, UnaryOperator<String> wording, Consumer<Status> onEnd) {
    this.process = process;
    this.wording = wording;
    this.onEnd = onEnd;
  }

  /** The file of defaults that jobs will read, by a name that holds in any folder. */
  static Optional<Path> siteDefaults() {
    return Optional.ofNullable(System.getenv(SiteDefaults.VARIABLE))
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of(name).toAbsolutePath());
  }

  /** Starts a Java like this one, whose environment also holds what OpenCL needs. */
  static CommandProcess start(
      Path folder, List<String> arguments, UnaryOperator<String> wording, Consumer<Status> onEnd)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !NOT_INHERITED.matcher(option).matches())
        .forEach(command::add);
    command.add(
        "-Djava.io.tmpdir=" + Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath());
    command.addAll(List.of("-Doct.progress=records", "-Dfile.encoding=UTF-8"));
    String classPath = absolute(System.getProperty("java.class.path"));
    command.addAll(List.of("-cp", classPath, "oct.cli.Main"));
    command.addAll(arguments);
    ProcessBuilder launch = new ProcessBuilder(command).directory(folder.toFile());
    siteDefaults()
        .ifPresent(file -> launch.environment().put(SiteDefaults.VARIABLE, file.toString()));
    launch.environment().computeIfPresent("OCT_PLUGINS", (name, paths) -> absolute(paths));
    Process process = launch.redirectErrorStream(true).start();
    process.getOutputStream().close();
    CommandProcess job = new CommandProcess(process, wording, onEnd);
    Thread listener = new Thread(job::listen, "job " + process.pid());
    listener.setDaemon(true);
    listener.start();
    return job;
  }

  /** A list of paths as it must be given to a process in another folder. */
  private static String absolute(String paths) {
    return Stream.of(paths.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  synchronized Status status() {
    double seconds = ((end == 0 ? System.nanoTime() : end) - start) / 1e9;
    return new Status(state, seconds, List.copyOf(stages.values()), List.copyOf(log));
  }

  /** Asks it to stop as Ctrl-C would, and kills it if it was asked before. */
  synchronized void cancel() {
    // Through the handle, since the process itself would close the stream of its last words.
    if (state == State.RUNNING) {
      state = State.STOPPING;
      process.toHandle().destroy();
    } else if (state == State.STOPPING) {
      process.toHandle().destroyForcibly();
    }
  }

  /** Waits for the end of the process, and of its log. */
  void awaitEnd() {
    ended.join();
  }

  private void listen() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        hear(line);
      }
    } catch (IOException e) {
      hear("The rest of the log was lost: " + e.getMessage());
    }
    Status last = end(process.onExit().join().exitValue());
    try {
      onEnd.accept(last);
    } finally {
      ended.complete(last);
    }
  }

  private synchronized void hear(String line) {
    Matcher progress = PROGRESS.matcher(line);
    if (progress.matches()) {
      String name = progress.group(1);
      stages.put(
          name,
          new Stage(name, Long.parseLong(progress.group(2)), Long.parseLong(progress.group(3))));
    } else if (!line.startsWith("WARNING: Using incubator modules")) {
      log.addLast(wording.apply(line));
      if (log.size() > KEPT_LINES) {
        log.removeFirst();
      }
    }
  }

  private synchronized Status end(int exit) {
    end = System.nanoTime();
    state = exit == 0 ? State.FINISHED : state == State.STOPPING ? State.CANCELLED : State.FAILED;
    return status();
  }
}
