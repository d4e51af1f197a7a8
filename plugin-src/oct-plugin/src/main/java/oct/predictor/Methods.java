package oct.predictor;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import oct.BadInputException;
import oct.flow.Parameters;

/** The methods that META-INF/services lists. No other code names one. */
public final class Methods {
  public static final String PRESET = "preset";
  static final String DEFAULT = "default";

  /**
   * The default and then the simplest first, so that a parameter is laid to its own method and not
   * to a blend.
   */
  private static final List<Method> ALL =
      ServiceLoader.load(Method.class, Method.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(
              Comparator.comparing((Method method) -> !method.preset().equals(DEFAULT))
                  .thenComparingInt(method -> Binding.names(method.settings()).size()))
          .toList();

  private Methods() {}

  /** The method that the parameters ask for. Those that only another one has are refused. */
  public static Method askedFor(Parameters given) {
    Method asked = named(given);
    requireOwn(asked, given);
    return asked;
  }

  static void requireOwn(Method asked, Parameters given) {
    List<String> own = Binding.names(asked.settings());
    for (Method other : ALL) {
      for (String name : Binding.names(other.settings())) {
        if (given.text(name).isPresent() && !own.contains(name)) {
          throw new BadInputException(
              name
                  + " belongs to the "
                  + other.preset()
                  + " method. Leave it out, or "
                  + (other.preset().equals(DEFAULT)
                      ? "leave out the preset."
                      : "add --preset " + other.preset() + "."));
        }
      }
    }
  }

  static Method named(Parameters given) {
    String preset = given.text(PRESET).orElse(DEFAULT);
    return ALL.stream()
        .filter(method -> method.preset().equals(preset))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown preset " + preset));
  }
}
