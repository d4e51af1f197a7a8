package oct.qc.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import oct.qc.figure.Markup;

/** The head of the report: a few figures, the warnings, and what the datasets are. */
final class Summary {
  private final List<Markup> headlines = new ArrayList<>();
  private final List<Markup> facts = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  void headline(String value, String meaning) {
    headlines.add(Markup.of("<li><strong>%s</strong>%s</li>", value, meaning));
  }

  void fact(String label, String value) {
    facts.add(Markup.of("<tr><th>%s</th><td>%s</td></tr>", label, value));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Chapter chapter() {
    Markup listed =
        warnings.stream().map(text -> Markup.of("<li>%s</li>", text)).collect(Markup.joining());
    return new Chapter(
        "Summary",
        "",
        List.of(
            Markup.of(
                "<ul class='headlines'>%s</ul>", headlines.stream().collect(Markup.joining())),
            warnings.isEmpty()
                ? Markup.NONE
                : Markup.of("<div class='warnings'><h3>Warnings</h3><ul>%s</ul></div>", listed),
            Markup.of(
                "<table>%s%s</table>\n",
                facts.stream().collect(Markup.joining()),
                warnings.isEmpty()
                    ? Markup.of("<tr><th>Warnings</th><td>None</td></tr>")
                    : Markup.NONE)));
  }
}
