package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import oct.Faults;
import oct.dataset.storage.Limits;

/** The folders, perhaps on other disks, in which a dataset's extents may lie. */
final class VirtualFolders {
  static final String FILE = "VirtualFolders.xml";

  private static final int MOST_FOLDERS = 10_000;

  private final Path dataset;

  /** For each listed root, the folders that it may mean, the likeliest first. */
  private final List<List<Path>> roots = new ArrayList<>();

  VirtualFolders(Path dataset) {
    this.dataset = dataset;
    Parset listed = Parset.read(dataset.resolve(FILE));
    long count = listed.integer("NDIR");
    Limits.check(dataset, "folders of extents", (double) count, 0, MOST_FOLDERS);
    try {
      Set<Path> names = new LinkedHashSet<>();
      names.add(dataset.toAbsolutePath().normalize());
      names.add(dataset.toRealPath());
      for (int i = 0; i < count; i++) {
        Optional<String> folder = listed.optionalText("DIR-" + i);
        if (folder.isPresent()) {
          roots.add(List.of(dataset.resolve(folder.get())));
        } else {
          Path root = Path.of(listed.text("FILESYSTEM-" + i).replaceFirst(",[A-Z_]*$", ""));
          roots.add(names.stream().flatMap(name -> meanings(root, name).stream()).toList());
        }
      }
    } catch (InvalidPathException e) {
      throw listed.damaged("a folder's name is not a path");
    } catch (IOException e) {
      throw Faults.reading(dataset, e);
    }
  }

  /** The libraries disagree on how much of the dataset's path follows the root. */
  private static List<Path> meanings(Path root, Path dataset) {
    int depth = dataset.getNameCount();
    if (root.toString().equals(".") || depth == 0) {
      return List.of(dataset);
    }
    Path lastThree = dataset.subpath(Math.max(0, depth - 3), depth);
    List<Path> folders = new ArrayList<>(List.of(root.resolve(lastThree)));
    for (String variable : List.of("JAVASEIS_DATA_HOME", "PROMAX_DATA_HOME")) {
      String home = System.getenv(variable);
      if (home != null && dataset.startsWith(home)) {
        folders.add(root.resolve(Path.of(home).relativize(dataset)));
      }
    }
    folders.add(root.resolve(dataset.subpath(0, depth)));
    if (!root.isAbsolute()) {
      // A relative root is taken to lie beside the dataset's own root.
      folders.add(dataset.resolve("../../../..").normalize().resolve(root).resolve(lastThree));
    }
    return folders;
  }

  List<Path> existing() {
    return roots.stream().flatMap(List::stream).filter(Files::isDirectory).distinct().toList();
  }

  /** The extent of that name, or its place in the dataset's own folder if no root has it. */
  Path find(String extent) {
    Set<Path> copies = new LinkedHashSet<>();
    try {
      for (List<Path> folders : roots) {
        Optional<Path> found =
            folders.stream().map(f -> f.resolve(extent)).filter(Files::isRegularFile).findFirst();
        if (found.isPresent()) {
          copies.add(found.get().toRealPath());
        }
      }
    } catch (IOException e) {
      throw Faults.reading(dataset, e);
    }
    if (copies.size() > 1) {
      throw Faults.in(dataset, "%s exists twice: %s. Remove the stale one.", extent, copies);
    }
    return copies.stream().findFirst().orElse(dataset.resolve(extent));
  }

  /** Says that all extents are in the dataset's own folder. */
  static void write(Path dataset) throws IOException {
    ParameterSet folders = new ParameterSet("VirtualFolders");
    folders.setInt("NDIR", 1);
    folders.setString("FILESYSTEM-0", ".,READ_WRITE");
    folders.setString("Version", "2006.2");
    folders.setString("Header", "VFIO org.javaseis.io.VirtualFolder 2006.2");
    folders.setString("Type", "SS");
    folders.setString("POLICY_ID", "RANDOM");
    folders.setLong("GLOBAL_REQUIRED_FREE_SPACE", 0);
    Parset.write(dataset.resolve(FILE), folders);
  }
}
