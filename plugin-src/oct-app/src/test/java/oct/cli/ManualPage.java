package oct.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The commands of a page of the manual, as they stand there. */
final class ManualPage {
  private ManualPage() {}

  /** Runs those that hold a pattern, on files in a folder, and gives all that they printed. */
  static String run(String page, String pattern, Path folder) throws IOException {
    StringBuilder printed = new StringBuilder();
    for (String line :
        Files.readString(Oct.ROOT.resolve("docs").resolve(page))
            .replaceAll(" \\\\\n +", " ")
            .lines()
            .filter(text -> text.matches("    (oct|mkdir) .*"))
            .filter(Pattern.compile(pattern).asPredicate())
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
        Oct done = Oct.succeed(words.subList(1, words.size()));
        printed.append(done.out()).append(done.err());
      }
    }
    return printed.toString();
  }
}
