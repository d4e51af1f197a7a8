package oct.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import oct.Faults;
import oct.Pipe;

/**
 * The state of a dataset's files at one moment. Writing to one, or putting another in its place,
 * gives another version. A pipe has only one.
 *
 * @param state the same on every machine that shares the disk
 */
public record DatasetVersion(Path dataset, String state) {
  public static DatasetVersion of(Path dataset) {
    try {
      List<String> states = new ArrayList<>();
      for (Path file : filesOf(dataset)) {
        // A copy can be given the size and date of the original, but not the time of its change.
        boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        String attributes = isUnix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime";
        states.add(
            file.getFileName() + " " + new TreeMap<>(Files.readAttributes(file, attributes)));
      }
      return new DatasetVersion(dataset, states.toString());
    } catch (NoSuchFileException beingReplaced) {
      return new DatasetVersion(dataset, "");
    } catch (IOException e) {
      throw Faults.reading(dataset, e);
    }
  }

  private static List<Path> filesOf(Path dataset) throws IOException {
    List<Path> paths = new ArrayList<>(Pipe.isNamedBy(dataset) ? List.of() : List.of(dataset));
    List<Path> members = Datasets.in(dataset);
    if (!members.equals(List.of(dataset))) {
      for (Path member : members) {
        paths.addAll(filesOf(member));
      }
    } else if (Files.isDirectory(dataset)) {
      List<Path> folders = new ArrayList<>(List.of(dataset));
      folders.addAll(Datasets.secondaryFolders(dataset));
      for (Path folder : folders) {
        try (Stream<Path> entries = Files.list(folder)) {
          // Other readers of JavaSeis leave lock files, and file managers hidden ones.
          entries.filter(file -> !isPassing(file)).sorted().forEach(paths::add);
        }
      }
    }
    return paths.stream().filter(Files::isRegularFile).toList();
  }

  private static boolean isPassing(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(".") || name.endsWith(".lok");
  }

  /** Refuses to go on if the dataset has another version now. */
  public void requireCurrent() {
    if (!equals(of(dataset))) {
      throw Faults.in(
          dataset,
          "it was replaced, changed or removed while the job was using it. Put it back and pass"
              + " --resume, or pass --restart to work from it as it is now.");
    }
  }
}
