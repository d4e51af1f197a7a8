package oct.device;

import static org.jocl.CL.CL_DEVICE_AVAILABLE;
import static org.jocl.CL.CL_DEVICE_COMPILER_AVAILABLE;
import static org.jocl.CL.CL_DEVICE_MAX_COMPUTE_UNITS;
import static org.jocl.CL.CL_DEVICE_NAME;
import static org.jocl.CL.CL_DEVICE_VERSION;
import static org.jocl.CL.clGetDeviceInfo;

import java.util.Optional;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** An OpenCL device. */
public final class Device {
  /** From the likely fastest on. An integrated GPU shares the processor's memory. */
  enum Type {
    DISCRETE_GPU,
    INTEGRATED_GPU,
    CPU
  }

  final cl_platform_id platform;
  final cl_device_id id;
  private final String name;
  private final Type type;
  private final int computeUnits;
  private final long memory;
  private final long largestAllocation;

  Device(cl_platform_id platform, cl_device_id id) {
    this.platform = platform;
    this.id = id;
    name = text(id, CL_DEVICE_NAME);
    @SuppressWarnings(
        "deprecation") // OpenCL 2.0 has nothing in its place, and drivers still answer.
    boolean shares = number(id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0;
    boolean cpu = (size(id, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_CPU) != 0;
    type = cpu ? Type.CPU : shares ? Type.INTEGRATED_GPU : Type.DISCRETE_GPU;
    memory = size(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE);
    largestAllocation = size(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE);
    computeUnits = number(id, CL_DEVICE_MAX_COMPUTE_UNITS);
  }

  public String name() {
    return name;
  }

  public boolean isCpu() {
    return type == Type.CPU;
  }

  Type type() {
    return type;
  }

  /** In bytes. */
  long memory() {
    return memory;
  }

  /** In bytes. */
  long largestAllocation() {
    return largestAllocation;
  }

  public int computeUnits() {
    return computeUnits;
  }

  /** The shape that suits it. */
  public Shape shape() {
    if (!isCpu()) {
      return Shape.WORK_GROUP;
    }
    return number(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_FLOAT) >= 16
        ? Shape.VECTOR_16
        : Shape.VECTOR_8;
  }

  /** For the user, with so many of its compute units at work. */
  public String description(int units) {
    String kind = isCpu() ? "CPU" : "GPU";
    return "opencl: "
        + kind
        + " "
        + name
        + ", "
        + units
        + " compute unit"
        + (units == 1 ? "" : "s");
  }

  /** What keeps it from running the kernels, as the end of a sentence. */
  Optional<String> lack() {
    if (number(id, CL_DEVICE_AVAILABLE) == 0) {
      return Optional.of("is not available. Check that no other job has it to itself");
    }
    if (number(id, CL_DEVICE_COMPILER_AVAILABLE) == 0) {
      return Optional.of("has no compiler. Install its whole driver");
    }
    if (size(id, CL.CL_DEVICE_MAX_WORK_GROUP_SIZE) < shape().team()) {
      return Optional.of("has work-groups that are too small. Choose another device");
    }
    // Binding arguments by name needs OpenCL 1.2.
    return text(id, CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")
        ? Optional.of("lacks OpenCL 1.2. Install a newer driver")
        : Optional.empty();
  }

  private static int number(cl_device_id id, int key) {
    int[] value = new int[1];
    clGetDeviceInfo(id, key, Sizeof.cl_int, Pointer.to(value), null);
    return value[0];
  }

  private static long size(cl_device_id id, int key) {
    long[] value = new long[1];
    clGetDeviceInfo(id, key, Sizeof.cl_long, Pointer.to(value), null);
    return value[0];
  }

  private static String text(cl_device_id id, int key) {
    return TextQuery.read((size, to, needed) -> clGetDeviceInfo(id, key, size, to, needed));
  }
}
