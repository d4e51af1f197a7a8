package oct.qc;

import java.util.stream.DoubleStream;

/** Values in order. */
public final class Quantiles {
  private final double[] sorted;

  public Quantiles(DoubleStream values) {
    sorted = values.sorted().toArray();
  }

  /** The value with that share of the rest below it, or 0 if there are none. */
  public double at(double share) {
    return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
  }
}
