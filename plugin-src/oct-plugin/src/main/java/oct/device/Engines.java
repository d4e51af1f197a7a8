package oct.device;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import oct.BadInputException;
import org.apache.logging.log4j.LogManager;
import org.jocl.CLException;

/** Chooses an engine. */
public final class Engines {
  /** Each module of a job opens an engine, and one warning is enough. */
  private static final AtomicBoolean WARNED = new AtomicBoolean();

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
    if (choice.equals("java")) {
      return List.of(new JavaEngine(count, Loops.fastest()));
    }
    Inventory inventory = Inventory.take();
    List<Engine> engines = openCl(inventory, count, most);
    if (!engines.isEmpty()) {
      return engines;
    }
    String causes =
        inventory.obstacles().stream().map(Obstacle::words).collect(Collectors.joining(" And "));
    if (choice.equals("opencl")) {
      throw new BadInputException(
          "engine: there is no OpenCL device, since " + causes + " Or choose --engine java.");
    }
    if (inventory.obstacles().stream().anyMatch(Obstacle::isFault) && !WARNED.getAndSet(true)) {
      LogManager.getLogger(Engines.class)
          .warn("The java engine stands in for OpenCL, since {}", causes);
    }
    return List.of(new JavaEngine(count, Loops.fastest()));
  }

  /**
   * A line for each engine and device, the first being the one that auto takes, and for each
   * obstacle.
   */
  public static List<String> devices() {
    Inventory inventory = Inventory.take();
    List<String> lines = new ArrayList<>();
    inventory.devices().forEach(device -> lines.add(device.description(device.computeUnits())));
    try (Engine java = open("java", 0)) {
      lines.add(java.description());
    }
    String opening = inventory.devices().isEmpty() ? "No OpenCL: " : "Passed over: ";
    inventory.obstacles().forEach(obstacle -> lines.add(opening + obstacle.words()));
    return lines;
  }

  private static List<Engine> openCl(Inventory inventory, int threads, int most) {
    Map<String, List<Device>> kinds = new LinkedHashMap<>();
    inventory
        .devices()
        .forEach(d -> kinds.computeIfAbsent(d.name(), name -> new ArrayList<>()).add(d));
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
          inventory
              .obstacles()
              .add(Obstacle.fault(device.name() + " cannot be opened. Check its driver."));
        }
      }
    }
    return engines;
  }
}
