package oct.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Flow;
import oct.flow.FlowFile;
import oct.flow.ParameterSpec;
import oct.flow.Step;
import oct.job.FinishedTiles;
import oct.job.Reuse;
import oct.ui.CommandProcess.State;
import oct.ui.CommandProcess.Status;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of the folder, numbered from 1. Each runs copies of its flows, and so can be resumed as
 * it was.
 */
final class Jobs implements AutoCloseable {
  /** What to do with the unfinished work of an earlier run. */
  enum Mode {
    RUN,
    RESUME,
    RESTART
  }

  /**
   * @param job an earlier one, whose copies are to run in place of the files as they are now
   * @param replace whether outputs that exist may be replaced
   */
  record Request(List<String> flows, Mode mode, @Nullable Integer job, boolean replace) {
    Request {
      flows = List.copyOf(flows);
      Objects.requireNonNull(mode);
    }

    Request(List<String> flows, Mode mode) {
      this(flows, mode, null, false);
    }
  }

  /**
   * What a run would find.
   *
   * @param tiles words for the finished tiles beside its outputs
   * @param resumable whether those were made with its settings
   * @param replaced the outputs that exist, and that it has no leave to replace
   */
  record Prospect(List<String> tiles, boolean resumable, List<String> replaced) {}

  /**
   * A report of a result. Without the recorded data, the job that made the result tells the rest.
   */
  record ReportOrder(
      String result, @Nullable Map<String, String> recorded, @Nullable String parameters) {
    ReportOrder {
      Objects.requireNonNull(result);
    }
  }

  /**
   * @param flows none for a report
   * @param input the parameters of the last flow's Input module, if it has one
   * @param output a dataset, or a report
   * @param parameters the parameter dataset that the last flow reads, if any
   */
  record Listed(
      int id,
      List<String> flows,
      @Nullable Map<String, String> input,
      String output,
      @Nullable String parameters,
      Status status) {
    Listed {
      flows = List.copyOf(flows);
      Objects.requireNonNull(output);
      Objects.requireNonNull(status);
    }

    Listed with(Status now) {
      return new Listed(id, flows, input, output, parameters, now);
    }
  }

  private static final Status STARTED = new Status(State.RUNNING, 0, List.of(), List.of());

  private final ServedInputs inputs;
  private final ServedFolder served;
  private final PageWords words;
  private final Ledger ledger;
  private final NavigableMap<Integer, Listed> jobs = new TreeMap<>();
  private final Map<Integer, CommandProcess> processes = new HashMap<>();

  Jobs(ServedInputs inputs) {
    this.inputs = inputs;
    served = inputs.served();
    words = new PageWords(served, inputs.descriptor());
    ledger = new Ledger(served);
    ledger.read().forEach(job -> jobs.put(job.id(), job));
  }

  /**
   * Runs saved flows. If a job is making that output already, as after a double click, it is the
   * answer.
   */
  synchronized Listed run(Request request) throws IOException {
    List<Path> files = filesOf(request);
    List<Flow> flows = read(files);
    Flow last = flows.get(flows.size() - 1);
    String output = last.output().toString();
    Integer earlier = request.job;
    List<String> names = earlier == null ? request.flows : listed(earlier).flows;
    Optional<Listed> twin = underWay(job -> job.output.equals(output) && job.flows.equals(names));
    if (twin.isPresent()) {
      return twin.get();
    }
    int id = ledger.open(files);
    List<String> arguments = new ArrayList<>(List.of("run", "--reuse"));
    if (request.mode != Mode.RUN) {
      arguments.add(request.mode == Mode.RESUME ? "--resume" : "--restart");
    }
    if (request.replace) {
      arguments.add("--set=overwrite=yes");
    }
    IntStream.range(0, flows.size()).forEach(flow -> arguments.add(Ledger.copyOf(id, flow)));
    return start(
        new Listed(
            id,
            names,
            Steps.input(List.of(last)).map(Step::values).orElse(null),
            output,
            ReportArguments.optionsOf(last).get(Steps.PARAMETERS),
            STARTED),
        arguments);
  }

  synchronized Prospect prospect(Request request) {
    List<Flow> flows = read(filesOf(request));
    List<FinishedTiles> tiles =
        stepsOf(flows)
            .flatMap(step -> step.writes().stream())
            .map(output -> FinishedTiles.beside(served.root().resolve(output)))
            .filter(found -> found.count() > 0)
            .toList();
    return new Prospect(
        tiles.stream().map(found -> served.shorten(found.words())).toList(),
        tiles.stream().allMatch(found -> found.suit(flows)),
        stepsOf(flows.subList(Reuse.count(flows, served.root()), flows.size()))
            .filter(step -> !step.parameters().flag("overwrite").orElse(false))
            .flatMap(step -> step.writes().stream())
            .filter(output -> Files.exists(served.root().resolve(output)))
            .map(Path::toString)
            .toList());
  }

  private List<Path> filesOf(Request request) {
    Integer earlier = request.job;
    List<String> names = earlier == null ? request.flows : copiesOf(listed(earlier));
    if (names.isEmpty()) {
      throw new BadInputException("There is no flow to run. Start from a template.");
    }
    return names.stream().map(served::resolve).toList();
  }

