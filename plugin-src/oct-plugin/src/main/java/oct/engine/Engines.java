package oct.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    return open(choice, threads, 1).get(0);
  }

  /**
   * As {@link #open}, with an engine for each device of the kind that it takes. Other kinds are
   * left idle, since they would give other bits.
   */
  public static List<Engine> openAll(String choice, int threads) {
    return open(choice, threads, Integer.MAX_VALUE);
  }

  private static List<Engine> open(String choice, int threads, int most) {
    int count = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    if (!List.of("auto", "opencl", "java").contains(choice)) {
      throw new BadInputException(
          "engine: there is none called \"" + choice + "\". Choose auto, opencl or java.");
    }
    List<Engine> engines = choice.equals("java") ? List.of() : openCl(count, most);
    if (engines.isEmpty() && choice.equals("opencl")) {
      throw new BadInputException(
          "engine: this machine has no OpenCL device. Install a driver (for a CPU, the packages"
              + " pocl-opencl-icd and ocl-icd-libopencl1), or choose --engine java.");
    }
    return engines.isEmpty() ? List.of(new JavaEngine(count)) : engines;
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

  private static List<Engine> openCl(int threads, int most) {
    Map<String, List<Device>> kinds = new LinkedHashMap<>();
    Device.all().forEach(d -> kinds.computeIfAbsent(d.name(), name -> new ArrayList<>()).add(d));
    List<Engine> engines = new ArrayList<>();
    for (Iterator<List<Device>> kind = kinds.values().iterator();
        kind.hasNext() && engines.isEmpty(); ) {
      List<Device> alike = kind.next();
      int used = Math.min(alike.size(), alike.get(0).isCpu() ? Math.min(most, threads) : most);
      for (Device device : alike.subList(0, used)) {
        // A driver may give every part of a divided CPU the same cores, so it is divided only if it
        // must be.
        boolean whole = device.isCpu() && threads >= device.computeUnits();
        try {
          engines.add(
              new OpenClEngine(
                  device, device.shape(), whole ? threads : Math.max(1, threads / used)));
        } catch (CLException e) {
          LogManager.getLogger(Engines.class)
              .warn("{} cannot be opened and is passed over: {}", device.name(), e.getMessage());
        }
      }
    }
    return engines;
  }
}
