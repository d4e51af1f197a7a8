package oct.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Api;
import oct.survey.Aperture;

/**
 * The values of one module's parameters, by their names in the descriptor. A value is absent if the
 * user gave none and the descriptor has no default.
 */
@Api
public final class Parameters {
  private final Map<String, String> values;

  public Parameters(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name));
  }

  public Optional<Path> path(String name) {
    return text(name).map(Path::of);
  }

  /** The files of a list, or none. */
  public List<Path> paths(String name) {
    return text(name).orElse("").lines().map(Path::of).toList();
  }

  /** A flag, or a choice between yes and no. */
  public Optional<Boolean> flag(String name) {
    return text(name).map(value -> value.equals("true") || value.equals("yes"));
  }

  public Optional<Integer> integer(String name) {
    return text(name).map(Integer::valueOf);
  }

  public Optional<Double> number(String name) {
    return text(name).map(Double::valueOf);
  }

  /** The numbers of a pair X,Y, a range MIN:MAX, steps FIRST:LAST:STEP or a list A,B,C. */
  public Optional<double[]> numbers(String name) {
    return text(name).map(Parameters::split);
  }

  /** One radius, or TIME=RADIUS pairs with the times in milliseconds. */
  public Optional<Aperture> aperture(String name) {
    return numbers(name).map(Parameters::knots);
  }

  private static double[] split(String text) {
    return Arrays.stream(text.split("[,:=]", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static Aperture knots(double[] numbers) {
    if (numbers.length == 1) {
      return Aperture.constant(numbers[0]);
    }
    List<Aperture.Knot> knots = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 2) {
      knots.add(new Aperture.Knot(numbers[i] / 1000, numbers[i + 1]));
    }
    return new Aperture(knots);
  }
}
