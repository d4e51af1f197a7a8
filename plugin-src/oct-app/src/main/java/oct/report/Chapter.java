package oct.report;

import java.util.List;
import java.util.Locale;
import oct.report.figure.Figure;
import oct.report.figure.Markup;

/** A part of the page, with a remark that may be empty. */
public record Chapter(String title, String remark, List<Markup> content) {
  public static Chapter of(String title, String remark, List<Figure> figures) {
    return new Chapter(title, remark, figures.stream().map(Figure::markup).toList());
  }

  String anchor() {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }
}
