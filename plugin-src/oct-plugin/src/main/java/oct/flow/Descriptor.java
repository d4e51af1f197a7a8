package oct.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The modules and their parameters, as plugin-descriptor.xml and its like declare them. */
public record Descriptor(List<ModuleSpec> modules) {
  private static final String VERSION = "1";

  public Descriptor {
    modules = List.copyOf(modules);
  }

  /** The product's own modules, and then those of the plugins that are installed. */
  public static Descriptor load() {
    return of(PluginPath.installed().descriptors());
  }

  static Descriptor of(List<XmlElement> plugins) {
    Map<String, List<ParameterSpec>> groups = new HashMap<>();
    Map<String, ModuleSpec> modules = new LinkedHashMap<>();
    for (XmlElement plugin : plugins) {
      plugin.allowOnly(List.of("version", "id", "label"), List.of("group", "module"));
      if (!plugin.required("version").equals(VERSION)) {
        throw plugin.fault("the format version is not " + VERSION + ". Use a newer release.");
      }
      for (XmlElement group : plugin.children("group")) {
        group.allowOnly(List.of("id", "label"), List.of("parameter", "use"));
        groups.put(id(group), parameters(group, groups));
      }
      for (XmlElement module : plugin.children("module")) {
        if (modules.put(id(module), moduleOf(module, groups)) != null) {
          throw module.fault("there is a module " + id(module) + " already. Give it another id.");
        }
      }
    }
    return new Descriptor(List.copyOf(modules.values()));
  }

  public Optional<ModuleSpec> module(String id) {
    return modules.stream().filter(module -> module.id().equals(id)).findFirst();
  }

  // Flow files and --set take names in any letter case, and a dot parts module from parameter.
  private static String id(XmlElement element) {
    String id = element.required("id");
    if (!id.matches("[a-z][a-z0-9_-]*")) {
      throw element.fault(id + " cannot be an id. Use small letters, digits and hyphens.");
    }
    return id;
  }

  private static ModuleSpec moduleOf(XmlElement module, Map<String, List<ParameterSpec>> groups) {
    module.allowOnly(
        List.of("id", "label", "class", "source", "section", "takes", "gives"),
        List.of("help", "use", "parameter"));
    return new ModuleSpec(
        id(module),
        module.required("label"),
        module.required("class"),
        module.flag("source", false),
        module
            .attribute("takes")
            .map(kinds -> List.of(kinds.split("\\s*,\\s*", -1)))
            .orElse(List.of()),
        module.attribute("gives").orElse(""),
        module.children("help").stream().map(Descriptor::prose).findFirst().orElse(""),
        parameters(module, groups));
  }

  private static List<ParameterSpec> parameters(
      XmlElement owner, Map<String, List<ParameterSpec>> groups) {
    List<ParameterSpec> parameters = new ArrayList<>();
    for (XmlElement child : owner.children()) {
      if (child.name().equals("parameter")) {
        parameters.add(
            parameter(child, owner.attribute("section").orElse(owner.required("label"))));
      } else if (child.name().equals("use")) {
        List<ParameterSpec> group = groups.get(child.required("group"));
        if (group == null) {
          throw child.fault("no such group is declared.");
        }
        parameters.addAll(group);
      }
    }
    return parameters;
  }

  private static ParameterSpec parameter(XmlElement element, String section) {
    element.allowOnly(
        List.of(
            "id label type form unit min above max count choices default required".split(" ", -1)),
        List.of());
    List<String> choices =
        element.attribute("choices").map(all -> List.of(all.split(" ", -1))).orElse(List.of());
    return new ParameterSpec(
        id(element),
        element.required("label"),
        section,
        type(element),
        element.attribute("form").orElse(String.join("|", choices)),
        element.attribute("unit").orElse(""),
        limits(element),
        number(element, "count").stream().mapToInt(Double::intValue).findFirst(),
        choices,
        element.attribute("default"),
        element.flag("required", false),
        prose(element));
  }

  private static ParameterSpec.Type type(XmlElement element) {
    List<String> names =
        Arrays.stream(ParameterSpec.Type.values())
            .map(type -> type.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    String name = element.required("type").toLowerCase(Locale.ROOT);
    if (!names.contains(name)) {
      throw element.fault("there is no type " + name + ". " + Spelling.advice(name, names));
    }
    return ParameterSpec.Type.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static ParameterSpec.Limits limits(XmlElement element) {
    Optional<Double> above = number(element, "above");
    return new ParameterSpec.Limits(
        above.or(() -> number(element, "min")).orElse(Double.NEGATIVE_INFINITY),
        above.isEmpty(),
        number(element, "max").orElse(Double.POSITIVE_INFINITY));
  }

  private static Optional<Double> number(XmlElement element, String attribute) {
    try {
      return element.attribute(attribute).map(Double::valueOf);
    } catch (NumberFormatException e) {
      throw element.fault(attribute + " is not a number. Give one.");
    }
  }

  private static String prose(XmlElement element) {
    return element.text().replaceAll("\\s+", " ");
  }
}
