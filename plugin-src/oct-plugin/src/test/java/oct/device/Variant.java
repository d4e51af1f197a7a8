package oct.device;

import java.util.List;
import oct.testing.SystemPackage;

/** Every way in which the kernels can run. */
public enum Variant {
  JAVA_VECTOR,
  JAVA_PLAIN,
  OPENCL_VECTOR_16,
  OPENCL_VECTOR_8,
  OPENCL_WORK_GROUP;

  public Engine open(int threads) {
    return switch (this) {
      case JAVA_VECTOR -> new JavaEngine(threads, Loops.VECTOR);
      case JAVA_PLAIN -> new JavaEngine(threads, Loops.PLAIN);
      case OPENCL_VECTOR_16 -> new OpenClEngine(device(), Shape.VECTOR_16, threads);
      case OPENCL_VECTOR_8 -> new OpenClEngine(device(), Shape.VECTOR_8, threads);
      case OPENCL_WORK_GROUP -> new OpenClEngine(device(), Shape.WORK_GROUP, threads);
    };
  }

  public static Device device() {
    List<Device> devices = Inventory.take().devices();
    SystemPackage.require(!devices.isEmpty(), "pocl-opencl-icd");
    return devices.get(0);
  }
}
