package oct.engine;

import java.util.ArrayList;
import java.util.List;
import oct.BadInputException;
import oct.engine.java.JavaEngine;
import oct.engine.opencl.Device;
import oct.engine.opencl.OpenClEngine;
import org.apache.logging.log4j.LogManager;
import org.jocl.CLException;

/** Chooses an engine. */
public final class Engines {
  private Engines() {}

  /**
   * Opens an engine, which the caller closes.
   *
   * @param choice opencl, java, or auto for a GPU, else an OpenCL CPU, else Java
   * @param threads the most processor threads to use; 0 for all
   */
  public static Engine open(String choice, int threads) {
    int count = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    return switch (choice) {
      case "java" -> new JavaEngine(count);
      case "opencl" -> openCl(count);
      case "auto" -> best(count);
      default ->
          throw new BadInputException(
              "engine: there is none called \"" + choice + "\". Choose auto, opencl or java.");
    };
  }

  /** A line for each engine and device of this machine. The first is the one that auto takes. */
  public static List<String> devices() {
    List<String> lines = new ArrayList<>();
    Device.all().forEach(device -> lines.add(device.description(device.computeUnits())));
    try (Engine java = open("java", 0)) {
      lines.add(java.description());
    }
    return lines;
  }

  private static Engine best(int threads) {
    for (Device device : Device.all()) {
      try {
        return new OpenClEngine(device, device.shape(), threads);
      } catch (CLException e) {
        LogManager.getLogger(Engines.class)
            .warn("{} cannot be opened and is passed over: {}", device.name(), e.getMessage());
      }
    }
    return new JavaEngine(threads);
  }

  private static Engine openCl(int threads) {
    List<Device> devices = Device.all();
    if (devices.isEmpty()) {
      throw new BadInputException(
          "engine: this machine has no OpenCL device. Install a driver (for a CPU, the packages"
              + " pocl-opencl-icd and ocl-icd-libopencl1), or choose --engine java.");
    }
    return new OpenClEngine(devices.get(0), devices.get(0).shape(), threads);
  }
}
