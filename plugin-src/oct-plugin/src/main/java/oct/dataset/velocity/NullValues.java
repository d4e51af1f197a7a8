package oct.dataset.velocity;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import oct.Faults;
import oct.dataset.text.Notation;

/** Counts the values that programs write where they have none, such as -999.25 and 1e30. */
final class NullValues {
  private static final Pattern WORD = Pattern.compile("(?i)[-+]?nan|null|n/?a|undef(ined)?");

  /** Nines with the usual fractions, and the least 16-bit integers. */
  private static final Pattern NEGATIVE = Pattern.compile("-(9{3,}(\\.(25|9+))?|3276[78])");

  private long count;
  private String first = "";

  /** Whether it is one in any column. */
  static boolean isNull(double value) {
    return Math.abs(value) >= 1e20
        || (value <= -999
            && NEGATIVE
                .matcher(
                    new BigDecimal(Float.toString((float) value))
                        .stripTrailingZeros()
                        .toPlainString())
                .matches());
  }

  /** Some more are, where a velocity is wanted. */
  static boolean isNullVelocity(double value) {
    return isNull(value) || value == -1 || value == 99_999 || value == 999_999;
  }

  static boolean isNullVelocity(String cell) {
    return WORD.matcher(cell).matches()
        || isNullVelocity(Notation.POINT.parse(cell))
        || isNullVelocity(Notation.COMMA.parse(cell));
  }

  void add(String value, String place) {
    if (count++ == 0) {
      first = value + " in " + place;
    }
  }

  /** What was left out, if anything was. */
  Optional<String> warning() {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Faults.text("null values are left out: %,d in all, beginning with %s.", count, first));
  }
}
