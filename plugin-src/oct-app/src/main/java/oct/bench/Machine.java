package oct.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import oct.bench.Cost.Rate;
import oct.device.Loops;
import oct.method.paper.Oversampled;

/**
 * What one core allows, as measured, and the limit that follows for the inner loop.
 *
 * @param multiplyAdds of single floats, a second
 */
public record Machine(int vectorBits, Rate multiplyAdds, List<Level> levels) {
  /**
   * The operations of an evaluation in each setting, if a root or a division costs one. The paper's
   * has 2 for each point of the window and 22 to place it; the default's scouts, with their weights
   * and their curvature, have 3 and 29.
   */
  public static final Map<String, Integer> OPERATIONS =
      Map.of("paper", 2 * Oversampled.WINDOW + 22, "default", 3 * Oversampled.WINDOW + 29);

  public static final int WINDOW_BYTES = Float.BYTES * Oversampled.WINDOW;

  private static final int STEPS = 10_000;
  private static final int CALLS_A_LAP = 100;
  private static final int FLOATS_A_LAP = 1 << 24;

  /** A float counts exactly up to here, and beyond. */
  private static final int FLOATS_A_CALL = 1 << 20;

  /**
   * The vectors that are loaded in a second, at any alignment as windows are, from an array that
   * fits that level on common processors.
   */
  public record Level(String name, int kibibytes, Rate loads) {}

  /** The processor's name, where the system gives it. */
  public static String processor() {
    String fallback = System.getProperty("os.arch");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(fallback);
    } catch (IOException notLinux) {
      return fallback;
    }
  }

  /** Nothing in a JVM without the Vector API, which cannot reach the limits. */
  static Optional<Machine> measure(Effort effort) {
    return Loops.fastest() == Loops.VECTOR ? Optional.of(of(probes(), effort)) : Optional.empty();
  }

  static Machine of(Probes probes, Effort effort) {
    int lanes = probes.lanes();
    double work = (double) lanes * Probes.CHAINS * STEPS;
    double starts = lanes * Probes.CHAINS * (Probes.CHAINS - 1) / 2.0;
    Rate multiplyAdds =
        effort.best(
            () -> lap(() -> probes.multiplyAdds(0.5f, 2, STEPS), work + starts, CALLS_A_LAP, work));
    return new Machine(
        Float.SIZE * lanes,
        multiplyAdds,
        List.of(
            level("L1", 24, probes, effort),
            level("L2", 192, probes, effort),
            level("L3", 4 << 10, probes, effort),
            level("memory", effort == Effort.FULL ? 512 << 10 : 16 << 10, probes, effort)));
  }

  /** The trace evaluations a CPU second that the arithmetic allows. */
  public double arithmeticLimit(String setting) {
    return multiplyAdds.perCpuSecond() / Objects.requireNonNull(OPERATIONS.get(setting));
  }

  /** Those that loading the windows from that level allows. */
  public double loadLimit(Level level) {
    return level.loads.perCpuSecond() * vectorBits / Byte.SIZE / WINDOW_BYTES;
  }

  /** A node's windows about one time fit the first level, and the two kinds of work can overlap. */
  public double limit(String setting) {
    return Math.min(arithmeticLimit(setting), loadLimit(levels.get(0)));
  }

  private static Level level(String name, int kibibytes, Probes probes, Effort effort) {
    int floats = (int) Math.min(256L * kibibytes, Runtime.getRuntime().maxMemory() / 16);
    int count = Math.min(floats, FLOATS_A_CALL);
    int parts = floats / count;
    float[] ones = new float[floats + 1];
    Arrays.fill(ones, 1);
    DoubleSupplier pass =
        () -> {
          double sum = 0;
          for (int part = 0; part < parts; part++) {
            sum += probes.loads(ones, 1 + part * count, count);
          }
          return sum;
        };
    double read = (double) parts * count;
    int passes = Math.max(1, FLOATS_A_LAP / floats);
    return new Level(
        name,
        parts * count / 256,
        effort.best(() -> lap(pass, read, passes, read / probes.lanes())));
  }

  private static Effort.Lap lap(DoubleSupplier probe, double expected, int calls, double work) {
    Cost start = Cost.now();
    for (int call = 0; call < calls; call++) {
      double sum = probe.getAsDouble();
      if (sum != expected) {
        throw new WrongAnswerException("a probe summed to " + sum + ", not " + expected);
      }
    }
    return new Effort.Lap(calls * work, Cost.since(start));
  }

  /** Loaded by name, because a class that mentioned it would need the Vector API too. */
  private static Probes probes() {
    try {
      return Class.forName("oct.bench.SimdProbes")
          .asSubclass(Probes.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the probes cannot be loaded", e);
    }
  }
}
