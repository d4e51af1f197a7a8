package oct.flow;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A module with its checked parameters. */
public record Step(ModuleSpec module, Parameters parameters) {
  public List<Path> reads() {
    return module.parameters().stream()
        .filter(ParameterSpec::isRead)
        .flatMap(
            spec ->
                spec.type() == ParameterSpec.Type.DATASETS_READ
                    ? parameters.paths(spec.id()).stream()
                    : parameters.path(spec.id()).stream())
        .toList();
  }

  public List<Path> writes() {
    return module.parameters().stream()
        .filter(spec -> spec.type() == ParameterSpec.Type.DATASET_WRITTEN)
        .flatMap(spec -> parameters.path(spec.id()).stream())
        .toList();
  }

  /** The values by parameter name. The map may be changed. */
  public Map<String, String> values() {
    Map<String, String> values = new HashMap<>();
    for (ParameterSpec spec : module.parameters()) {
      parameters.text(spec.id()).ifPresent(value -> values.put(spec.id(), value));
    }
    return values;
  }

  /** The same step, with leave to replace what it writes. */
  public Step overwriting() {
    Map<String, String> values = values();
    values.put("overwrite", "true");
    return new Step(module, new Parameters(values));
  }

  /** Whether writing is all that it does. */
  public boolean isOutput() {
    return module.gives().isEmpty() && !writes().isEmpty();
  }
}
