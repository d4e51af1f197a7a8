package oct;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Words the refusals and warnings that concern a file. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the plugin's libraries.
public final class Faults {
  private Faults() {}

  public static BadInputException in(Path file, String format, Object... values) {
    return new BadInputException(file + ": " + text(format, values));
  }

  public static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** A number with no trailing zeros and no rounding noise. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static RuntimeException reading(Path file, IOException cause) {
    return of(file, "cannot be read (%s). Check that it is there and that you may read it.", cause);
  }

  public static RuntimeException writing(Path file, IOException cause) {
    return of(file, "cannot be written (%s). Check the free space and the permissions.", cause);
  }

  /** Why no file could be made in a folder. */
  public static String reasonInFolder(IOException cause) {
    return cause instanceof NoSuchFileException
        ? "there is no such folder"
        : cause instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
  }

  private static RuntimeException of(Path file, String format, IOException cause) {
    return cause instanceof ClosedByInterruptException
        ? new UncheckedIOException(cause)
        : new BadInputException(file + ": " + text(format, reason(cause)), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException missing) {
      return missing.getFile() + " is missing";
    }
    if (cause instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
