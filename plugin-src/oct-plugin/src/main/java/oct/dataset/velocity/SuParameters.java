package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.text.Notation;
import org.apache.commons.lang3.StringUtils;

/** A parameter file of Seismic Unix's sunmo: a list of CDPs, and tnmo and vnmo for each. */
final class SuParameters extends VelocityLayout {
  static final Pattern MARK = Pattern.compile("(?m)^[^#\\r\\n]*?\\b[tv]nmo=\\h*+\\S");

  private static final int LONGEST_LIST = 1_000_000;
  private static final String GAP = "[\\s,;\"']";
  private static final Pattern LIST =
      Pattern.compile("\\b(cdp|tnmo|vnmo)=((?:" + GAP + "*+[-+.\\d][^\\s,;\"']*+)*+)");

  private record Values(String text, int line) {
    List<String> numbers() {
      return Stream.of(text.split(GAP + "++")).filter(number -> !number.isEmpty()).toList();
    }
  }

  private final List<Values> times = new ArrayList<>();
  private final List<Values> velocities = new ArrayList<>();
  private List<String> cdps = List.of("0");
  private long count;

  SuParameters(Path file) {
    super(file, LONGEST_LIST);
  }

  @Override
  void take(String text, int line) {
    if (times.isEmpty()) {
      note(LIST.matcher(text).replaceAll(""), line);
    }
    Matcher list = LIST.matcher(StringUtils.substringBefore(text, '#'));
    while (list.find()) {
      Values values = new Values(list.group(2), line);
      List<String> numbers = values.numbers();
      if (numbers.isEmpty()
          || numbers.stream().map(Notation.POINT::parse).anyMatch(number -> number.isNaN())) {
        throw fault(line, "write %s as numbers with only commas between.", list.group(1));
      }
      count += numbers.size();
      switch (list.group(1)) {
        case "cdp" -> cdps = numbers;
        case "tnmo" -> times.add(values);
        default -> velocities.add(values);
      }
      if (count > 2L * Picks.MOST_PICKS + Picks.MOST_FUNCTIONS
          || times.size() + velocities.size() > 2 * Picks.MOST_FUNCTIONS) {
        throw fault(line, "it has too many picks. Thin them, or use a volume.");
      }
    }
  }

  @Override
  void end() {
    if (times.size() != cdps.size() || velocities.size() != cdps.size()) {
      throw Faults.in(
          file,
          "it has %d tnmo and %d vnmo for %d CDPs. Give one of each for every number in cdp=.",
          times.size(),
          velocities.size(),
          cdps.size());
    }
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < cdps.size(); i++) {
      if (!seen.add(Notation.POINT.parse(cdps.get(i)))) {
        throw Faults.in(file, "cdp= has %s twice. Remove one function.", cdps.get(i));
      }
      add(Map.of(Role.CDP, cdps.get(i)), times.get(i), velocities.get(i));
    }
  }

  private void add(Map<Role, String> place, Values tnmo, Values vnmo) {
    List<String> seconds = tnmo.numbers();
    List<String> speeds = vnmo.numbers();
    if (seconds.size() != speeds.size()) {
      throw fault(tnmo.line, "vnmo must have a velocity for each of these times.");
    }
    for (int i = 0; i < seconds.size(); i++) {
      if (Notation.POINT.parse(seconds.get(i)) > 100) {
        throw fault(tnmo.line, "the times look like ms. tnmo is in seconds.");
      }
      pick(vnmo.line, place, seconds.get(i), speeds.get(i));
    }
  }

  @Override
  Heading heading() {
    return Heading.of(Key.CDP_NUMBER).assuming(Role.TIME, "s");
  }
}
