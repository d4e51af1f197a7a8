package oct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import oct.engine.java.JavaEngine;
import oct.engine.java.Loops;
import oct.engine.opencl.Device;
import oct.engine.opencl.OpenClEngine;
import oct.engine.opencl.Shape;

/** Every way in which the kernels can run. */
public enum Variant {
  JAVA_VECTOR,
  JAVA_PLAIN,
  OPENCL_VECTOR_16,
  OPENCL_VECTOR_8,
  OPENCL_WORK_ITEM;

  public Engine open(int threads) {
    return switch (this) {
      case JAVA_VECTOR -> new JavaEngine(threads, Loops.VECTOR);
      case JAVA_PLAIN -> new JavaEngine(threads, Loops.PLAIN);
      case OPENCL_VECTOR_16 -> new OpenClEngine(device(), Shape.VECTOR_16, threads);
      case OPENCL_VECTOR_8 -> new OpenClEngine(device(), Shape.VECTOR_8, threads);
      case OPENCL_WORK_ITEM -> new OpenClEngine(device(), Shape.WORK_ITEM, threads);
    };
  }

  public static Device device() {
    List<Device> devices = Device.all();
    require(!devices.isEmpty(), "pocl-opencl-icd");
    return devices.get(0);
  }

  /** Skips a test for lack of a system package, except under CI, where it fails. */
  public static void require(boolean installed, String systemPackage) {
    String reason = "needs the package " + systemPackage;
    assumeTrue(installed || Boolean.parseBoolean(System.getenv("CI")), reason);
    assertThat(installed).as(reason).isTrue();
  }
}
