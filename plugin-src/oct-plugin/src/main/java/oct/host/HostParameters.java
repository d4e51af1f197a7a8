package oct.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Setting;
import oct.flow.Spelling;
import oct.flow.Step;
import oct.modules.Shorthands;
import org.apache.commons.text.CaseUtils;
import org.javaseis.processing.framework.ModuleState;

/**
 * Our parameters, as the host shows them to one module. It shows the flow's own and the system's
 * properties too, so only those of the module itself can be refused.
 */
final class HostParameters {
  /** The options of our commands that no module has, and the way to each. */
  private static final Map<String, String> OF_COMMANDS =
      Map.of(
          "report", "Run oct report on the result.",
          "resume", "Run the flow with oct run --host, which resumes.",
          "restart", "Run the flow with oct run --host, which keeps finished tiles.",
          "site-defaults", "Run the flow with oct run --host, which reads them.");

  private static final Map<String, String> SHORTHANDS =
      Map.of(
          Shorthands.NMO, "Give it to OctParameterEstimation and to OctStack.",
          Shorthands.TIMES, "Give it to OctParameterEstimation and to OctStack.",
          Shorthands.KEEP_NMO, "Give it to OctSpread.",
          Shorthands.KEEP_RECORDED, "Give it to OctSpread.",
          Shorthands.STATIONS, "Give it to OctSpread.");

  private static final Pattern OPTION =
      Pattern.compile("--([a-z][a-z-]*+)(?: (yes|no|applied|pending|paper)\\b)?");

  private final ModuleState state;
  private final Descriptor descriptor = Descriptor.load();
  private final Set<String> taken = new HashSet<>();

  HostParameters(ModuleState state) {
    this.state = state;
  }

  /** A message, with the options of the command line spelt as the host's parameters. */
  static String respelt(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(
            option -> inHost(option.group(1)) + "=" + Objects.toString(option.group(2), ""));
  }

  private static String inHost(String id) {
    return CaseUtils.toCamelCase(id, false, '-');
  }

  ModuleSpec module(String id) {
    return descriptor
        .module(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "module: there is no module "
                        + id
                        + ". "
                        + Spelling.advice(
                            id, descriptor.modules().stream().map(ModuleSpec::id).toList())));
  }

  /** A value, which then counts as honoured. */
  Optional<Setting> take(String id) {
    taken.add(id);
    return find(id, state::getParameter).map(value -> new Setting(value, inHost(id)));
  }

  /** Those of the parameters that have values. The map may be changed. */
  Map<String, Setting> take(Collection<String> ids) {
    Map<String, Setting> settings = new HashMap<>();
    ids.forEach(id -> take(id).ifPresent(setting -> settings.put(id, setting)));
    return settings;
  }

  Map<String, Setting> takeFor(String module) {
    return take(module(module).parameters().stream().map(ParameterSpec::id).toList());
  }

  /** A module with its own parameters, and these settings over them. */
  Step step(String module, Map<String, Setting> over) {
    Map<String, Setting> settings = takeFor(module);
    settings.putAll(over);
    return only(module, settings);
  }

  /** A module with these settings alone. */
  Step only(String module, Map<String, Setting> settings) {
    return module(module).configure("the flow", settings);
  }

  /** The flow's modules before the first of that class, by their simple names. */
  List<String> modulesBefore(Class<?> type) {
    return Pattern.compile("[^\\w.$]+")
        .splitAsStream(String.valueOf(state.getParameter("moduleList")))
        .filter(name -> !name.isEmpty())
        .takeWhile(name -> !name.equals(type.getName()))
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .toList();
  }

  /**
   * Refuses the parameters of ours that were given to this module and not taken.
   *
   * @param harmless those that it may be given all the same
   * @return warnings, of those and of any that the whole flow was given in vain
   */
  List<String> refuseTheRest(Set<String> harmless, boolean flowReadsWithInput) {
    Map<String, String> advice = new TreeMap<>();
    for (ModuleSpec module : descriptor.modules()) {
      module
          .parameters()
          .forEach(
              parameter ->
                  advice.putIfAbsent(
                      parameter.id(),
                      "It belongs to "
                          + module.label()
                          + ", which loads as oct.host.OctModule with module="
                          + module.id()
                          + "."));
    }
    advice.putAll(SHORTHANDS);
    advice.putAll(OF_COMMANDS);
    advice.keySet().removeAll(taken);
    List<String> warnings = new ArrayList<>();
    advice.forEach(
        (id, way) -> {
          Optional<String> value = find(id, state::getToolLocal);
          boolean isOwn =
              value.isPresent()
                  && !value.equals(find(id, state::getFlowLocal))
                  && !value.equals(find(id, System::getenv));
          if (isOwn && !harmless.contains(id)) {
            throw new BadInputException(inHost(id) + " cannot work in this module. " + way);
          }
          if (isOwn) {
            warnings.add(
                inHost(id)
                    + " is not used here. This module takes the estimation's settings from the parameter dataset.");
          } else if (find(id, state::getFlowLocal).isPresent()
              && (OF_COMMANDS.containsKey(id)
                  || (Reading.NAMES.contains(id) && !flowReadsWithInput))) {
            warnings.add("The flow's " + inHost(id) + " is not used. " + way);
          }
        });
    return warnings;
  }

  // The host spells a missing value "null".
  private static Optional<String> find(String id, Function<String, ?> store) {
    return Stream.of(id, inHost(id))
        .map(name -> String.valueOf(store.apply(name)))
        .filter(value -> !value.isBlank() && !value.equals("null"))
        .findFirst();
  }
}
