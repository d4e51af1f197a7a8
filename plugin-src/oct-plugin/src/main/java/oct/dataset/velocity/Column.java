package oct.dataset.velocity;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of picks.
 *
 * @param label its name as the file spells it, for messages
 * @param name that name in lower case, without its unit
 * @param unit in lower case, or empty if none was given
 * @param plain whether the name is a usual one as it stands, and so rules over a decorated one
 */
record Column(Role role, String label, String name, String unit, boolean plain) {
  static final String UNITS =
      "ms|msec|millisec(?:ond)?s?|s|secs?|seconds?|m|met(?:re|er)s?|ft|feet|km"
          + "|(?:k?m|k?ft|f|feet|met(?:re|er)s?)(?:/|_|_per_|p)s(?:ec)?";
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)(?:[(\\[](.*)[)\\]]|[ _/-](?:in[ _])?(" + UNITS + "))");

  /** Words that leave a name's meaning as it is. Others, as in time_shift, do not. */
  private static final String HARMLESS =
      "(?:number|num|nr|no|id|[23]d|fixed|final|picked|picks?|smoothed|smooth|edited|value)";

  private static final Pattern DECORATION =
      Pattern.compile("^" + HARMLESS + "[ _.-]|(?:[ _.-]|(?<=[a-z]{2}))" + HARMLESS + "(?![a-z])");
  private static final Pattern STEM = Pattern.compile("(?i)cdp|cmp|nmo|rms|twt|^time|^vel");
  private static final int LONGEST_NAME = 80;

  /** A column that a layout has by its definition. */
  static Column of(Role role) {
    return new Column(role, role.word(), "", "", true);
  }

  static Column named(String cell) {
    String label = VelocityLayout.quotable(cell);
    if (cell.length() > LONGEST_NAME) {
      return new Column(Role.OTHER, label, "", "", true);
    }
    String text = cell.toLowerCase(Locale.ROOT);
    Column column = spelt(label, text, !text.startsWith("ens"));
    return column.role != Role.OTHER
        ? column
        : spelt(label, DECORATION.matcher(text).replaceAll(""), false);
  }

  private static Column spelt(String label, String text, boolean plain) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (parts.matches()) {
      String name = parts.group(1).strip();
      String unit = parts.group(parts.group(2) != null ? 2 : 3).strip();
      // Brackets may hold a part of the name, as in velocity (rms).
      if (unit.matches(UNITS) || Role.named(text) == Role.OTHER) {
        return new Column(Role.named(name), label, name, unit, plain);
      }
    }
    return new Column(Role.named(text), label, text, "", plain);
  }

  Column as(Role other) {
    return new Column(other, label, name, unit, plain);
  }

  Column in(String other) {
    return new Column(role, label, name, other, plain);
  }

  /** Whether some part of its name is one that we know, as in t_corr. */
  boolean isFamiliar() {
    return STEM.matcher(label).find()
        || Arrays.stream(label.split("[\\W_]+|(?<=[a-z])(?=[A-Z\\d])"))
            .map(part -> Role.named(part.toLowerCase(Locale.ROOT)))
            .anyMatch(part -> part.isVital() || part.isPlace());
  }
}
