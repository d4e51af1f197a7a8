package oct.flow;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import oct.BadInputException;
import org.apache.commons.configuration2.PropertiesConfiguration.PropertiesReader;

/**
 * The values that a site gives to parameters which a command or a flow leaves out. The file is read
 * below the level of a configuration, so nothing in it is interpolated, looked up or included.
 */
public final class SiteDefaults {
  public static final SiteDefaults NONE = new SiteDefaults(Map.of());

  /** The environment variable that names the file. */
  public static final String VARIABLE = "OCT_SITE_DEFAULTS";

  /** The parameter of Output that only SU takes. */
  public static final String SU_BYTE_ORDER = "su-byte-order";

  /** And the one that only SEG-Y takes. */
  public static final String OUTPUT_BYTES = "output-bytes";

  private static final String VERSION = "1";
  private static final String GRID_SECTION = "Output grid";
  private static final String ENGINE_SECTION = "Engine";

  private final Map<String, Setting> settings;

  private SiteDefaults(Map<String, Setting> settings) {
    this.settings = settings;
  }

  /** Reads lines of NAME = VALUE, and checks each, whether or not the job at hand will use it. */
  public static SiteDefaults read(Path file, Descriptor descriptor) {
    List<ParameterSpec> known =
        descriptor.modules().stream().flatMap(module -> module.parameters().stream()).toList();
    Map<String, Setting> settings = new LinkedHashMap<>();
    try (Lines lines = new Lines(SavedText.read(file, "file of site defaults"))) {
      while (lines.nextProperty()) {
        String name = lines.getPropertyName().toLowerCase(Locale.ROOT);
        String origin = file + ", line " + lines.getLineNumber() + ": " + name;
        Setting setting = new Setting(lines.getPropertyValue(), origin);
        if (name.equals("version")) {
          checkVersion(setting);
        } else if (!name.isEmpty() || !setting.value().isEmpty()) {
          check(name, setting, known);
          if (settings.put(name, setting) != null) {
            throw new BadInputException(origin + " is given twice. Remove one.");
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SiteDefaults(settings);
  }

  private static void checkVersion(Setting version) {
    if (!version.value().equals(VERSION)) {
      throw version.fault("is not " + VERSION + ". Correct it, or use a newer release.");
    }
  }

  private static void check(String name, Setting setting, List<ParameterSpec> known) {
    List<String> names = known.stream().map(ParameterSpec::id).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          (setting.origin() + " is not an option. ")
              + Spelling.suggestion(name, names).orElse("Start a title or a note with #."));
    }
    ParameterSpec spec = known.get(names.indexOf(name));
    if (spec.isRead()
        || spec.type() == ParameterSpec.Type.DATASET_WRITTEN
        || spec.section().equals(GRID_SECTION)
        || Set.of("overwrite", "select", "match", "add-back").contains(name)) {
      throw new BadInputException(
          setting.origin() + " belongs to one job. Give it in the command or the flow.");
    }
    ValueCheck.canonical(spec, setting);
  }

  /** The defaults for one module, by parameter name. The map may be changed. */
  public Map<String, Setting> of(ModuleSpec module) {
    // What the job stored in its parameter dataset counts as given.
    boolean stored = module.parameter("parameters").isPresent();
    Map<String, Setting> defaults = new LinkedHashMap<>();
    for (ParameterSpec spec : module.parameters()) {
      Setting setting = settings.get(spec.id());
      if (setting != null && (!stored || spec.section().equals(ENGINE_SECTION))) {
        defaults.put(spec.id(), setting);
      }
    }
    return defaults;
  }

  /** The settings that were given to a module, and the defaults for the rest. */
  public Map<String, Setting> completing(ModuleSpec module, Map<String, Setting> given) {
    Map<String, Setting> all = new LinkedHashMap<>(given);
    Map<String, Setting> defaults = of(module);
    Setting file = given.get("file");
    if (file != null && !file.value().strip().matches("(?is)-|.*\\.su")) {
      // Output would refuse it, and a site that has Seismic Unix writes other formats too.
      defaults.remove(SU_BYTE_ORDER);
    }
    if (file != null && !file.value().strip().matches("(?is).*\\.se?gy")) {
      defaults.remove(OUTPUT_BYTES);
    }
    defaults.forEach(all::putIfAbsent);
    return all;
  }

  @Override
  public String toString() {
    return settings.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue().value())
        .collect(joining("; "));
  }

  /** Properties that may also be typed as options, or saved as the rows of a spreadsheet. */
  private static final class Lines extends PropertiesReader {
    Lines(String text) {
      // A backslash would join two lines, and at the end of the file would lose one.
      super(new StringReader(text.replace('\\', '/').replace("\"", "").replaceAll("\\h", " ")));
    }

    @Override
    protected void parseProperty(String line) {
      String[] cells = line.replaceAll("^--|^sep=.*| #.*", "").split("[ =:,;]++", 2);
      initPropertyName(cells[0]);
      initPropertyValue(cells.length == 1 ? "" : cells[1].replaceFirst("(?<![ ,;])[ ,;]++$", ""));
    }
  }
}
