package oct.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Faults;

/**
 * A step of a host's own module. Its parameters are the host's business, apart from those that name
 * datasets, which are guarded as ours are.
 */
public final class StockModule {
  // No host's parameter has such a name.
  private static final String READS = "its input";
  private static final String WRITES = "its output";

  private static final String MODE = "mode";
  private static final String REPLACING = "DELETE";

  private StockModule() {}

  static Step step(String className, Map<String, String> given, boolean isFirst) {
    List<ParameterSpec> specs = new ArrayList<>();
    Map<String, String> values = new HashMap<>(given);
    given.keySet().forEach(name -> specs.add(ParameterSpec.plain(name, ParameterSpec.Type.TEXT)));
    dataset(given, "input")
        .ifPresent(
            path -> {
              specs.add(ParameterSpec.plain(READS, ParameterSpec.Type.DATASET_READ));
              values.put(READS, path);
            });
    dataset(given, "output")
        .ifPresent(
            path -> {
              specs.add(ParameterSpec.plain(WRITES, ParameterSpec.Type.DATASET_WRITTEN));
              values.put(WRITES, path);
              values.put("overwrite", Boolean.toString(REPLACING.equals(given.get(MODE))));
            });
    String label = className.substring(className.lastIndexOf('.') + 1);
    return new Step(
        new ModuleSpec(className + ".class", label, className, isFirst, List.of(), "", "", specs),
        new Parameters(values));
  }

  private static Optional<String> dataset(Map<String, String> given, String role) {
    return Optional.ofNullable(given.get(role + "FileName"))
        .map(name -> given.getOrDefault(role + "FileSystem", ".") + "/" + name);
  }

  /**
   * The parameters to give to the host. Left to itself, it would write into a dataset that exists.
   */
  public static Map<String, String> forHost(Step step) {
    Map<String, String> values = step.values();
    values.keySet().removeAll(List.of(READS, WRITES));
    step.reads().forEach(input -> values.putIfAbsent("inputFileSystem", "."));
    for (Path output : step.writes()) {
      values.putIfAbsent("outputFileSystem", ".");
      if (step.parameters().flag("overwrite").orElse(false)) {
        values.put(MODE, REPLACING);
      } else if (Files.exists(output) && !values.containsKey(MODE)) {
        throw Faults.in(
            output,
            "it exists. To replace it, give %s the mode %s.",
            step.module().label(),
            REPLACING);
      }
    }
    return values;
  }
}