  private static List<String> copiesOf(Listed job) {
    return IntStream.range(0, job.flows.size())
        .mapToObj(flow -> Ledger.copyOf(job.id, flow))
        .toList();
  }

  /** Reads flows as {@code oct run} will, and confines every name. */
  private List<Flow> read(List<Path> files) {
    List<Flow> flows = FlowFile.read(files, Map.of(), inputs.descriptor(), inputs.site());
    stepsOf(flows).forEach(this::confine);
    return flows;
  }

  private void confine(Step step) {
    for (ParameterSpec spec : step.module().parameters()) {
      Form.Kind kind = Form.Kind.of(spec);
      if (kind.isPath()) {
        step.parameters()
            .text(spec.id())
            .ifPresent(
                value ->
                    ServedFolder.locate(
                        spec, value, name -> served.resolve(kind, name).toString()));
      }
    }
  }

  private static Stream<Step> stepsOf(List<Flow> flows) {
    return flows.stream().flatMap(flow -> flow.steps().stream());
  }

  /** Writes the QC report of a job beside its output. */
  synchronized Listed report(int id) throws IOException {
    Listed job = listed(id);
    if (job.flows.isEmpty() || job.status.state() != State.FINISHED) {
      throw new BadInputException("Job " + id + " has no result to report on. Run it to its end.");
    }
    List<Flow> flows = read(copiesOf(job).stream().map(served::resolve).toList());
    Flow last = flows.get(flows.size() - 1);
    Step input =
        Steps.input(List.of(last))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Job "
                            + id
                            + " read no dataset to set its result beside. Use oct report."));
    return report(input.values(), ReportArguments.optionsOf(last), last.output().toString());
  }

  synchronized Listed report(ReportOrder order) throws IOException {
    Optional<Listed> maker =
        list().stream()
            .filter(
                job ->
                    job.output.equals(order.result)
                        && job.status.state() == State.FINISHED
                        && job.input != null)
            .findFirst();
    Map<String, String> recorded = order.recorded;
    if (maker.isPresent()
        && (recorded == null
            || Objects.equals(
                recorded.get(Steps.FILE),
                Objects.requireNonNull(maker.get().input).get(Steps.FILE)))) {
      return report(maker.get().id);
    }
    if (recorded == null) {
      throw new BadInputException(
          "A report needs the recorded data too. Choose the result as A, and those as B.");
    }
    served.resolve(Form.Kind.DATASET, order.result);
    return report(
        inputs.step(recorded).values(),
        Optional.ofNullable(order.parameters)
            .map(name -> Map.of(Steps.PARAMETERS, served.resolve(name).toString()))
            .orElse(Map.of()),
        order.result);
  }

  /** The report takes a name that is free. */
  private Listed report(Map<String, String> input, Map<String, String> options, String result)
      throws IOException {
    String stem = result.replaceFirst("\\.[^.]*$", "") + "-report";
    Optional<Listed> twin = underWay(job -> job.flows.isEmpty() && job.output.startsWith(stem));
    if (twin.isPresent()) {
      return twin.get();
    }
    String name = stem + ".html";
    for (int copy = 2; Files.exists(served.resolveOutput(name)); copy++) {
      name = stem + "-" + copy + ".html";
    }
    return start(
        new Listed(ledger.open(List.of()), List.of(), input, name, null, STARTED),
        ReportArguments.of(input, options, result, name));
  }

  synchronized Listed cancel(int id) {
    Optional.ofNullable(processes.get(id)).ifPresent(CommandProcess::cancel);
    return listed(id);
  }

  /** The newest first. */
  synchronized List<Listed> list() {
    return jobs.descendingKeySet().stream().map(this::listed).toList();
  }

  /** Stops the jobs. They keep their finished tiles. */
  @Override
  public synchronized void close() {
    processes.values().forEach(CommandProcess::cancel);
    processes.values().forEach(CommandProcess::awaitEnd);
  }

  private Optional<Listed> underWay(Predicate<Listed> wanted) {
    return list().stream()
        .filter(job -> job.status.state() == State.RUNNING)
        .filter(wanted)
        .findFirst();
  }

  private Listed start(Listed job, List<String> arguments) throws IOException {
    ledger.write(job);
    UnaryOperator<String> wording =
        line -> {
          String named = line;
          for (int flow = 0; flow < job.flows.size(); flow++) {
            named = named.replace(Ledger.copyOf(job.id, flow), job.flows.get(flow));
          }
          return words.ofLog(named);
        };
    processes.put(
        job.id,
        CommandProcess.start(
            served.root(), arguments, wording, last -> ledger.write(job.with(last))));
    jobs.put(job.id, job);
    return listed(job.id);
  }

  private Listed listed(int id) {
    Listed job =
        Optional.ofNullable(jobs.get(id))
            .orElseThrow(() -> new BadInputException("There is no job " + id + "."));
    return Optional.ofNullable(processes.get(id))
        .map(process -> job.with(process.status()))
        .orElse(job);
  }
}
