package oct.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oct.BadInputException;
import oct.Pipe;

/** The datasets that flows read and write, kept so that none is written over. */
final class DatasetUse {
  private final List<Path> read = new ArrayList<>();
  private final List<Path> written = new ArrayList<>();

  /** Adds the steps of the next flow. It may read what an earlier one wrote. */
  void add(List<Step> steps) {
    for (Step step : steps) {
      step.reads().forEach(input -> Pipe.IN.placeOf(input).ifPresent(read::add));
    }
    for (Step step : steps) {
      for (Path output : step.writes()) {
        refuse(output, written, "output");
        refuse(output, read, "input");
        read.forEach(input -> refuseInside(output, input));
        written.add(output);
      }
    }
  }

  private static void refuse(Path output, List<Path> others, String role) {
    for (Path other : others) {
      if (overlap(Pipe.OUT.placeOf(output).orElse(output), other)) {
        throw new BadInputException(
            "%s: writing it would harm the %s %s. Give the output another name."
                .formatted(output, role, other));
      }
    }
  }

  // The next flow would take it for more input.
  private static void refuseInside(Path output, Path folder) {
    Path parent = output.toAbsolutePath().getParent();
    if (!Pipe.isNamedBy(output)
        && parent != null
        && Files.isDirectory(folder)
        && overlap(parent, folder)) {
      throw new BadInputException(
          "%s: it would lie among the input files in %s. Write it to another folder."
              .formatted(output, folder));
    }
  }

  /** Whether two names lead to one dataset, or one lies within the other. */
  static boolean overlap(Path one, Path other) {
    if (Pipe.isNamedBy(one) || Pipe.isNamedBy(other)) {
      return false;
    }
    try {
      if (Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other)) {
        return true;
      }
      return within(real(one), real(other)) || within(real(other), real(one));
    } catch (IOException unreachable) {
      // The module that opens it says what is wrong with it.
      return false;
    }
  }

  // A plain folder given by mistake is no dataset, and gets a better message from its module.
  private static boolean within(Path inner, Path outer) {
    return inner.equals(outer)
        || (inner.startsWith(outer)
            && (outer.toString().endsWith(".js")
                || Files.exists(outer.resolve("FileProperties.xml"))));
  }

  /** The path with its links followed, as far as it exists. */
  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute)
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName()).normalize();
  }
}
