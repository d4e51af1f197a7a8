package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.Faults;

/**
 * What a file says of itself in words: the titles and comments above its picks, or a text header.
 */
final class Caption {
  static final String CONVERT = "Convert them to stacking velocities in two-way time.";

  private static final int MOST_LINES = 200;
  private static final int LONGEST_LINE = 300;

  /** Where the velocities came from, and what they are not, is not what they are. */
  private static final Pattern ASIDE =
      Pattern.compile(
          ".*\\b(?:converted|transformed|stretched) (?:in)?to\\b"
              + "|\\b(?:from|not|than|instead of|using|based on)\\b[^,;.]*+");

  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "\\b(?:interval|int|average|avg|instantaneous|dix)\\W{0,2}(?:\\w+ wave |p )?(?:vel|vp?\\b)\\w*+"
              + "|\\b[tdz]?v(?:el)? ?(?:int|avg|ave)\\b"
              + "|\\b(?:type|kind|vel\\w*+ ?(?:[(:=,-]|are|is))\\W*+(?:interval|int|average|avg)\\b(?!\\W*+\\d)");
  private static final Pattern IN_DEPTH =
      Pattern.compile(
          "\\b(?:domain|axis|skeyname)\\W*+(?:is )?depth\\b|\\bdepth\\W(?:domain|axis|step|increment|sampl\\w++)"
              + "|(?<!water )\\bdepth\\W{1,3}(?:\\w++ )?velocit\\w++(?!\\W*+[\\d])"
              + "|\\b(?:vel\\w*+|model|volume|cube|picks|sampled)\\W++(?:in|vs|versus|against|by)\\W++depth\\b"
              + "|\\bvel\\w*+ ?\\(depth\\)"
              + "|\\bsampl\\w++ (?:interval|rate|every|increment)\\W*+[\\d.]++ ?(?:m|ft|met\\w++|feet)\\b");

  /**
   * It may be said of another column, or of the water, so it counts only where no time is named.
   */
  private static final Pattern DEPTH_UNIT =
      Pattern.compile(
          "^\\W*+(?:z|depths?)(?: units?)?\\W++(?:are |is )?(?:in )?(?:m|ft|met\\w++|feet)\\b");

  private static final Pattern ONE_WAY =
      Pattern.compile("\\bone.?way (?:travel ?)?times?|\\bowt\\b");
  private static final Pattern STACKING =
      Pattern.compile(
          "\\b(?:stacking|stack|rms|nmo)\\W{0,2}vel|\\bt?v ?(?:rms|nmo|stk|stack)\\b|\\btype\\W*+(?:stack|rms|nmo)");
  private static final Pattern IN_TIME =
      Pattern.compile("\\bdomain\\W*+time|\\btime domain|\\btwt\\b|\\btwo.way");

  /** One that follows a number belongs to that number, as in "replacement velocity 1800 m/s". */
  private static final Pattern VELOCITY_UNIT =
      Pattern.compile("(?<!\\d |[\\w/])(k?m|k?ft|feet|met(?:re|er)s)(?:/| per )s(?:ec|econd)?\\b");

  private static final Pattern SECONDS =
      Pattern.compile("\\b(?:times?|twt) ?(?:[(\\[]|(?:are )?in )(?:s|secs?|seconds)\\b");

  private final Map<Integer, String> lines = new TreeMap<>();

  static Caption of(String text) {
    Caption caption = new Caption();
    text.lines().forEach(line -> caption.add(line, caption.lines.size() + 1));
    return caption;
  }

  void add(String text, int line) {
    if (lines.size() < MOST_LINES && !text.isBlank()) {
      String start = text.substring(0, Math.min(text.length(), LONGEST_LINE));
      lines.put(line, start.toLowerCase(Locale.ROOT).replaceAll("[\\s_\"]++", " "));
    }
  }

  /** Leaves out a line that has turned out to be the heading. */
  void forget(int line) {
    lines.remove(line);
  }

  boolean says(String words) {
    String wanted = words.toLowerCase(Locale.ROOT);
    return lines.values().stream().anyMatch(line -> line.contains(wanted));
  }

  /** The heading with the units that are stated here, for the columns that state none. */
  Heading completing(Heading heading) {
    List<String> units =
        lines.values().stream()
            .flatMap(line -> VELOCITY_UNIT.matcher(line).results())
            .map(unit -> unit.group(1) + "/s")
            .distinct()
            .toList();
    boolean seconds = lines.values().stream().anyMatch(SECONDS.asPredicate());
    return heading
        .assuming(Role.VELOCITY, units.size() == 1 ? units.get(0) : "")
        .assuming(Role.TIME, seconds ? "s" : "");
  }

  /**
   * Refuses velocities that are said to be of another kind, or in depth. It only warns if the
   * contrary is said too, here or by the name of a column.
   *
   * @param place the words for one of these lines, before its number
   */
  void check(Path file, String place, Heading heading, List<String> warnings) {
    String velocity = heading.get(Role.VELOCITY).name().replace('_', ' ');
    String time = heading.get(Role.TIME).name();
    boolean stacking = STACKING.matcher(velocity).find() || find(STACKING).isPresent();
    boolean inTime = IN_TIME.matcher(time).find() || find(IN_TIME).isPresent();
    check(file, place, OTHER_KIND, "interval or average velocities", stacking, warnings);
    check(file, place, IN_DEPTH, "velocities in depth", inTime, warnings);
    check(file, place, ONE_WAY, "one-way times", inTime, warnings);
    if (time.isEmpty()) {
      check(file, place, DEPTH_UNIT, "velocities in depth", inTime, warnings);
    }
  }

  private void check(
      Path file, String place, Pattern words, String what, boolean denied, List<String> warnings) {
    Optional<String> claim =
        find(words)
            .map(
                found -> Faults.text("%s %d says \"%s\"", place, found.getKey(), found.getValue()));
    if (claim.isPresent() && !denied) {
      throw Faults.in(
          file,
          "%s, so it holds %s. %s If those words are wrong, remove them.",
          claim.get(),
          what,
          CONVERT);
    }
    claim.ifPresent(
        said ->
            warnings.add(
                said
                    + ", but it is read as stacking velocities in time. Check that it does not hold "
                    + what
                    + "."));
  }

  /** The first line that has such words, and those words. */
  private Optional<Map.Entry<Integer, String>> find(Pattern words) {
    for (Map.Entry<Integer, String> line : lines.entrySet()) {
      Matcher found = words.matcher(ASIDE.matcher(line.getValue()).replaceAll("."));
      if (found.find()) {
        return Optional.of(Map.entry(line.getKey(), VelocityLayout.quotable(found.group())));
      }
    }
    return Optional.empty();
  }
}
