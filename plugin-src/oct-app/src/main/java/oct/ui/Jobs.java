package oct.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowFile;
import oct.flow.ParameterSpec;
import oct.flow.SiteDefaults;
import oct.flow.Step;
import oct.job.FinishedTiles;
import oct.ui.Form.Kind;
import org.jspecify.annotations.Nullable;

/** The jobs that were started since the builder was, numbered from 1. */
final class Jobs implements AutoCloseable {
  /** What to do with the unfinished work of an earlier run. */
  enum Mode {
    RUN,
    RESUME,
    RESTART
  }

  record Request(List<String> flows, Mode mode) {
    Request {
      flows = List.copyOf(flows);
      Objects.requireNonNull(mode);
    }
  }

  /**
   * @param flows none for a report
   * @param input the parameters of the last flow's Input module, if it has one
   * @param output a dataset, or a report
   */
  record Listed(
      int id,
      List<String> flows,
      @Nullable Map<String, String> input,
      String output,
      CommandProcess.Status status) {}

  private record Entry(List<String> names, List<Flow> flows, String output, CommandProcess job) {
    Flow last() {
      return flows.get(flows.size() - 1);
    }

    Optional<Map<String, String>> input() {
      return Steps.input(List.of(last())).map(Step::values);
    }
  }

  private final ServedFolder served;
  private final Descriptor descriptor;
  private final SiteDefaults site;
  private final List<Entry> entries = new ArrayList<>();

  Jobs(ServedFolder served, Descriptor descriptor, SiteDefaults site) {
    this.site = site;
    this.served = served;
    this.descriptor = descriptor;
  }

  /** Runs saved flows, after reading them as {@code oct run} will and confining every name. */
  synchronized Listed run(Request request) throws IOException {
    List<Path> files = filesOf(request);
    List<Flow> flows = read(files);
    List<String> arguments = new ArrayList<>(List.of("run"));
    if (request.mode != Mode.RUN) {
      arguments.add(request.mode == Mode.RESUME ? "--resume" : "--restart");
    }
    arguments.add("--");
    files.forEach(file -> arguments.add(served.root().relativize(file).toString()));
    List<Step> last = flows.get(flows.size() - 1).steps();
    String output = last.get(last.size() - 1).writes().get(0).toString();
    return start(request.flows, flows, output, arguments);
  }

  /** Words for the finished tiles that lie beside the outputs of saved flows, folder by folder. */
  List<String> finishedTiles(Request request) {
    return read(filesOf(request)).stream()
        .flatMap(flow -> flow.steps().stream())
        .flatMap(step -> step.writes().stream())
        .map(output -> FinishedTiles.beside(served.root().resolve(output)))
        .filter(tiles -> tiles.count() > 0)
        .map(tiles -> served.shorten(tiles.words()))
        .toList();
  }

  private List<Path> filesOf(Request request) {
    if (request.flows.isEmpty()) {
      throw new BadInputException("There is no flow to run. Start from a template.");
    }
    return request.flows.stream().map(served::resolve).toList();
  }

  private List<Flow> read(List<Path> files) {
    List<Flow> flows = FlowFile.read(files, Map.of(), descriptor, site);
    confine(flows);
    return flows;
  }

  /** Writes the QC report of a job beside its output, under a name that is free. */
  synchronized Listed report(int id) throws IOException {
    Entry entry = entry(id);
    if (entry.names.isEmpty() || entry.job.status().state() != CommandProcess.State.FINISHED) {
      throw new BadInputException("Job " + id + " has no result to report on. Run it to its end.");
    }
    confine(entry.flows);
    String stem = entry.output.replaceFirst("\\.[^.]*$", "") + "-report";
    String name = stem + ".html";
    for (int copy = 2; Files.exists(served.resolveOutput(name)); copy++) {
      name = stem + "-" + copy + ".html";
    }
    Map<String, String> options =
        entry
            .input()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Job "
                            + id
                            + " read no dataset to set its result beside. Use oct report."));
    String input = Objects.requireNonNull(options.remove(Steps.FILE));
    options.values().removeIf("false"::equals);
    for (Step step : entry.last().steps()) {
      for (String shared : List.of(Steps.PARAMETERS, "engine", "device", "threads")) {
        step.parameters().text(shared).ifPresent(value -> options.put(shared, value));
      }
    }
    List<String> arguments = new ArrayList<>(List.of("report"));
    options.forEach(
        (option, value) ->
            arguments.add("--" + option + (value.equals("true") ? "" : "=" + value)));
    arguments.addAll(List.of("--", input, entry.output, name));
    return start(List.of(), entry.flows, name, arguments);
  }

  synchronized Listed cancel(int id) {
    entry(id).job.cancel();
    return listed(id);
  }

  /** The newest first. */
  synchronized List<Listed> list() {
    List<Listed> all = new ArrayList<>();
    for (int id = entries.size(); id > 0; id--) {
      all.add(listed(id));
    }
    return all;
  }

  /** Stops the jobs. They keep their finished tiles. */
  @Override
  public synchronized void close() {
    entries.forEach(entry -> entry.job.cancel());
    entries.forEach(entry -> entry.job.awaitExit());
  }

  private void confine(List<Flow> flows) {
    for (Step step : flows.stream().flatMap(flow -> flow.steps().stream()).toList()) {
      for (ParameterSpec spec : step.module().parameters()) {
        Kind kind = Kind.of(spec);
        if (kind.isPath()) {
          step.parameters().text(spec.id()).ifPresent(name -> served.resolve(kind, name));
        }
      }
    }
  }

  private Listed start(List<String> names, List<Flow> flows, String output, List<String> arguments)
      throws IOException {
    entries.add(new Entry(names, flows, output, CommandProcess.start(served.root(), arguments)));
    return listed(entries.size());
  }

  private Listed listed(int id) {
    Entry entry = entry(id);
    return new Listed(
        id, entry.names, entry.input().orElse(null), entry.output, entry.job.status());
  }

  private Entry entry(int id) {
    if (id < 1 || id > entries.size()) {
      throw new BadInputException("There is no job " + id + ".");
    }
    return entries.get(id - 1);
  }
}
