package oct.device;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Why an OpenCL device may be missing.
 *
 * @param words the cause and the way out
 * @param isFault whether OpenCL is installed, so that the user would expect it to work
 */
public record Obstacle(String words, boolean isFault) {
  private static final Pattern ADDRESS_LIMIT = Pattern.compile("Max address space +(\\d+)");

  static Obstacle notInstalled(String part) {
    return new Obstacle(
        "this machine has no OpenCL "
            + part
            + ". Install a driver (for a CPU, the packages pocl-opencl-icd and ocl-icd-libopencl1).",
        false);
  }

  /** The library found no driver: either none is listed, or none that is listed could be loaded. */
  static Obstacle noPlatform() {
    File vendors = new File(System.getenv().getOrDefault("OCL_ICD_VENDORS", "/etc/OpenCL/vendors"));
    String[] drivers = vendors.list((folder, name) -> name.endsWith(".icd"));
    if (drivers == null || drivers.length == 0) {
      return notInstalled("driver");
    }
    Arrays.sort(drivers);
    return fault(
        "none of the drivers in "
            + vendors
            + " ("
            + String.join(", ", drivers)
            + ") could be loaded. Check that their libraries and their hardware are there.");
  }

  /** PoCL compiles into a folder, and without it has no device or builds no kernel. */
  static Optional<Obstacle> ofPoclsCache() {
    Map<String, String> variables = System.getenv();
    String home = variables.getOrDefault("XDG_CACHE_HOME", "");
    if (home.isEmpty()) {
      home = variables.containsKey("HOME") ? variables.get("HOME") + "/.cache" : "/tmp";
    }
    Path cache = Path.of(variables.getOrDefault("POCL_CACHE_DIR", home + "/pocl/kcache"));
    return Files.isDirectory(cache) && Files.isWritable(cache)
        ? Optional.empty()
        : Optional.of(
            new Obstacle(
                "PoCL cannot write its cache, "
                    + cache
                    + ". Set POCL_CACHE_DIR to a folder that it can write.",
                true));
  }

  /** A driver that runs out of address space does not say so, so any limit is named. */
  static Obstacle fault(String words) {
    String limit;
    try {
      limit =
          ADDRESS_LIMIT
              .matcher(Files.readString(Path.of("/proc/self/limits")))
              .results()
              .map(
                  bytes ->
                      " The limit of ulimit -v, "
                          + Long.parseUnsignedLong(bytes.group(1)) / 1024
                          + " KB, may be too low for it.")
              .collect(Collectors.joining());
    } catch (IOException anotherSystem) {
      limit = "";
    }
    return new Obstacle(words + limit, true);
  }
}
