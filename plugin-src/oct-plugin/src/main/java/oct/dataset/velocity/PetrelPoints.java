package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.dataset.text.Row;

/**
 * Petrel's points with attributes: a table whose columns are named one to a line, between BEGIN
 * HEADER and END HEADER. Z is the two-way time, unless an attribute is.
 */
final class PetrelPoints extends Table {
  static final Pattern MARK =
      Pattern.compile(LINE_START + "#*+[\\h\",;]*+BEGIN[\\h\",;]++HEADER\\b");

  private static final int MOST_COLUMNS = 1000;
  private static final Pattern TYPE =
      Pattern.compile("(?i)^(FLOAT|DOUBLE|INT|INTEGER|STRING|BOOL|BOOLEAN|DATE|DATETIME) ");
  private static final Pattern UNIT =
      Pattern.compile("(?i)Units? in (X and Y direction|depth|time|Z)\\W++(\\w++)");

  private final List<String> names = new ArrayList<>();
  private int headerLine;
  private boolean inHeader;
  private String lengthUnit = "";
  private String verticalUnit = "";
  private String timeUnit = "";

  PetrelPoints(Path file) {
    super(file);
  }

  @Override
  void take(String text, int line) {
    String words = text.replaceAll("[\\s#\",;]++", " ").strip();
    Matcher unit = UNIT.matcher(words);
    if (words.equalsIgnoreCase("BEGIN HEADER")) {
      if (headerLine > 0) {
        throw fault(line, "a second set of points begins. Export the velocities as one set.");
      }
      headerLine = line;
      inHeader = true;
    } else if (words.equalsIgnoreCase("END HEADER")) {
      inHeader = false;
    } else if (unit.lookingAt()) {
      String stated = quotable(unit.group(2).toLowerCase(Locale.ROOT));
      switch (unit.group(1).toLowerCase(Locale.ROOT)) {
        case "depth", "z" -> verticalUnit = stated;
        case "time" -> timeUnit = stated;
        default -> lengthUnit = stated.replace("ftus", "ft");
      }
    } else if (inHeader) {
      takeName(words, line);
    } else if (headerLine == 0) {
      note(text, line);
    } else {
      super.take(text, line);
    }
  }

  private void takeName(String words, int line) {
    if (names.size() == MOST_COLUMNS || Row.of(words).isFigures()) {
      throw fault(line, "the header has not ended. Put END HEADER after its last name.");
    }
    if (!words.isEmpty()) {
      names.add(TYPE.matcher(words).replaceFirst(""));
    }
  }

  @Override
  Optional<Heading> implied(int width) {
    Heading named = Heading.named(names);
    if (!named.has(Role.TIME)) {
      if (!verticalUnit.matches("|ms|s")) {
        throw fault(
            headerLine,
            "Z is said to be a depth, in %s. Export the points in two-way time or, if they are"
                + " times, rename Z to TWT.",
            verticalUnit);
      }
      named =
          named
              .with(column -> column.name().equals("z") ? column.as(Role.TIME) : column)
              .assuming(Role.TIME, verticalUnit);
    }
    check(named, headerLine);
    return Optional.of(
        named
            .assuming(Role.TIME, timeUnit)
            .assuming(Role.X, lengthUnit)
            .assuming(Role.Y, lengthUnit));
  }
}
