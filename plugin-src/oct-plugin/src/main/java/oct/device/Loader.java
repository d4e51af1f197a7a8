package oct.device;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.Faults;
import org.apache.commons.io.FileUtils;
import org.jocl.CL;

/** Loads the system's OpenCL library and JOCL's own, once. */
final class Loader {
  private static final Path LINKER_CACHE = Path.of("/etc/ld.so.cache");
  private static final Pattern CACHED =
      Pattern.compile("/[^\\x00]*/libOpenCL\\.so(\\.1)?(?=\\x00)");

  private static final String TEMPORARY = "java.io.tmpdir";

  /** In JOCL's error, the line that says why it could not unpack and load its library. */
  private static final Pattern CAUSE = Pattern.compile("as a resource:\\s+[\\w.]+: (.*)");

  private static final Optional<Obstacle> OUTCOME =
      mayBePresent() ? unpackAndLoad() : Optional.of(Obstacle.notInstalled("library"));

  private Loader() {}

  /** What keeps OpenCL from being called, if anything does. */
  static Optional<Obstacle> load() {
    return OUTCOME;
  }

  /**
   * JOCL unpacks its library under one name into the temporary folder, and trusts any file of that
   * name: half of one, or one that another process is writing. So it is shown a folder of its own.
   */
  private static Optional<Obstacle> unpackAndLoad() {
    String usual = System.getProperty(TEMPORARY);
    Path own;
    try {
      own = Files.createTempDirectory(Path.of(usual), "oct-jocl-");
    } catch (IOException e) {
      return unpackingFailed(usual, Faults.reasonInFolder(e));
    }
    try {
      System.setProperty(TEMPORARY, own.toString());
      CL.setExceptionsEnabled(true);
      return Optional.empty();
    } catch (LinkageError e) {
      String message = String.valueOf(e.getMessage());
      Matcher cause = CAUSE.matcher(message);
      return cause.find()
          ? unpackingFailed(usual, cause.group(1))
          : Optional.of(
              Obstacle.fault(
                  "the OpenCL library could not be loaded (" + message + "). Install it again."));
    } finally {
      System.setProperty(TEMPORARY, usual);
      // A library that is loaded needs its name no longer.
      FileUtils.deleteQuietly(own.toFile());
    }
  }

  private static Optional<Obstacle> unpackingFailed(String folder, String cause) {
    return Optional.of(
        Obstacle.fault(
            "the binding to OpenCL cannot be unpacked and loaded in "
                + folder
                + " ("
                + cause
                + "). Make room there, or set TMPDIR to a folder that can be written and may hold programs."));
  }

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

  /**
   * False only on a Linux whose linker has no such library, or a container's empty stand-in. JOCL
   * would say so on standard output, where a job's results go, and Java cannot stop it.
   */
  private static boolean mayBePresent() {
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
