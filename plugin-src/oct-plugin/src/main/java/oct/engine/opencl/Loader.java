package oct.engine.opencl;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for the system's OpenCL library before JOCL does. When that finds none it says so on
 * standard output, where a job's results go, and Java cannot stop it.
 */
final class Loader {
  private static final Path LINKER_CACHE = Path.of("/etc/ld.so.cache");
  private static final Pattern CACHED =
      Pattern.compile("/[^\\x00]*/libOpenCL\\.so(\\.1)?(?=\\x00)");

  private Loader() {}

  /**
   * Whether a driver's compiler can take the JVM's signal handlers away, as LLVM does on Linux. The
   * process then dies at random. The JDK's libjsig prevents it, and the launcher preloads that.
   */
  static boolean signalsAreExposed() {
    try {
      return !Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
          .contains("/libjsig.so");
    } catch (IOException anotherSystem) {
      return false;
    }
  }

  /** False only on a Linux whose linker has no such library, or a container's empty stand-in. */
  static boolean mayBePresent() {
    String cache;
    try {
      cache = Files.readString(LINKER_CACHE, StandardCharsets.ISO_8859_1);
    } catch (IOException anotherSystem) {
      return true;
    }
    Stream<File> onPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.library.path", ""))
            .flatMap(
                folder ->
                    Stream.of(
                        new File(folder, "libOpenCL.so.1"), new File(folder, "libOpenCL.so")));
    return Stream.concat(
            onPath, CACHED.matcher(cache).results().map(MatchResult::group).map(File::new))
        .filter(File::exists)
        .findFirst()
        .map(library -> library.length() > 0)
        .orElse(false);
  }
}
