package oct.report.figure;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** A piece of HTML or SVG. Text gets into one only by being escaped. */
public final class Markup {
  public static final Markup NONE = new Markup("");

  private final String source;

  private Markup(String source) {
    this.source = source;
  }

  /**
   * Fills each %s of a template that the program itself holds. Markup goes in as it is, a double to
   * a tenth, and all else as text.
   */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the libraries.
  public static Markup of(String template, Object... values) {
    return new Markup(
        String.format(Locale.ROOT, template, Arrays.stream(values).map(Markup::spell).toArray()));
  }

  private static String spell(Object value) {
    if (value instanceof Double number) {
      return Double.toString(Math.round(10 * number) / 10.0);
    }
    return value instanceof Markup markup
        ? markup.source
        : StringEscapeUtils.escapeXml10(value.toString());
  }

  /** Joins the pieces of a stream. */
  public static Collector<Markup, ?, Markup> joining() {
    return Collectors.collectingAndThen(
        Collectors.mapping(Markup::toString, Collectors.joining()), Markup::new);
  }

  @Override
  public String toString() {
    return source;
  }
}
