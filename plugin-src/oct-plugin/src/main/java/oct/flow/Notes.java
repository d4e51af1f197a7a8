package oct.flow;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Values by name, in order and in the syntax of parameters, as a dataset's properties keep them.
 */
public final class Notes {
  private static final String PREFIX = "oct.";

  private final Map<String, String> values = new LinkedHashMap<>();

  /** The notes among a dataset's properties. */
  public static Parameters in(Map<String, String> properties) {
    return new Parameters(
        properties.entrySet().stream()
            .filter(entry -> entry.getKey().startsWith(PREFIX))
            .collect(
                Collectors.toMap(e -> e.getKey().substring(PREFIX.length()), Map.Entry::getValue)));
  }

  public Notes put(String name, String value) {
    values.put(name, value);
    return this;
  }

  public Notes putAll(Notes more) {
    values.putAll(more.values);
    return this;
  }

  /** Removes the notes that have those very values. */
  public Notes removeAll(Map<String, String> unwanted) {
    unwanted.forEach(values::remove);
    return this;
  }

  public Map<String, String> properties() {
    return values.entrySet().stream()
        .collect(Collectors.toMap(entry -> PREFIX + entry.getKey(), Map.Entry::getValue));
  }

  /** The notes as options of the command line. */
  public String asOptions() {
    return values.entrySet().stream()
        .map(entry -> "--" + entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(" "));
  }
}
