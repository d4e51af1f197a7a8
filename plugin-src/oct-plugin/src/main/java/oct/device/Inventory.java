package oct.device;

import static org.jocl.CL.CL_DEVICE_TYPE_ALL;
import static org.jocl.CL.clGetDeviceIDs;
import static org.jocl.CL.clGetPlatformIDs;
import static org.jocl.CL.clGetPlatformInfo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import oct.BadInputException;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * The machine's OpenCL devices, and what keeps others away. Without a device there is a cause.
 *
 * @param devices discrete GPUs first and CPUs last, and the larger before the smaller
 */
public record Inventory(List<Device> devices, List<Obstacle> obstacles) {
  private static final String POCL = "Portable Computing Language";

  public static Inventory take() {
    Inventory found = new Inventory(new ArrayList<>(), new ArrayList<>());
    Loader.load().ifPresentOrElse(found.obstacles::add, found::addPlatforms);
    found.devices.sort(Comparator.comparing(Device::type).thenComparing(d -> -d.computeUnits()));
    return found;
  }

  /** A device for the user, with the number that chooses it. */
  String lineOf(Device device) {
    return device.description(device.computeUnits())
        + " (--device "
        + (devices.indexOf(device) + 1)
        + ")";
  }

  /** Those that a user named, or else all. */
  public List<Device> chosenBy(Optional<String> name) {
    return name.filter(text -> !text.isBlank()).map(this::named).orElse(devices);
  }

  /** The device with that number, or those whose names hold that text. */
  List<Device> named(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    // A larger number is part of a name, such as 4090.
    List<Device> found =
        devices.stream()
            .filter(
                device ->
                    wanted.matches("\\d{1,2}")
                        ? devices.indexOf(device) + 1 == Integer.parseInt(wanted)
                        : device.name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    if (found.isEmpty() && !devices.isEmpty()) {
      throw new BadInputException(
          "device: there is none with the number or name \""
              + text
              + "\". This machine has "
              + devices.stream().map(this::lineOf).collect(Collectors.joining(", and "))
              + ".");
    }
    return found;
  }

  private void addPlatforms() {
    int[] count = new int[1];
    try {
      clGetPlatformIDs(0, null, count);
    } catch (CLException none) {
      count[0] = 0;
    }
    if (count[0] == 0) {
      obstacles.add(Obstacle.noPlatform());
      return;
    }
    var platforms = new cl_platform_id[count[0]];
    clGetPlatformIDs(platforms.length, platforms, null);
    Arrays.stream(platforms).forEach(this::addDevices);
  }

  private void addDevices(cl_platform_id platform) {
    String driver =
        TextQuery.read(
            (size, to, needed) ->
                clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, to, needed));
    // Asked first, since PoCL makes its cache when it is.
    List<Device> own = devicesOf(platform);
    Optional<Obstacle> cache = driver.equals(POCL) ? Obstacle.ofPoclsCache() : Optional.empty();
    if (cache.isPresent()) {
      obstacles.add(cache.get());
    } else if (own.isEmpty()) {
      obstacles.add(
          Obstacle.fault(
              "the driver "
                  + driver
                  + " finds no device. Check that its hardware is there, and that this job may use it."));
    } else {
      own.forEach(
          device ->
              device
                  .lack()
                  .ifPresentOrElse(
                      lack -> obstacles.add(new Obstacle(device.name() + " " + lack + ".", true)),
                      () -> devices.add(device)));
    }
  }

  private static List<Device> devicesOf(cl_platform_id platform) {
    try {
      int[] count = new int[1];
      clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 0, null, count);
      var ids = new cl_device_id[count[0]];
      clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, ids.length, ids, null);
      return Arrays.stream(ids).map(id -> new Device(platform, id)).toList();
    } catch (CLException empty) {
      // A driver is often installed without its hardware. That must not hide the other platforms.
      return List.of();
    }
  }
}
