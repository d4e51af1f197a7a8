package oct.ui;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.flow.ParameterSpec;

/** The folder that the builder serves. Every name from a request or a flow goes through it. */
final class ServedFolder {
  private static final int MOST_LISTED = 5000;

  /**
   * A line of a listing.
   *
   * @param kind folder, work (a job's own folder), dataset, flow, report or file, by its name alone
   */
  record Item(String name, String kind, long bytes) {}

  private final Path root;

  ServedFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder + ": there is no such folder. Name the one that holds your data.");
    }
    try {
      root = folder.toRealPath();
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot be opened. Check its permissions.", e);
    }
  }

  Path root() {
    return root;
  }

  /** Where a name leads, if that and all that a dataset there points to lie inside. */
  Path resolve(String name) {
    Path path = follow(parse(name), name);
    if (isJavaSeis(path)) {
      confineContent(path, name, new HashSet<>());
    }
    return path;
  }

  /** A parameter's value, with each file that it names as a function locates it. */
  static String locate(ParameterSpec spec, String value, UnaryOperator<String> locator) {
    if (spec.type() == ParameterSpec.Type.DATASETS_READ) {
      return Stream.of(value.strip().split(value.contains("\n") ? "\n" : ",", -1))
          .map(name -> locator.apply(name.strip()) + "\n")
          .collect(Collectors.joining());
    }
    return Form.Kind.of(spec).isPath() ? locator.apply(value) : value;
  }

  /** Where the value of a flow's parameter leads. */
  Path resolve(Form.Kind kind, String name) {
    if (name.equals("-")) {
      throw new BadInputException("The builder has no pipes. Name a file in place of \"-\".");
    }
    if (kind == Form.Kind.OUTPUT) {
      return resolveOutput(name);
    }
    Path path = resolve(name);
    Datasets.in(path).forEach(member -> resolve(member.toString()));
    return path;
  }

  /**
   * As {@link #resolve(String)}, and for the lock and checkpoints that a job keeps beside an
   * output.
   */
  Path resolveOutput(String name) {
    Path path = resolve(name);
    Path given = root.resolve(parse(name));
    Path folder = path.equals(root) ? root : follow(given.resolveSibling("."), name);
    String stem = given.getFileName() + ".";
    if (Files.isDirectory(folder)) {
      for (Path sibling : entries(folder)) {
        String other = String.valueOf(sibling.getFileName());
        if (other.startsWith(stem) || other.startsWith("." + stem)) {
          confineContent(sibling, name, new HashSet<>());
        }
      }
    }
    return path;
  }

  /** What a folder holds, without hidden files and links that lead outside. */
  List<Item> list(String name) {
    Path folder = resolve(name);
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(name + ": there is no such folder.");
    }
    return entries(folder).stream()
        .filter(path -> !String.valueOf(path.getFileName()).startsWith(".") && isInside(path))
        .map(ServedFolder::item)
        .sorted(
            Comparator.comparing((Item item) -> !item.kind.equals("folder"))
                .thenComparing(Item::name, String.CASE_INSENSITIVE_ORDER))
        .limit(MOST_LISTED)
        .toList();
  }

  /** A message with the names as the user gave them. */
  String shorten(String message) {
    return root.getParent() == null ? message : message.replace(root + File.separator, "");
  }

  private static Path parse(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(name + ": this cannot be a file name.", e);
    }
  }

  /** Goes a name at a time, as the system does: ".." after a link starts at the link's target. */
  private Path follow(Path path, String name) {
    Path absolute = root.resolve(path);
    Path at = absolute.getRoot();
    try {
      for (Path part : absolute) {
        at = at.resolve(part).normalize();
        at = Files.exists(at, NOFOLLOW_LINKS) ? at.toRealPath() : at;
      }
    } catch (IOException danglingLink) {
      throw new OutsideException(name);
    }
    if (!at.startsWith(root)) {
      throw new OutsideException(name);
    }
    return at;
  }

  private void confineContent(Path path, String name, Set<Path> seen) {
    Path real = follow(path, name);
    if (Files.isDirectory(real) && seen.add(real)) {
      // The links come first, since the list of secondary folders may itself be one.
      entries(real).forEach(entry -> confineContent(entry, name, seen));
      if (isJavaSeis(real)) {
        Stream.of(path, real, root.resolve(parse(name)))
            .filter(ServedFolder::isJavaSeis)
            .flatMap(spelling -> Datasets.secondaryFolders(spelling).stream())
            .forEach(folder -> confineContent(folder, name, seen));
      }
    }
  }

  private boolean isInside(Path path) {
    try {
      return path.toRealPath().startsWith(root);
    } catch (IOException danglingLink) {
      return false;
    }
  }

  static boolean isJavaSeis(Path path) {
    return Files.exists(path.resolve("FileProperties.xml"), NOFOLLOW_LINKS);
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Item item(Path path) {
    String name = String.valueOf(path.getFileName());
    if (Files.isDirectory(path)) {
      return new Item(
          name,
          isJavaSeis(path) ? "dataset" : name.matches(".*\\.oct-(work|logs)") ? "work" : "folder",
          0);
    }
    String kind =
        switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "sgy", "segy", "seg", "su" -> "dataset";
          case "xml" -> "flow";
          case "html" -> "report";
          default -> "file";
        };
    return new Item(name, kind, path.toFile().length());
  }
}
