package oct.ui;

import static oct.flow.ModuleIds.INPUT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.flow.Flow;
import oct.flow.ParameterSpec;
import oct.flow.Step;

/** What the builder knows of the product's own modules. */
final class Steps {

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

  /** Those of the values that say where the output lies. */
  static Map<String, String> grid(Step step) {
    String section = step.module().parameter(LIKE).map(ParameterSpec::section).orElse("");
    Map<String, String> values = step.values();
    step.module().parameters().stream()
        .filter(spec -> !spec.section().equals(section) || Form.Kind.of(spec) == Form.Kind.FLAG)
        .forEach(spec -> values.remove(spec.id()));
    return values;
  }
}
