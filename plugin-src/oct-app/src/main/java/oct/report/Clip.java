package oct.report;

import java.util.Collection;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.qc.Quantiles;
import oct.report.figure.Raster;
import oct.survey.Numbers;

/** The size at which the pictures that are compared reach their strongest colour. */
public final class Clip {
  private Clip() {}

  /** A round number, within which all but a fiftieth of the live samples lie. */
  public static double ofTraces(Stream<float[]> traces) {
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

  /** The size within which that share of the values lie. */
  static double ofRasters(Collection<Raster> rasters, double share) {
    double clip =
        new Quantiles(rasters.stream().flatMapToDouble(Raster::values).map(Math::abs)).at(share);
    return clip > 0 ? clip : 1;
  }
}
