package oct.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The commands of a page of the manual, as they stand there. */
final class ManualPage {
  private ManualPage() {}

  /**
   * Runs them on files in a folder, and gives all that they printed.
   *
   * @param jobOptions what to add to each command that searches a range of velocities
   */
  static String run(String page, Path folder, String... jobOptions) throws IOException {
    StringBuilder printed = new StringBuilder();
    for (String line :
        Files.readString(Oct.ROOT.resolve("docs").resolve(page))
            .replaceAll(" \\\\\n +", " ")
            .lines()
            .filter(text -> text.matches("    (oct|mkdir) .*"))
            .toList()) {
      List<String> words =
          Hill.words(line.strip()).stream()
              .map(
                  one ->
                      one.matches("field.*|[a-z-]+\\.[a-z]+")
                          ? folder.resolve(one).toString()
                          : one)
              .toList();
      if (words.get(0).equals("mkdir")) {
        Files.createDirectory(Path.of(words.get(1)));
      } else {
        Oct done =
            Oct.succeed(
                words.subList(1, words.size()),
                words.contains("--velocity") ? List.of(jobOptions) : List.of());
        printed.append(done.out()).append(done.err());
      }
    }
    return printed.toString();
  }
}
