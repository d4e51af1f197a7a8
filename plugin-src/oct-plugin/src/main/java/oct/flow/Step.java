package oct.flow;

import java.nio.file.Path;
import java.util.List;

/** A module with its checked parameters. */
public record Step(ModuleSpec module, Parameters parameters) {
  public List<Path> reads() {
    return datasets(ParameterSpec.Type.DATASET_READ);
  }

  public List<Path> writes() {
    return datasets(ParameterSpec.Type.DATASET_WRITTEN);
  }

  private List<Path> datasets(ParameterSpec.Type type) {
    return module.parameters().stream()
        .filter(spec -> spec.type() == type)
        .flatMap(spec -> parameters.path(spec.id()).stream())
        .toList();
  }
}
