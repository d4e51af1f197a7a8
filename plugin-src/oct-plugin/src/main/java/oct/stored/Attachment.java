package oct.stored;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import oct.Faults;
import oct.flow.Notes;
import oct.spool.Scratch;
import oct.survey.Framework;

/**
 * The texts that a parameter dataset may have attached. A note has the digest of each that is
 * there.
 */
enum Attachment {
  SURFACE,
  GROUND,
  MUTES;

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String fileName() {
    return word() + ".txt";
  }

  Notes noteOn(String text) {
    return text.isEmpty() ? new Notes() : new Notes().put(word() + "-digest", digestOf(text));
  }

  private static String digestOf(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Writes the text into a folder, and gives the file by its name. An empty text has none. */
  Map<String, Path> write(String text, Scratch scratch) {
    if (text.isEmpty()) {
      return Map.of();
    }
    Path file = scratch.folder().resolve(fileName());
    try {
      return Map.of(fileName(), Files.writeString(file, text));
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  /** The text that a dataset of that name has, which is empty if it has none. */
  String in(Framework dataset, String name) {
    Optional<String> digest = Notes.in(dataset.properties()).text(word() + "-digest");
    Path file = dataset.attachments().get(fileName());
    try {
      String text = digest.isEmpty() || file == null ? "" : Files.readString(file);
      if (digest.isEmpty() || digest.get().equals(digestOf(text))) {
        return text;
      }
    } catch (IOException e) {
      // The refusal below says all that the user can act on.
    }
    throw Kind.PARAMETERS.damaged(
        name, "its attachment " + fileName() + " is missing or has been changed");
  }
}
