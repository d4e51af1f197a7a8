package oct.qc.report;

import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.modules.settings.Numbers;
import oct.qc.figure.Raster;

/** Values in order. */
final class Quantiles {
  private final double[] sorted;

  Quantiles(DoubleStream values) {
    sorted = values.sorted().toArray();
  }

  /** The value with that share of the rest below it, or 0 if there are none. */
  double at(double share) {
    return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  static Quantiles of(Collection<Raster> rasters) {
    return new Quantiles(rasters.stream().flatMapToDouble(Raster::values));
  }

  /**
   * A clip for traces that are compared: all but a fiftieth of their live samples lie within it.
   */
  static double clip(Stream<float[]> traces) {
    Quantiles sizes =
        new Quantiles(
            traces
                .flatMapToDouble(
                    trace -> IntStream.range(0, trace.length).mapToDouble(i -> Math.abs(trace[i])))
                .filter(size -> size > 0));
    // Noise-free data are mostly silence, and their events are the rare large samples.
    double clip = Math.max(sizes.at(0.98), 0.4 * sizes.at(0.999));
    return clip > 0 ? Numbers.round(clip, 2) : 1;
  }
}
