package oct.flow;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import oct.BadInputException;

/** A user's list of jars, folders of classes, and folders of jars. */
public final class ClassPath {
  private ClassPath() {}

  /** Its places. The origin says where the list was given, for messages. */
  public static List<URL> places(String path, String origin) {
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isBlank())
        .flatMap(entry -> placesIn(new File(entry.replaceFirst("\\*$", ".")), origin))
        .map(ClassPath::url)
        .toList();
  }

  private static Stream<File> placesIn(File entry, String origin) {
    if (!entry.exists()) {
      throw new BadInputException(
          origin + " names " + entry + ", which is not there. Give a jar, or a folder of jars.");
    }
    File[] jars = entry.listFiles((folder, name) -> name.endsWith(".jar"));
    return Stream.concat(Stream.of(entry), jars == null ? Stream.of() : Stream.of(jars).sorted());
  }

  private static URL url(File file) {
    try {
      return file.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
