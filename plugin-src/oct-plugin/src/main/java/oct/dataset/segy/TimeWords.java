package oct.dataset.segy;

import static oct.Faults.plain;

import java.nio.file.Path;
import oct.Faults;
import oct.survey.TimeAxis;

/**
 * A time axis in the 16-bit words of a header. A count or an interval that does not fit is 0.
 *
 * @param extended whether the axis needs the wider words of revision 2
 */
record TimeWords(int samples, int micros, int delay, int scalar, boolean extended) {
  private static final int[] SCALARS = {1, -10, -100, -1000, -10000, 10, 100, 1000, 10000};
  private static final int LARGEST = 65_535;

  static TimeWords of(Path output, TimeAxis time, boolean su) {
    double exact = 1e6 * time.interval();
    long micros = Math.round(exact);
    // The tolerance passes an interval that was once held as a float.
    boolean extended =
        time.count() > LARGEST || micros > LARGEST || Math.abs(exact - micros) > 1e-6 * exact;
    if (extended && su) {
      throw Faults.in(
          output,
          "SU cannot hold %d samples %s ms apart. Write a .sgy or .js file instead.",
          time.count(),
          plain(exact / 1000));
    }
    double start = 1000 * time.start();
    int scalar = 1;
    for (int other : su ? new int[0] : SCALARS) {
      scalar = error(start, other) < error(start, scalar) - 1e-6 ? other : scalar;
    }
    if (error(start, scalar) > 0.01 * 1000 * time.interval()) {
      throw Faults.in(
          output,
          "this type of file cannot hold a first sample at %s ms. Write a .js dataset instead.",
          plain(start));
    }
    return new TimeWords(
        time.count() > LARGEST ? 0 : time.count(),
        micros > LARGEST ? 0 : (int) micros,
        (int) Math.rint(TraceWord.scaled(start, -scalar)),
        scalar,
        extended);
  }

  private static double error(double value, int scalar) {
    double stored = Math.rint(TraceWord.scaled(value, -scalar));
    return stored == (short) stored
        ? Math.abs(TraceWord.scaled(stored, scalar) - value)
        : Double.POSITIVE_INFINITY;
  }
}
