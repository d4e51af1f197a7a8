package oct.dataset.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import oct.Faults;
import org.apache.commons.lang3.StringUtils;

/** The lines of a text file, in whatever encoding and with whatever line ends it was saved. */
public final class Lines {
  private static final long MOST_BYTES = 256 << 20;
  private static final int PROBE = 1 << 16;
  private static final int TAB = 8;

  private Lines() {}

  /** Whether the file begins as text does. Seismic headers are full of zeros. */
  public static boolean isText(Path file) {
    String bytes = new String(start(file), ISO_8859_1);
    if (bytes.startsWith("PK\3\4") || bytes.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      throw Faults.in(file, "this is a workbook or an archive. Save the table as CSV or as text.");
    }
    return beginning(file).chars().filter(next -> next == 0).count() < 8;
  }

  /** Passes on each line with its number from 1, without the marks that editors hide in text. */
  public static void forEach(Path file, int longest, ObjIntConsumer<String> consumer) {
    try (Reader text = new InputStreamReader(Files.newInputStream(file), charsetOf(start(file)))) {
      if (Files.size(file) > MOST_BYTES) {
        throw Faults.in(file, "a text file may have 256 MB. Give a part of it.");
      }
      StringBuilder line = new StringBuilder();
      int number = 1;
      char before = 0;
      char[] buffer = new char[8192];
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; before = buffer[i++]) {
          char next = buffer[i];
          if (next == '\r' || (next == '\n' && before != '\r')) {
            consumer.accept(line.toString(), number++);
            line.setLength(0);
          } else if ("\n\uFEFF\u200B\u001A".indexOf(next) < 0) {
            line.append(plain(next));
          }
          if (line.length() > longest) {
            throw Faults.in(
                file, "line %d has over %d characters. Put one record on a line.", number, longest);
          }
        }
      }
      consumer.accept(line.toString(), number);
    } catch (IOException e) {
      throw Faults.reading(file, e);
    }
  }

  /** Keyboards of East Asia type ASCII's characters in a second, wide form. */
  private static char plain(char next) {
    if (next >= '\uFF01' && next <= '\uFF5E') {
      return (char) (next - '\uFF01' + '!');
    }
    return Character.isSpaceChar(next) ? ' ' : next;
  }

  /** A line as a card of fixed columns, without what editors and spreadsheets put around it. */
  public static String card(String line) {
    StringBuilder card = new StringBuilder();
    for (char next :
        StringUtils.stripEnd(StringUtils.removeStart(line, '"'), " \t\",;").toCharArray()) {
      card.append(next == '\t' ? " ".repeat(TAB - card.length() % TAB) : next);
    }
    return card.toString();
  }

  /** The first lines, or all of a small file. */
  public static String beginning(Path file) {
    byte[] start = start(file);
    return new String(start, charsetOf(start));
  }

  private static byte[] start(Path file) {
    try (InputStream bytes = Files.newInputStream(file)) {
      return bytes.readNBytes(PROBE);
    } catch (IOException e) {
      throw Faults.reading(file, e);
    }
  }

  // All that counts in a table is ASCII, so one legacy code page serves as well as another.
  private static Charset charsetOf(byte[] start) {
    String bytes = new String(start, ISO_8859_1);
    if (bytes.startsWith("\u00FF\u00FE\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.startsWith("\u00FF\u00FE") || bytes.indexOf(0) == 1) {
      return UTF_16LE;
    }
    if (bytes.startsWith("\u00FE\u00FF") || bytes.indexOf(0) == 0) {
      return UTF_16BE;
    }
    CharBuffer decoded = CharBuffer.allocate(start.length);
    boolean legacy = UTF_8.newDecoder().decode(ByteBuffer.wrap(start), decoded, false).isError();
    return legacy && !bytes.startsWith("\u00EF\u00BB\u00BF") ? ISO_8859_1 : UTF_8;
  }
}
