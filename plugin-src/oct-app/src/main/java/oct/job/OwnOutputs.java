package oct.job;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import oct.Pipe;
import oct.flow.Flow;
import oct.flow.Step;
import oct.plan.Checkpoints;

/**
 * The outputs that earlier runs of a job wrote. A resumed job writes them again without
 * --overwrite, unless someone has changed them since.
 */
final class OwnOutputs {
  private static final String WRITTEN = "written";

  private final Checkpoints records;
  private final Predicate<Path> isInternal;

  OwnOutputs(Checkpoints records, Predicate<Path> isInternal) {
    this.records = records;
    this.isInternal = isInternal;
  }

  /** The flow, with leave to replace them. */
  Flow replacedBy(Flow flow) {
    List<Step> steps =
        flow.steps().stream().map(step -> writesOwn(step) ? step.overwriting() : step).toList();
    return new Flow(flow.name(), steps);
  }

  /** Notes the outputs of a flow, as they are now. */
  void add(Flow flow) {
    Map<String, String> written = new HashMap<>(written());
    flow.steps().stream()
        .flatMap(step -> step.writes().stream())
        .filter(output -> !Pipe.isNamedBy(output))
        .forEach(output -> written.put(nameOf(output), Stamp.of(output).text()));
    records.keep(WRITTEN, written);
  }

  private boolean writesOwn(Step step) {
    return step.writes().stream().limit(1).anyMatch(isInternal.or(this::isAsWritten));
  }

  private boolean isAsWritten(Path output) {
    String stamp = written().get(nameOf(output));
    return stamp != null && stamp.equals(Stamp.of(output).text());
  }

  private Map<String, String> written() {
    return records.notes(WRITTEN).orElse(Map.of());
  }

  private static String nameOf(Path output) {
    return output.toAbsolutePath().normalize().toString();
  }
}
