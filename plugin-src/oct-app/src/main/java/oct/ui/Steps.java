package oct.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Step;

/** Reads and changes the values of a checked step. */
final class Steps {
  static final String INPUT = "input";

  /** The dataset of Input and Output. */
  static final String FILE = "file";

  /** The template. The modules that have it are those that take an output grid. */
  static final String LIKE = "like";

  /** The parameter dataset. */
  static final String PARAMETERS = "parameters";

  private Steps() {}

  /** The first step that reads traces. */
  static Optional<Step> input(List<Flow> flows) {
    return flows.stream()
        .map(flow -> flow.steps().get(0))
        .filter(step -> step.module().id().equals(INPUT))
        .findFirst();
  }

  static boolean has(Step step, String parameter) {
    return step.module().parameter(parameter).isPresent();
  }

  /** A copy that may be changed. */
  static Map<String, String> values(Step step) {
    Map<String, String> values = new HashMap<>();
    for (ParameterSpec spec : step.module().parameters()) {
      step.parameters().text(spec.id()).ifPresent(value -> values.put(spec.id(), value));
    }
    return values;
  }

  /** Those of the values that say where the output lies. */
  static Map<String, String> grid(Step step) {
    String section = step.module().parameter(LIKE).map(ParameterSpec::section).orElse("");
    Map<String, String> values = values(step);
    step.module().parameters().stream()
        .filter(spec -> !spec.section().equals(section) || Form.Kind.of(spec) == Form.Kind.FLAG)
        .forEach(spec -> values.remove(spec.id()));
    return values;
  }

  static Step with(Step step, Map<String, String> values) {
    return new Step(step.module(), new Parameters(values));
  }
}
