package oct.flow;

import static oct.flow.ModuleIds.ESTIMATION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A flow as it is written in a file, before its variables have their values. */
public final class FlowFile {
  private static final String VERSION = "1";
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*+)(}?)");

  /** A module as it is written. A host's own has no declaration. */
  private record Entry(
      XmlElement element, Optional<ModuleSpec> module, Map<String, XmlElement> values) {}

  private final String name;
  private final Map<String, XmlElement> variables;
  private final List<Entry> entries = new ArrayList<>();

  private FlowFile(String name, XmlElement flow, Descriptor descriptor) {
    this.name = name;
    if (!flow.name().equals("flow")) {
      throw flow.fault("this is not a flow file. One starts with <flow version=\"1\">.");
    }
    String version = flow.required("version");
    if (!version.equals(VERSION)) {
      throw flow.fault(
          "the format version is \"%s\", not %s. Correct it, or use a newer release."
              .formatted(version, VERSION));
    }
    flow.allowOnly(List.of("version"), List.of("variable", "module"));
    variables = byName(flow.children("variable"));
    for (XmlElement module : flow.children("module")) {
      boolean isStock = module.attribute("id").isEmpty() && module.attribute("class").isPresent();
      module.allowOnly(List.of(isStock ? "class" : "id", "enabled"), List.of("parameter"));
      if (module.flag("enabled", true)) {
        entries.add(
            new Entry(
                module,
                isStock ? Optional.empty() : Optional.of(lookUp(module, descriptor)),
                byName(module.children("parameter"))));
      }
    }
  }

  /**
   * Reads and checks flows that are to run in this order.
   *
   * @param overrides values for their variables, for PARAMETER, or for MODULE.PARAMETER
   */
  public static List<Flow> read(
      List<Path> files, Map<String, String> overrides, Descriptor descriptor) {
    return read(files, overrides, descriptor, SiteDefaults.NONE);
  }

  /** The same, with a site's values for what neither the flows nor the overrides give. */
  public static List<Flow> read(
      List<Path> files, Map<String, String> overrides, Descriptor descriptor, SiteDefaults site) {
    List<FlowFile> flows =
        files.stream().map(file -> new FlowFile(file.toString(), parse(file), descriptor)).toList();
    Overrides checked =
        new Overrides(
            overrides,
            flows.stream().flatMap(flow -> flow.variables.keySet().stream()).toList(),
            flows.stream().flatMap(FlowFile::modules).toList());
    return flows.stream().map(flow -> flow.resolve(checked, site)).toList();
  }

  /** The text of a flow file, decoded but not parsed. */
  public static String text(Path file) {
    return SavedText.read(file, "flow file");
  }

  private static XmlElement parse(Path file) {
    return XmlFile.parse(file.toString(), text(file));
  }

  private static ModuleSpec lookUp(XmlElement module, Descriptor descriptor) {
    String id = module.required("id").toLowerCase(Locale.ROOT);
    List<String> known = descriptor.modules().stream().map(ModuleSpec::id).toList();
    return descriptor
        .module(id)
        .orElseThrow(
            () ->
                module.fault(
                    "there is no module "
                        + id
                        + ". "
                        + (id.contains(".")
                            ? "Name a JavaSeis host's module as <module class=\"...\">."
                            : Spelling.advice(id, known))));
  }

  private static Map<String, XmlElement> byName(List<XmlElement> elements) {
    Map<String, XmlElement> named = new LinkedHashMap<>();
    for (XmlElement element : elements) {
      if (element.attribute("value").isPresent()) {
        throw element.fault("put the value between the tags, not in an attribute.");
      }
      element.allowOnly(List.of("name"), List.of());
      String key = element.required("name").toLowerCase(Locale.ROOT);
      if (named.put(key, element) != null) {
        throw element.fault(key + " is given twice. Remove one.");
      }
    }
    return named;
  }

  private Stream<ModuleSpec> modules() {
    return entries.stream().flatMap(entry -> entry.module.stream());
  }

  private Flow resolve(Overrides overrides, SiteDefaults site) {
    return new Flow(
        name,
        entries.stream()
            .map(
                entry ->
                    entry
                        .module
                        .map(module -> step(entry, module, overrides, site))
                        .orElseGet(() -> stockStep(entry, overrides)))
            .toList());
  }

  // A host's names keep their capitals.
  private Step stockStep(Entry entry, Overrides overrides) {
    Map<String, String> given = new LinkedHashMap<>();
    entry
        .values
        .values()
        .forEach(element -> given.put(element.required("name"), expand(element, overrides)));
    given.values().removeIf(String::isEmpty);
    return StockModule.step(entry.element.required("class"), given, entries.indexOf(entry) == 0);
  }

  private Step step(Entry entry, ModuleSpec module, Overrides overrides, SiteDefaults site) {
    Map<String, Setting> settings = new LinkedHashMap<>(overrides.of(module));
    entry.values.forEach(
        (key, element) ->
            settings.computeIfAbsent(
                key,
                unset -> new Setting(expand(element, overrides), element.place() + ": " + key)));
    // An empty value is a form field left blank, or the way to take back a value of the file.
    settings
        .entrySet()
        .removeIf(e -> e.getValue().value().isEmpty() && module.parameter(e.getKey()).isPresent());
    Map<String, Setting> all = site.completing(module, settings);
    if (!settings.containsKey("output-format")
        && modules().anyMatch(other -> other.id().equals(ESTIMATION))) {
      // A site that compresses its seismic data still needs its parameters exact.
      all.remove("output-format");
    }
    return module.configure(entry.element.place(), all);
  }

  /** Substitutes once, so that a value which looks like a variable stays text. */
  private String expand(XmlElement parameter, Overrides overrides) {
    return VARIABLE
        .matcher(parameter.text())
        .replaceAll(
            use -> {
              if (use.group(2).isEmpty()) {
                throw parameter.fault("a ${ is not closed. Add the }.");
              }
              String key = use.group(1).strip().toLowerCase(Locale.ROOT);
              return Matcher.quoteReplacement(valueOf(key, parameter, overrides));
            });
  }

  private String valueOf(String key, XmlElement user, Overrides overrides) {
    XmlElement variable = variables.get(key);
    if (variable == null) {
      throw user.fault(
          "${%s} is not declared by a <variable>. %s"
              .formatted(key, Spelling.advice(key, variables.keySet())));
    }
    if (variable.text().contains("${")) {
      throw variable.fault("one variable cannot use another. Use both in the parameter instead.");
    }
    if (variable.text().isEmpty() && overrides.variable(key).isEmpty()) {
      throw variable.fault(key + " has no value. Give it with --set " + key + "=VALUE.");
    }
    return overrides.variable(key).orElse(variable.text());
  }
}
