package oct.device;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import oct.BadInputException;
import org.apache.logging.log4j.LogManager;
import org.jocl.CLException;

/** Chooses an engine. */
public final class Engines {
  /** Each module of a job opens an engine, and one warning is enough. */
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  /**
   * What the user asks for.
   *
   * @param engine opencl, java, or auto for the best OpenCL device, else Java
   * @param device the number of one, or a part of its name
   * @param threads the most processor threads to use; 0 for all
   */
  public record Wish(String engine, Optional<String> device, int threads) {}

  private Engines() {}

  /** Opens an engine on any device, which the caller closes. */
  public static Engine open(String choice, int threads) {
    return open(new Wish(choice, Optional.empty(), threads));
  }

  public static Engine open(Wish wish) {
    return open(wish, Optional.empty(), 1).get(0);
  }

  /**
   * An engine for each device of the kind that it takes. Other kinds are left idle, since they
   * would give other bits.
   *
   * @param earlier the {@linkplain Engine#kind kind} that began the job, which it keeps if it may
   */
  public static List<Engine> openAll(Wish wish, Optional<String> earlier) {
    return open(wish, earlier, Integer.MAX_VALUE);
  }

  private static List<Engine> open(Wish wish, Optional<String> earlier, int most) {
    String choice = wish.engine;
    Optional<String> device = wish.device.filter(name -> !name.isBlank());
    int count = wish.threads > 0 ? wish.threads : allThreads();
    if (!List.of("auto", "opencl", "java").contains(choice)) {
      throw new BadInputException(
          "engine: there is none called \"" + choice + "\". Choose auto, opencl or java.");
    }
    if (choice.equals("java") && device.isPresent()) {
      throw new BadInputException(
          "device chooses among the OpenCL devices, and the java engine uses none. Leave one of them out.");
    }
    boolean isFree = choice.equals("auto") && device.isEmpty();
    if (choice.equals("java") || (isFree && earlier.orElse("").startsWith("java"))) {
      return List.of(new JavaEngine(count, Loops.fastest()));
    }
    Inventory inventory = Inventory.take();
    List<Device> kept =
        inventory.devices().stream()
            .filter(one -> earlier.orElse("").startsWith(Engine.kindOf(one.description(1))))
            .toList();
    List<Device> candidates =
        device.map(inventory::named).orElse(kept.isEmpty() ? inventory.devices() : kept);
    List<Engine> engines = openCl(Ranking.of(candidates, count), inventory, count, most);
    if (!engines.isEmpty()) {
      return engines;
    }
    String causes =
        inventory.obstacles().stream().map(Obstacle::words).collect(Collectors.joining(" And "));
    if (!isFree) {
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
    for (List<Device> alike : Ranking.of(inventory.devices(), allThreads())) {
      alike.forEach(device -> lines.add(inventory.lineOf(device)));
    }
    try (Engine java = open("java", 0)) {
      lines.add(java.description());
    }
    String opening = inventory.devices().isEmpty() ? "No OpenCL: " : "Passed over: ";
    inventory.obstacles().forEach(obstacle -> lines.add(opening + obstacle.words()));
    return lines;
  }

  private static int allThreads() {
    return Runtime.getRuntime().availableProcessors();
  }

  private static List<Engine> openCl(
      List<List<Device>> kinds, Inventory inventory, int threads, int most) {
    List<Engine> engines = new ArrayList<>();
    for (Iterator<List<Device>> kind = kinds.iterator(); kind.hasNext() && engines.isEmpty(); ) {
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
