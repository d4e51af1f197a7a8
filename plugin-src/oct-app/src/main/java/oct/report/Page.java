package oct.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import oct.report.figure.Markup;

/** The HTML around the figures. It has no script, and its policy forbids loading anything. */
public final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <link rel="icon" href="data:,"/>
      <title>%s: %s</title>
      <style>%s</style>
      </head>
      <body>
      <header><h1>%s</h1><p>%s</p></header>
      <nav>%s</nav>
      <main>
      %s</main>
      </body>
      </html>
      """;

  private Page() {}

  public static String of(String kind, String name, List<Chapter> chapters) {
    return Markup.of(
            TEMPLATE,
            name,
            kind,
            style(),
            kind,
            name,
            chapters.stream()
                .map(
                    chapter -> Markup.of("<a href='#%s'>%s</a>", chapter.anchor(), chapter.title()))
                .collect(Markup.joining()),
            chapters.stream().map(Page::section).collect(Markup.joining()))
        .toString();
  }

  private static Markup section(Chapter chapter) {
    return Markup.of(
        "<section id='%s'><h2>%s</h2><p>%s</p>\n%s</section>\n",
        chapter.anchor(),
        chapter.title(),
        chapter.remark(),
        chapter.content().stream().collect(Markup.joining()));
  }

  private static Markup style() {
    try (InputStream sheet = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
      return Markup.of(new String(sheet.readAllBytes(), UTF_8).replace("%", "%%"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
