package oct.engine.opencl;

import static org.jocl.CL.CL_DEVICE_AVAILABLE;
import static org.jocl.CL.CL_DEVICE_COMPILER_AVAILABLE;
import static org.jocl.CL.CL_DEVICE_MAX_COMPUTE_UNITS;
import static org.jocl.CL.CL_DEVICE_NAME;
import static org.jocl.CL.CL_DEVICE_TYPE_ALL;
import static org.jocl.CL.CL_DEVICE_VERSION;
import static org.jocl.CL.clGetDeviceIDs;
import static org.jocl.CL.clGetDeviceInfo;
import static org.jocl.CL.clGetPlatformIDs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** An OpenCL device that can build and run the kernels. */
public final class Device {
  final cl_platform_id platform;
  final cl_device_id id;
  private final String name;
  private final boolean cpu;
  private final int computeUnits;

  private Device(cl_platform_id platform, cl_device_id id) {
    this.platform = platform;
    this.id = id;
    name = text(id, CL_DEVICE_NAME);
    long[] type = new long[1];
    clGetDeviceInfo(id, CL.CL_DEVICE_TYPE, Sizeof.cl_long, Pointer.to(type), null);
    cpu = (type[0] & CL.CL_DEVICE_TYPE_CPU) != 0;
    computeUnits = number(id, CL_DEVICE_MAX_COMPUTE_UNITS);
  }

  /** The machine's devices, GPUs first and the larger before the smaller. None without OpenCL. */
  public static List<Device> all() {
    if (!Loader.mayBePresent()) {
      return List.of();
    }
    List<Device> devices = new ArrayList<>();
    try {
      CL.setExceptionsEnabled(true);
      int[] count = new int[1];
      clGetPlatformIDs(0, null, count);
      var platforms = new cl_platform_id[count[0]];
      clGetPlatformIDs(platforms.length, platforms, null);
      for (cl_platform_id platform : platforms) {
        addDevices(platform, devices);
      }
    } catch (CLException | LinkageError absent) {
      LogManager.getLogger(Device.class).debug("There is no OpenCL platform", absent);
    }
    devices.sort(Comparator.comparing(Device::isCpu).thenComparing(d -> -d.computeUnits));
    return devices;
  }

  public String name() {
    return name;
  }

  public boolean isCpu() {
    return cpu;
  }

  public int computeUnits() {
    return computeUnits;
  }

  /** The shape that suits it. */
  public Shape shape() {
    if (!cpu) {
      return Shape.WORK_ITEM;
    }
    return number(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT) >= 16
        ? Shape.VECTOR_16
        : Shape.VECTOR_8;
  }

  /** For the user, with so many of its compute units at work. */
  public String description(int units) {
    String kind = cpu ? "CPU" : "GPU";
    return "opencl: "
        + kind
        + " "
        + name
        + ", "
        + units
        + " compute unit"
        + (units == 1 ? "" : "s");
  }

  private static void addDevices(cl_platform_id platform, List<Device> devices) {
    try {
      int[] count = new int[1];
      clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, 0, null, count);
      var ids = new cl_device_id[count[0]];
      clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, ids.length, ids, null);
      for (cl_device_id id : ids) {
        // Binding arguments by name needs OpenCL 1.2.
        if (number(id, CL_DEVICE_AVAILABLE) != 0
            && number(id, CL_DEVICE_COMPILER_AVAILABLE) != 0
            && !text(id, CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")) {
          devices.add(new Device(platform, id));
        }
      }
    } catch (CLException empty) {
      // A driver is often installed without its hardware. That must not hide the other platforms.
      LogManager.getLogger(Device.class).debug("An OpenCL platform has no device", empty);
    }
  }

  private static int number(cl_device_id id, int key) {
    int[] value = new int[1];
    clGetDeviceInfo(id, key, Sizeof.cl_int, Pointer.to(value), null);
    return value[0];
  }

  private static String text(cl_device_id id, int key) {
    return TextQuery.read((size, to, needed) -> clGetDeviceInfo(id, key, size, to, needed));
  }
}
