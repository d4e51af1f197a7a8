package oct.flow;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import oct.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where modules are found. Another plugin's jar names them as services of {@link FlowModule}, and
 * declares them in a plugin-descriptor.xml of its own. It is on the class path, or named in
 * OCT_PLUGINS.
 */
final class PluginPath {
  private static final String VARIABLE = "OCT_PLUGINS";
  private static final String DESCRIPTOR = "plugin-descriptor.xml";

  private static @Nullable PluginPath installed;

  private final ClassLoader loader;

  /** The plugins of a class path: jars, folders of classes, and folders of jars. */
  PluginPath(String path) {
    URL[] places = ClassPath.places(path, VARIABLE).toArray(URL[]::new);
    ClassLoader own = PluginPath.class.getClassLoader();
    loader = places.length == 0 ? own : new URLClassLoader(places, own);
  }

  static synchronized PluginPath installed() {
    if (installed == null) {
      installed = new PluginPath(System.getenv().getOrDefault(VARIABLE, ""));
    }
    return installed;
  }

  /** The descriptor beside the product's own modules, and then one for each plugin. */
  List<XmlElement> descriptors() {
    Set<String> places = new LinkedHashSet<>();
    places.add(descriptorBeside(PluginPath.class));
    try {
      ServiceLoader.load(FlowModule.class, loader).stream()
          .forEach(service -> places.add(descriptorBeside(service.type())));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "A plugin cannot be loaded: "
              + e.getMessage()
              + ". Mend it, or take it out of "
              + VARIABLE
              + ".",
          e);
    }
    return places.stream().map(PluginPath::parse).toList();
  }

  private static String descriptorBeside(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".class";
    String place = Objects.requireNonNull(type.getResource("/" + file)).toString();
    return place.substring(0, place.length() - file.length()) + DESCRIPTOR;
  }

  private static XmlElement parse(String place) {
    try (InputStream in = URI.create(place).toURL().openStream()) {
      return XmlFile.parse(place, in.readAllBytes());
    } catch (IOException e) {
      throw new BadInputException(
          place + " cannot be read. A plugin declares its modules there: see docs/plugins.md.", e);
    }
  }

  FlowModule make(String className) {
    try {
      return Class.forName(className, true, loader)
          .asSubclass(FlowModule.class)
          .getConstructor()
          .newInstance();
    } catch (ClassNotFoundException | NoSuchMethodException | ClassCastException e) {
      throw new BadInputException(
          className
              + " is not a FlowModule with a public constructor that takes nothing. Mend the class, or its name in the plugin's descriptor.",
          e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make the module " + className, e);
    }
  }
}
