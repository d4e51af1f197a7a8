package oct.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;

/**
 * A module as the descriptor declares it.
 *
 * @param source whether it makes its own volumes, and so stands at the head of a flow
 * @param takes the kinds of data that it works on, such as "gathers"; with none, any will do
 * @param gives the kind that it passes on, or empty if that is the kind that it got
 */
public record ModuleSpec(
    String id,
    String label,
    String className,
    boolean source,
    List<String> takes,
    String gives,
    String help,
    List<ParameterSpec> parameters) {

  public ModuleSpec {
    takes = List.copyOf(takes);
    parameters = List.copyOf(parameters);
  }

  public Optional<ParameterSpec> parameter(String name) {
    return parameters.stream().filter(parameter -> parameter.id().equals(name)).findFirst();
  }

  /**
   * Checks the settings, by parameter name, and adds the defaults.
   *
   * @param place where the module was asked for, for messages
   */
  public Step configure(String place, Map<String, Setting> settings) {
    Map<String, String> values = new HashMap<>();
    settings.forEach(
        (name, setting) -> {
          ParameterSpec spec = parameter(name).orElseThrow(() -> unknown(name, setting));
          values.put(name, ValueCheck.canonical(spec, setting));
        });
    for (ParameterSpec spec : parameters) {
      spec.defaultValue()
          .map(value -> new Setting(value, label + ": the default of " + spec.id()))
          .ifPresent(usual -> values.putIfAbsent(spec.id(), ValueCheck.canonical(spec, usual)));
      if (spec.required() && !values.containsKey(spec.id())) {
        throw new BadInputException(
            place + ": " + label + " needs a value for \"" + spec.id() + "\". " + spec.help());
      }
    }
    return new Step(this, new Parameters(values));
  }

  /** Whether it is a host's own module, which a flow file names by its class. */
  public boolean isStock() {
    return id.contains(".");
  }

  /** A new instance, for one phase of the lifecycle. */
  public FlowModule newInstance() {
    return PluginPath.installed().make(className);
  }

  private BadInputException unknown(String name, Setting setting) {
    List<String> names = parameters.stream().map(ParameterSpec::id).toList();
    return new BadInputException(
        setting.origin() + " is not a parameter of " + label + ". " + Spelling.advice(name, names));
  }
}
