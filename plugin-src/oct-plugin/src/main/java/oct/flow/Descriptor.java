package oct.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The modules and their parameters, as plugin-descriptor.xml declares them. */
public record Descriptor(List<ModuleSpec> modules) {
  private static final String RESOURCE = "plugin-descriptor.xml";

  public Descriptor {
    modules = List.copyOf(modules);
  }

  /** The descriptor in the plugin's jar. */
  public static Descriptor load() {
    try (InputStream in = Descriptor.class.getResourceAsStream("/" + RESOURCE)) {
      return of(XmlFile.parse(RESOURCE, Objects.requireNonNull(in, RESOURCE).readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Optional<ModuleSpec> module(String id) {
    return modules.stream().filter(module -> module.id().equals(id)).findFirst();
  }

  private static Descriptor of(XmlElement plugin) {
    plugin.allowOnly(List.of("version", "id", "label"), List.of("group", "module"));
    Map<String, List<ParameterSpec>> groups = new HashMap<>();
    for (XmlElement group : plugin.children("group")) {
      group.allowOnly(List.of("id", "label"), List.of("parameter"));
      groups.put(group.required("id"), parameters(group, groups));
    }
    return new Descriptor(
        plugin.children("module").stream().map(module -> moduleOf(module, groups)).toList());
  }

  private static ModuleSpec moduleOf(XmlElement module, Map<String, List<ParameterSpec>> groups) {
    module.allowOnly(
        List.of("id", "label", "class", "source", "section"), List.of("help", "use", "parameter"));
    return new ModuleSpec(
        module.required("id"),
        module.required("label"),
        module.required("class"),
        isSet(module, "source"),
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
        element.required("id"),
        element.required("label"),
        section,
        ParameterSpec.Type.valueOf(
            element.required("type").toUpperCase(Locale.ROOT).replace('-', '_')),
        element.attribute("form").orElse(String.join("|", choices)),
        element.attribute("unit").orElse(""),
        limits(element),
        element.attribute("count").stream().mapToInt(Integer::parseInt).findFirst(),
        choices,
        element.attribute("default"),
        isSet(element, "required"),
        prose(element));
  }

  private static ParameterSpec.Limits limits(XmlElement element) {
    Optional<String> above = element.attribute("above");
    return new ParameterSpec.Limits(
        above
            .or(() -> element.attribute("min"))
            .map(Double::valueOf)
            .orElse(Double.NEGATIVE_INFINITY),
        above.isEmpty(),
        element.attribute("max").map(Double::valueOf).orElse(Double.POSITIVE_INFINITY));
  }

  private static boolean isSet(XmlElement element, String attribute) {
    return element.attribute(attribute).map(Boolean::valueOf).orElse(false);
  }

  private static String prose(XmlElement element) {
    return element.text().replaceAll("\\s+", " ");
  }
}
