package oct.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import oct.Faults;
import oct.flow.Notes;
import oct.surface.Surface;
import oct.surface.SurfaceText;
import oct.survey.Framework;

/** The surface that a parameter dataset has attached. */
final class SurfaceFile {
  static final String NAME = "surface.txt";

  /** The note that says that there is one, and which. */
  static final String DIGEST = "surface-digest";

  private SurfaceFile() {}

  static Path write(Surface surface, Path folder) {
    Path file = folder.resolve(NAME);
    try {
      return Files.writeString(file, SurfaceText.of(surface));
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  static Surface of(Framework dataset, String name) {
    Optional<String> digest = Notes.in(dataset.properties()).text(DIGEST);
    if (digest.isEmpty()) {
      return Surface.NONE;
    }
    Path file = dataset.attachments().get(NAME);
    try {
      Surface surface = file == null ? Surface.NONE : SurfaceText.parse(Files.readString(file));
      if (SurfaceText.digest(surface).equals(digest.get())) {
        return surface;
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The refusal below says all that the user can act on.
    }
    throw Kind.PARAMETERS.damaged(
        name, "its attachment " + NAME + " is missing or has been changed");
  }
}
