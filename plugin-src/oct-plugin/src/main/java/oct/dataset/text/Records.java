package oct.dataset.text;

import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import oct.BadInputException;
import oct.Faults;
import org.apache.commons.lang3.StringUtils;

/** The lines of a table, joined where a quoted cell holds a line break. */
public final class Records {
  private final Path file;
  private final int longest;
  private final ObjIntConsumer<String> consumer;
  private final StringBuilder record = new StringBuilder();
  private boolean quoted;
  private int firstLine;
  private long numbersInARow;

  private Records(Path file, int longest, ObjIntConsumer<String> consumer) {
    this.file = file;
    this.longest = longest;
    this.consumer = consumer;
  }

  /** Passes on each record with the number of its first line. */
  public static void forEach(Path file, int longest, ObjIntConsumer<String> consumer) {
    Records records = new Records(file, longest, consumer);
    Lines.forEach(file, longest, records::take);
    if (records.quoted) {
      throw records.unclosed();
    }
  }

  private void take(String text, int line) {
    if (!quoted) {
      quoted = text.indexOf('"') >= 0 && endsQuoted(text) && !Row.of(text).comment();
      if (!quoted) {
        consumer.accept(text, line);
        return;
      }
      firstLine = line;
      String opened = StringUtils.substringAfterLast(text, '"');
      boolean alone = opened.isBlank() || Row.MARKS.indexOf(opened.charAt(0)) >= 0;
      // Two ditto marks would pass for a quoted cell, and hide the rows between them.
      numbersInARow = alone ? 2 : Math.max(3, Row.of(text).numbers());
      if (alone && Row.of(opened).numbers() >= 2) {
        throw unclosed();
      }
      record.append(text);
      return;
    }
    if (record.append(' ').append(text).length() > longest
        || Row.of(StringUtils.substringBefore(text, '"')).numbers() >= numbersInARow) {
      throw unclosed();
    }
    quoted = endsQuoted(text);
    if (!quoted) {
      consumer.accept(record.toString(), firstLine);
      record.setLength(0);
    }
  }

  /** Only a quote at the start of a cell opens one. Elsewhere it may stand for inches. */
  private boolean endsQuoted(String text) {
    boolean inside = quoted;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"' && (inside || mayOpen)) {
        inside = !inside;
        mayOpen = true;
      } else if (next != ' ') {
        mayOpen = Row.MARKS.indexOf(next) >= 0;
      }
    }
    return inside;
  }

  private BadInputException unclosed() {
    return Faults.in(
        file,
        "line %d opens a quote that is not closed before the next row. Close it, or remove it.",
        firstLine);
  }
}
