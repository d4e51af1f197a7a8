package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The AVF layout: a function's number, x, y and first pick on one row, and its other picks under
 * them. Comments give the kind of function and the unit.
 */
final class AvfTable extends Table {
  static final Pattern MARK =
      Pattern.compile(LINE_START + "#*+[\\h\",;]*+FUNCTION_TYPE[\\h\",;]*+=");

  private static final Pattern SETTING =
      Pattern.compile("(?i)\\b(FUNCTION_TYPE|LINEAR_UNITS)[\\s\",;]*+=[\\s\",;]*+(\\w*+)");
  private static final Heading COLUMNS =
      Heading.named(List.of("function", "x", "y", "time", "velocity"));

  private String unit = "";

  AvfTable(Path file) {
    super(file);
  }

  @Override
  void take(String text, int line) {
    Matcher setting = SETTING.matcher(text);
    if (!setting.find()) {
      super.take(text, line);
      return;
    }
    String value = quotable(setting.group(2));
    if (setting.group(1).equalsIgnoreCase("LINEAR_UNITS")) {
      takeUnit(value, line);
    } else if (!value.matches("(?i)TV(rms|nmo|stk|stack|stacking)")) {
      throw fault(
          line,
          "FUNCTION_TYPE is %s, and only TVrms holds stacking velocities in time. These may be"
              + " interval or average velocities, or in depth. %s",
          value,
          Caption.CONVERT);
    }
  }

  private void takeUnit(String name, int line) {
    String stated =
        name.matches("(?i)m|met(er|re)s?") ? "m" : name.matches("(?i)ft|feet|foot") ? "ft" : "";
    if (stated.isEmpty() || !(unit.isEmpty() || unit.equals(stated))) {
      throw fault(line, "LINEAR_UNITS is %s. Write either METERS or FEET throughout.", name);
    }
    unit = stated;
  }

  @Override
  Optional<Heading> implied(int width) {
    return Optional.of(COLUMNS).filter(columns -> columns.columns().size() == width);
  }

  @Override
  Heading heading() {
    return unit.isEmpty()
        ? super.heading()
        : super.heading()
            .assuming(Role.X, unit)
            .assuming(Role.Y, unit)
            .assuming(Role.VELOCITY, unit + "/s");
  }
}
