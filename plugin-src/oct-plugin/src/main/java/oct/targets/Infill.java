package oct.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Spelling;

/** How many times as dense the stations are to be along their lines, and the lines themselves. */
record Infill(int sources, int receivers, int sourceLines, int receiverLines) {
  private static final List<String> KINDS =
      List.of("sources", "receivers", "source-lines", "receiver-lines");
  private static final Pattern PAIR = Pattern.compile("\\s*([a-z-]+)\\s*=\\s*(\\d{1,9})\\s*");
  private static final int DENSEST = 64;

  static Infill parse(String text) {
    int[] factors = new int[KINDS.size()];
    for (String part : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      Matcher pair = PAIR.matcher(part);
      if (!pair.matches()) {
        throw new BadInputException(
            "infill \""
                + text
                + "\" cannot be read. Give KIND=N with a whole number, as in source-lines=2.");
      }
      int kind = KINDS.indexOf(pair.group(1));
      int factor = Integer.parseInt(pair.group(2));
      if (kind < 0) {
        throw new BadInputException(
            "infill: there is no kind "
                + pair.group(1)
                + ". "
                + Spelling.advice(pair.group(1), KINDS));
      }
      if (factor < 1 || factor > DENSEST || factors[kind] > 0) {
        throw new BadInputException(
            "infill: give " + pair.group(1) + " once, with a number from 1 to " + DENSEST + ".");
      }
      factors[kind] = factor;
    }
    Arrays.setAll(factors, kind -> Math.max(1, factors[kind]));
    return new Infill(factors[0], factors[1], factors[2], factors[3]);
  }

  Notes notes() {
    int[] factors = {sources, receivers, sourceLines, receiverLines};
    String text =
        IntStream.range(0, factors.length)
            .filter(kind -> factors[kind] > 1)
            .mapToObj(kind -> KINDS.get(kind) + "=" + factors[kind])
            .collect(Collectors.joining(","));
    return new Notes().put("infill", text.isEmpty() ? "sources=1" : text);
  }
}
