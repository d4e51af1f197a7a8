package oct.flow;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A module with its checked parameters. */
public record Step(ModuleSpec module, Parameters parameters) {
  public List<Path> reads() {
    return datasets(ParameterSpec.Type.DATASET_READ);
  }

  public List<Path> writes() {
    return datasets(ParameterSpec.Type.DATASET_WRITTEN);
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

  private List<Path> datasets(ParameterSpec.Type type) {
    return module.parameters().stream()
        .filter(spec -> spec.type() == type)
        .flatMap(spec -> parameters.path(spec.id()).stream())
        .toList();
  }
}
