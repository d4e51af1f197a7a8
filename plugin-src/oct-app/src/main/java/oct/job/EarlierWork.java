package oct.job;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.Faults;
import oct.dataset.storage.Staging;

/**
 * The content of a work folder that a new run is to discard. A command may yet be refused when its
 * input has been read, so the content waits in a subfolder until the run has proved sound.
 *
 * <p>The subfolder's name gives its state and changes at once, so a kill at any moment leaves what
 * {@link #restore} can mend.
 */
final class EarlierWork {
  private final Path folder;
  private final Path aside;
  private final Path moving;
  private final Path discarded;

  EarlierWork(Path folder) {
    this.folder = folder;
    aside = folder.resolve("earlier");
    moving = folder.resolve("earlier.moving");
    discarded = folder.resolve("earlier.discarded");
  }

  boolean isAside() {
    return Files.isDirectory(aside);
  }

  /** Where the tiles lie that the next run will find. */
  List<Path> places() {
    return isAside() ? List.of(aside) : List.of(folder, moving);
  }

  /** Leaves the folder as if it were empty. */
  void setAside() {
    List<Path> content = WorkFolder.contentOf(folder);
    if (!content.isEmpty()) {
      try {
        Files.createDirectory(moving);
      } catch (IOException e) {
        throw Faults.writing(folder, e);
      }
      moveInto(moving, content);
      move(moving, aside);
    }
  }

  /** Brings back what was set aside, in place of what has been made since. */
  void restore() {
    if (isAside()) {
      WorkFolder.contentOf(folder).stream().filter(e -> !e.equals(aside)).forEach(Staging::remove);
      move(aside, moving);
    }
    moveInto(folder, WorkFolder.contentOf(moving));
    Staging.remove(moving);
    Staging.remove(discarded);
  }

  void discard() {
    move(aside, discarded);
    Staging.remove(discarded);
  }

  private static void moveInto(Path place, List<Path> entries) {
    entries.forEach(entry -> move(entry, place.resolve(entry.getFileName())));
  }

  private static void move(Path from, Path to) {
    try {
      Files.move(from, to, ATOMIC_MOVE);
    } catch (IOException e) {
      throw Faults.writing(from, e);
    }
  }
}
