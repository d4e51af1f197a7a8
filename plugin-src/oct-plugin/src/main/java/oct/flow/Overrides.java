package oct.flow;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import oct.BadInputException;

/**
 * The values of {@code --set}. A name is a variable if a flow declares one so. Otherwise it is
 * MODULE.PARAMETER, or a parameter alone if that means the same in every module that has it.
 */
final class Overrides {
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<String> variables;

  Overrides(Map<String, String> given, List<String> variables, List<ModuleSpec> modules) {
    this.variables = variables;
    given.forEach((name, value) -> values.put(name.strip().toLowerCase(Locale.ROOT), value));
    for (String name : values.keySet()) {
      if (!variables.contains(name)) {
        checkParameter(name, modules);
      }
    }
  }

  Optional<String> variable(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** The settings for one module, by parameter name. */
  Map<String, Setting> of(ModuleSpec module) {
    Map<String, Setting> settings = new LinkedHashMap<>();
    for (ParameterSpec parameter : module.parameters()) {
      for (String name : List.of(parameter.id(), module.id() + "." + parameter.id())) {
        String value = values.get(name);
        if (value != null && !variables.contains(name)) {
          settings.put(parameter.id(), new Setting(value, "--set " + name));
        }
      }
    }
    return settings;
  }

  private void checkParameter(String name, List<ModuleSpec> modules) {
    Set<String> known = new LinkedHashSet<>(variables);
    Set<ParameterSpec> meanings = new LinkedHashSet<>();
    Set<String> fullNames = new LinkedHashSet<>();
    for (ModuleSpec module : modules) {
      for (ParameterSpec parameter : module.parameters()) {
        String full = module.id() + "." + parameter.id();
        known.add(name.contains(".") ? full : parameter.id());
        if (name.equals(full) || name.equals(parameter.id())) {
          meanings.add(parameter);
          fullNames.add(full);
        }
      }
    }
    if (meanings.isEmpty()) {
      throw new BadInputException(
          "--set %s: there is no such variable or parameter. %s"
              .formatted(name, Spelling.advice(name, known)));
    }
    if (meanings.size() > 1) {
      throw new BadInputException(
          "--set %s: that could be %s. Say which.".formatted(name, String.join(" or ", fullNames)));
    }
  }
}
