package oct.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Seconds on the clock, and on the processor for all the process's threads, a driver's too. */
public record Cost(double cpu, double wall) {
  static final Cost NONE = new Cost(0, 0);

  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  /** The processor's clock ticks every 10 ms on Linux, and shorter work may see no tick. */
  private static final double TICK = 0.01;

  /** How much is done in a second of either kind. */
  public record Rate(double perCpuSecond, double perWallSecond) {
    static final Rate NONE = new Rate(0, 0);

    /** The better of each: other work on the machine can only slow a round down. */
    Rate orBetter(Rate other) {
      return new Rate(
          Math.max(perCpuSecond, other.perCpuSecond), Math.max(perWallSecond, other.perWallSecond));
    }
  }

  static Cost now() {
    return new Cost(SYSTEM.getProcessCpuTime() / 1e9, System.nanoTime() / 1e9);
  }

  static Cost since(Cost start) {
    Cost now = now();
    return new Cost(now.cpu - start.cpu, now.wall - start.wall);
  }

  Cost plus(Cost other) {
    return new Cost(cpu + other.cpu, wall + other.wall);
  }

  Rate rateOf(double work) {
    return new Rate(work / Math.max(cpu, TICK), work / wall);
  }
}
