package oct.device;

/** Hears what an engine asks of its device. These are counts, so any device gives the same. */
public interface Meter {
  Meter NONE = new Meter() {};

  /** A launch of so many work-items, which take about so many steps in all. */
  default void launched(String kernel, long items, long steps) {}

  /** A call that keeps the host waiting for the device. */
  default void blocked() {}

  /** A transfer in either direction. */
  default void moved(long bytes) {}
}
