package oct.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.storage.Staging;
import oct.flow.FlowFile;

/** The flow files of the folder, and the templates in the jar. */
final class FlowStore {
  private final ServedFolder served;

  FlowStore(ServedFolder served) {
    this.served = served;
  }

  static List<Draft> templates() throws IOException {
    URI folder =
        URI.create(Objects.requireNonNull(FlowStore.class.getResource("templates")).toString());
    if (!folder.getScheme().equals("jar")) {
      return templatesIn(Path.of(folder));
    }
    try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of())) {
      return templatesIn(jar.provider().getPath(folder));
    }
  }

  private static List<Draft> templatesIn(Path folder) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        drafts.add(
            DraftReader.read(String.valueOf(file.getFileName()), "", Files.readString(file)));
      }
    }
    return drafts;
  }

  Draft open(String name) {
    String text = FlowFile.text(served.resolve(name));
    return DraftReader.read(name, revision(text), text);
  }

  /** Replaces a file only if it is still the one that the draft came from. Gives its revision. */
  synchronized String save(Draft draft) throws IOException {
    Path file = placeOf(draft);
    String text = DraftWriter.text(draft);
    // What is saved can be opened again.
    DraftReader.read(draft.name(), "", text);
    if (holds(file, draft)) {
      return revision(text);
    }
    try (Staging staging = new Staging(file, true)) {
      Files.writeString(staging.draft(), text, StandardOpenOption.CREATE_NEW);
      staging.commit();
    }
    return revision(text);
  }

  /** Why a draft could not be saved under its name, or nothing. */
  String faultOf(Draft draft) {
    try {
      holds(placeOf(draft), draft);
      return "";
    } catch (BadInputException | OutsideException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private Path placeOf(Draft draft) {
    Path file = served.resolve(draft.name());
    if (!draft.name().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      throw new BadInputException(draft.name() + ": end the name of a flow file in .xml.");
    }
    if (!Files.isDirectory(file.resolveSibling("."))) {
      throw new BadInputException(draft.name() + ": its folder does not exist. Check the name.");
    }
    if (Files.exists(file.resolveSibling("FileProperties.xml"))) {
      throw new BadInputException(draft.name() + ": this lies in a dataset. Choose another place.");
    }
    return file;
  }

  /** Whether the file has the draft's text already. It refuses one that saving would harm. */
  private static boolean holds(Path file, Draft draft) {
    if (!Files.exists(file)) {
      return false;
    }
    String stored = FlowFile.text(file);
    if (stored.equals(DraftWriter.text(draft))) {
      return true;
    }
    if (!revision(stored).equals(draft.revision())) {
      throw new BadInputException(
          draft.name()
              + (draft.revision().isEmpty() ? ": this file exists." : ": it has changed on disk.")
              + " Give the flow another name, or reload it from that file.");
    }
    return false;
  }

  private static String revision(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
