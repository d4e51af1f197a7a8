package oct.predictor;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Aperture;
import oct.survey.Numbers;
import oct.survey.VelocityRange;

/**
 * Joins a record of settings to the descriptor's parameters by name: maxSlope is max-slope. Numbers
 * are rounded as they are stored, so that a stored job repeats to the bit. A record may hold the
 * settings of other predictors, whose names then count as its own.
 */
public final class Binding {
  private Binding() {}

  /** The usual settings, with the given parameters in place of their own. */
  @SuppressWarnings("unchecked") // It makes another of the same class.
  public static <S extends Record> S over(S usual, Parameters given) {
    RecordComponent[] components = usual.getClass().getRecordComponents();
    Object[] values =
        Stream.of(components)
            .map(
                component -> {
                  String name = nameOf(component);
                  return isPart(component)
                      ? over((Record) valueIn(usual, component), given)
                      : parse(
                          component.getType(),
                          name,
                          given.text(name).orElseGet(() -> print(valueIn(usual, component))));
                })
            .toArray();
    try {
      Class<?>[] types =
          Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return (S) usual.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(usual.getClass() + " must be public, and refuse nothing", e);
    }
  }

  /** The settings, with one of them changed. */
  public static <S extends Record> S with(S settings, String name, Object value) {
    return over(settings, new Parameters(Map.of(name, print(value))));
  }

  /**
   * Every setting, in the record's order. An empty list of numbers is a setting that has no part.
   */
  static Notes write(Record settings) {
    Notes notes = new Notes();
    for (RecordComponent component : settings.getClass().getRecordComponents()) {
      Object value = valueIn(settings, component);
      if (isPart(component)) {
        notes.putAll(write((Record) value));
      } else if (!print(value).isEmpty()) {
        notes.put(nameOf(component), print(value));
      }
    }
    return notes;
  }

  /** By name, what earlier releases did in place of the settings that they lacked. */
  static Map<String, String> formerValues(Class<? extends Record> type) {
    return settingsIn(type)
        .filter(component -> component.isAnnotationPresent(Formerly.class))
        .collect(
            Collectors.toMap(
                Binding::nameOf,
                component ->
                    print(
                        parse(
                            component.getType(),
                            nameOf(component),
                            component.getAnnotation(Formerly.class).value()))));
  }

  public static List<String> names(Class<? extends Record> type) {
    return settingsIn(type).map(Binding::nameOf).toList();
  }

  private static Stream<RecordComponent> settingsIn(Class<?> type) {
    return Stream.of(type.getRecordComponents())
        .flatMap(
            component ->
                isPart(component) ? settingsIn(component.getType()) : Stream.of(component));
  }

  private static boolean isPart(RecordComponent component) {
    Class<?> type = component.getType();
    return type.isRecord() && type != Aperture.class && type != VelocityRange.class;
  }

  private static String nameOf(RecordComponent component) {
    return component.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  private static Object valueIn(Record settings, RecordComponent component) {
    try {
      return component.getAccessor().invoke(settings);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(settings.getClass() + " must be public", e);
    }
  }

  private static Object parse(Class<?> type, String name, String text) {
    Parameters one = new Parameters(Map.of(name, text));
    if (type == boolean.class) {
      return one.flag(name).orElseThrow();
    }
    if (type == int.class) {
      return Integer.valueOf(text);
    }
    if (type == double.class) {
      return stored(Double.parseDouble(text));
    }
    if (type == Aperture.class) {
      return new Aperture(
          one.aperture(name).orElseThrow().knots().stream()
              .map(
                  knot ->
                      new Aperture.Knot(
                          stored(1000 * knot.seconds()) / 1000, stored(knot.radius())))
              .toList());
    }
    if (type == List.class) {
      return text.isEmpty()
          ? List.of()
          : Arrays.stream(one.numbers(name).orElseThrow()).map(Binding::stored).boxed().toList();
    }
    if (type == VelocityRange.class) {
      return Options.range(
          name, Arrays.stream(one.numbers(name).orElseThrow()).map(Binding::stored).toArray());
    }
    return Stream.of(type.getEnumConstants())
        .filter(choice -> print(choice).equals(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " " + text + " is unknown"));
  }

  private static String print(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value instanceof Double number) {
      return Numbers.brief("", number);
    }
    if (value instanceof List<?> numbers) {
      return numbers.stream().map(Binding::print).collect(Collectors.joining(","));
    }
    if (value instanceof VelocityRange range) {
      return Numbers.brief(":", range.slowest(), range.fastest());
    }
    if (value instanceof Aperture aperture) {
      return aperture.knots().size() == 1
          ? print(aperture.largest())
          : aperture.knots().stream()
              .map(knot -> Numbers.brief("=", 1000 * knot.seconds(), knot.radius()))
              .collect(Collectors.joining(","));
    }
    return value.toString().toLowerCase(Locale.ROOT);
  }

  private static double stored(double number) {
    return Numbers.round(number, 6);
  }
}
