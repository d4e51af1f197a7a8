package oct.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import oct.flow.ParameterSpec;
import oct.flow.Step;
import oct.plan.Checkpoints;

/**
 * The parameters that bear on a job's tiles, each under its step's number and its option. Defaults
 * are left out, since a later release may have more. Of datasets, the modules compare the content.
 */
record JobSettings(Map<String, String> values) {
  private static final String NOT_GIVEN = "nothing";

  /** The modules check the engine, since "auto" and "opencl" may well be the same. */
  private static final Set<String> WITHOUT_BEARING =
      Set.of("threads", "engine", "device", "overwrite");

  static JobSettings of(List<Step> all) {
    List<Step> steps = all.stream().filter(step -> !step.isOutput()).toList();
    Map<String, String> values = new TreeMap<>();
    values.put("- the flow", steps.stream().map(step -> step.module().id()).toList().toString());
    for (int i = 0; i < steps.size(); i++) {
      String prefix = i + " --";
      bearingOn(steps.get(i)).forEach((name, value) -> values.put(prefix + name, value));
    }
    return new JobSettings(values);
  }

  /** Those of one step, by their names. */
  static Map<String, String> bearingOn(Step step) {
    Map<String, String> values = new TreeMap<>();
    for (ParameterSpec spec : step.module().parameters()) {
      Optional<String> value = step.parameters().text(spec.id());
      if (value.isPresent()
          && !value.equals(spec.defaultValue())
          && !WITHOUT_BEARING.contains(spec.id())) {
        boolean isDataset = spec.isRead() || spec.type() == ParameterSpec.Type.DATASET_WRITTEN;
        values.put(spec.id(), isDataset ? "a dataset" : value.get());
      }
    }
    return values;
  }

  /** Refuses the work in a folder if it was done with other settings, and names the first. */
  void requireSameAs(JobSettings before, Path folder) {
    Set<String> names = new TreeSet<>(before.values.keySet());
    names.addAll(values.keySet());
    for (String name : names) {
      String old = before.values.getOrDefault(name, NOT_GIVEN);
      String now = values.getOrDefault(name, NOT_GIVEN);
      if (!old.equals(now)) {
        throw Checkpoints.changed(folder, name.substring(name.indexOf(' ') + 1), old, now);
      }
    }
  }
}
