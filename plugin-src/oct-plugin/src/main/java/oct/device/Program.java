package oct.device;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A program to build.
 *
 * @param owner the class beside which the files lie, unless their names are absolute
 * @param files resources, which are joined in order after the common ones
 * @param constants macros, so that a layout is stated once, in Java
 */
public record Program(Class<?> owner, List<String> files, Map<String, Integer> constants) {
  /** The public int constants of the classes that describe a layout. */
  public static Map<String, Integer> constantsOf(Class<?>... layouts) {
    Map<String, Integer> constants = new HashMap<>();
    for (Class<?> layout : layouts) {
      for (Field field : layout.getFields()) {
        if (Modifier.isStatic(field.getModifiers()) && field.getType() == int.class) {
          try {
            constants.put(field.getName(), field.getInt(null));
          } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(layout + " is not public", e);
          }
        }
      }
    }
    return constants;
  }

  // Every launch looks its program up, and the constants are many.
  @Override
  public int hashCode() {
    return files.hashCode();
  }

  /** All that a compiler is given. */
  public String text(Shape shape) {
    Map<String, Integer> macros = new TreeMap<>(constants);
    macros.putAll(Map.of("LANES", shape.lanes(), "TEAM", shape.team()));
    var text = new StringBuilder();
    macros.forEach((name, value) -> text.append("#define " + name + " " + value + "\n"));
    text.append(resource(Program.class, "lanes.cl"))
        .append(resource(Program.class, "shortcuts.cl"));
    files.forEach(file -> text.append(resource(owner, file)));
    return text.toString();
  }

  private static String resource(Class<?> owner, String file) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return "#line 1 \"" + file + "\"\n" + new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
