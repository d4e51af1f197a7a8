package oct.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as a user would type them: no exponent, no trailing zeros, and in any locale alike. */
public final class Numbers {
  private Numbers() {}

  /** Text that parses back to the same numbers. */
  public static String exact(String separator, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(separator));
  }

  /** The numbers to six significant digits. */
  public static String brief(String separator, double... values) {
    return exact(separator, Arrays.stream(values).map(value -> round(value, 6)).toArray());
  }

  /** Coordinates, to a thousandth of their unit. */
  public static String coordinates(String separator, double... values) {
    return exact(separator, Arrays.stream(values).map(v -> Math.rint(v * 1000) / 1000).toArray());
  }

  public static double round(double value, int significantDigits) {
    return BigDecimal.valueOf(value).round(new MathContext(significantDigits)).doubleValue();
  }
}
