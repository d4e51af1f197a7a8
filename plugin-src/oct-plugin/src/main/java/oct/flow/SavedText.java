package oct.flow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import oct.BadInputException;

/**
 * Decodes text as editors save it. They change the encoding and leave an XML declaration as it was,
 * so the bytes count for more than the declaration does.
 */
final class SavedText {
  private static final int LARGEST_FILE = 1 << 20;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private SavedText() {}

  /** The text of a small file, which messages call by its {@code kind}. */
  static String read(Path file, String kind) {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new BadInputException(
          file + ": there is no " + kind + " to read here. Check the name.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new BadInputException(file + ": a " + kind + " has at most 1 MiB. Check the name.");
      }
      return decode(file.toString(), bytes);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  static String decode(String name, byte[] bytes) {
    Charset charset = charsetOf(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (failed) {
      throw new BadInputException(
          ("%s, line " + lineAt(decoded, decoded.length()) + ": this is not %s text. %s")
              .formatted(name, charset, "Save the file as UTF-8."));
    }
    return decoded.replaceFirst("^\uFEFF+", "");
  }

  /** The line, from 1, on which a character stands. */
  static int lineAt(String text, int index) {
    return text.substring(0, index).split("\r\n|\r|\n", -1).length;
  }

  private static Charset charsetOf(String start) {
    if (start.startsWith("\u00FF\u00FE") || start.indexOf(0) == 1) {
      return UTF_16LE;
    }
    if (start.startsWith("\u00FE\u00FF") || start.indexOf(0) == 0) {
      return UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      return charset.name().contains("UTF") ? UTF_8 : charset;
    }
    return UTF_8;
  }
}
