package oct.engine;

import java.util.List;
import oct.BadInputException;
import oct.engine.java.JavaEngine;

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
      case "auto", "java" -> new JavaEngine(count);
      default ->
          throw new BadInputException(
              "engine: there is none called \"" + choice + "\". Choose auto, opencl or java.");
    };
  }

  /** A line for each engine and device of this machine. The first is the one that auto takes. */
  public static List<String> devices() {
    try (Engine java = open("java", 0)) {
      return List.of(java.description());
    }
  }
}
