package oct.dataset.input;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.survey.Numbers;

/** What brings one survey to match another: a factor, and a shift to later times in seconds. */
public record SurveyMatch(double factor, double shift) {
  public static final SurveyMatch NONE = new SurveyMatch(1, 0);

  /** Those that the parameter "match" gives. */
  public static Map<Integer, SurveyMatch> bySurvey(Parameters given) {
    double[] numbers = given.numbers("match").orElse(new double[0]);
    Map<Integer, SurveyMatch> matches = new TreeMap<>();
    for (int i = 0; i < numbers.length; i += 3) {
      if (i + 2 >= numbers.length
          || numbers[i] != (int) numbers[i]
          || numbers[i] < 1
          || numbers[i + 1] == 0
          || matches.put((int) numbers[i], new SurveyMatch(numbers[i + 1], numbers[i + 2] / 1000))
              != null) {
        throw new BadInputException(
            "match: give SURVEY,FACTOR,MS once for each survey. The surveys count from 1, and no factor may be 0.");
      }
    }
    return matches;
  }

  /** Some of them, as that parameter spells them. */
  public static String spelt(Map<Integer, SurveyMatch> matches) {
    return new TreeMap<>(matches)
        .entrySet().stream()
            .map(
                entry ->
                    Numbers.exact(
                        ",",
                        entry.getKey(),
                        Numbers.round(entry.getValue().factor, 4),
                        Math.rint(1e5 * entry.getValue().shift) / 100))
            .collect(Collectors.joining(","));
  }

  /** This one and then another. */
  public SurveyMatch and(SurveyMatch other) {
    return new SurveyMatch(factor * other.factor, shift + other.shift);
  }

  public SurveyMatch inverse() {
    return new SurveyMatch(1 / factor, -shift);
  }
}
