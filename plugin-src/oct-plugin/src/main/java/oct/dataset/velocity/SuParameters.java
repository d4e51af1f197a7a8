package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;

/** Reads a parameter file of Seismic Unix's sunmo: a list of CDPs, and tnmo and vnmo for each. */
final class SuParameters {
  private static final int LONGEST_LINE = 1_000_000;
  private static final Pattern LIST = Pattern.compile("\\b(cdp|tnmo|vnmo)=(\\S*+)");
  private static final Pattern MARK = Pattern.compile("(?m)^[^#\\r\\n=]{0,80}\\b(cdp|[tv]nmo)=\\S");

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Values(double[] numbers, int line) {}

  private final Path file;
  private final List<Values> times = new ArrayList<>();
  private final List<Values> velocities = new ArrayList<>();
  private double[] cdps = {0};
  private long count;

  private SuParameters(Path file) {
    this.file = file;
  }

  /** The picks, if the text is such a file. */
  static Optional<Picks> read(Path file) {
    String start = Lines.beginning(file);
    if (!start.contains("nmo=") || !MARK.matcher(start).find()) {
      return Optional.empty();
    }
    SuParameters parameters = new SuParameters(file);
    Lines.forEach(file, LONGEST_LINE, parameters::take);
    boolean dipFree = start.contains(VelocityKind.DIP_FREE.description());
    return Optional.of(parameters.picks(dipFree ? VelocityKind.DIP_FREE : VelocityKind.STACKING));
  }

  private void take(String text, int line) {
    Table.checkVersion(file, text, line);
    String code = text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'));
    Matcher list = LIST.matcher(code);
    while (list.find()) {
      double[] numbers =
          Arrays.stream(list.group(2).split(",", -1)).mapToDouble(Notation.POINT::parse).toArray();
      if (!Arrays.stream(numbers).allMatch(number -> Math.abs(number) < Picks.FARTHEST)) {
        throw Faults.in(
            file, "line %d: write %s as numbers with only commas between.", line, list.group(1));
      }
      Values values = new Values(numbers, line);
      count += numbers.length;
      switch (list.group(1)) {
        case "cdp" -> cdps = values.numbers;
        case "tnmo" -> times.add(values);
        default -> velocities.add(values);
      }
      if (count > 2L * Picks.MOST_PICKS
          || times.size() + velocities.size() > 2 * Picks.MOST_FUNCTIONS) {
        throw Faults.in(file, "line %d: it has too many picks. Thin them, or use a volume.", line);
      }
    }
  }

  private Picks picks(VelocityKind kind) {
    if (times.size() != cdps.length || velocities.size() != cdps.length) {
      throw Faults.in(
          file,
          "it has %d tnmo and %d vnmo for %d CDPs. Give one of each for every number in cdp=.",
          times.size(),
          velocities.size(),
          cdps.length);
    }
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    for (int i = 0; i < cdps.length; i++) {
      if (functions.put(new Vector2(cdps[i], 0), function(times.get(i), velocities.get(i)))
          != null) {
        throw Faults.in(file, "cdp= has %s twice. Remove one function.", Faults.plain(cdps[i]));
      }
    }
    return new Picks(Key.CDP_NUMBER, functions, kind);
  }

  private VelocityFunction function(Values time, Values velocity) {
    for (double value : velocity.numbers) {
      Picks.checkVelocity(file, "line " + velocity.line, value, "Multiply them by 1000.");
    }
    if (Arrays.stream(time.numbers).anyMatch(seconds -> seconds > 100)) {
      throw Faults.in(file, "line %d: the times look like ms. tnmo is in seconds.", time.line);
    }
    try {
      return new VelocityFunction(time.numbers, velocity.numbers);
    } catch (IllegalArgumentException e) {
      throw Faults.in(
          file, "line %d: the times must rise, and vnmo must have a velocity for each.", time.line);
    }
  }
}
