package oct.dataset.segy;

import java.nio.ByteBuffer;

/**
 * The 32-bit words that share a scalar: the coordinates, or the elevations.
 *
 * <p>Many programs read the scalar of the first trace only, so a file gets one scalar: the finest
 * that fits all of it. That is known only at the end, when earlier traces may have to be rescaled.
 * It is never coarser than hundredths; a trace that needs less gets a scalar of its own.
 */
final class ScaledWords {
  private static final int[] SCALARS = {-10000, -1000, -100, -10, 1, 10, 100, 1000, 10000};
  private static final int COARSEST_SHARED = -100;

  private final int scalarOffset;
  private final int[] offsets;
  private int shared;
  private long tracesTooFine;

  ScaledWords(int scalarOffset, int[] offsets, int finest) {
    this.scalarOffset = scalarOffset;
    this.offsets = offsets;
    this.shared = finest;
  }

  /** Stores a value for each word, and says whether all were in range. */
  boolean put(ByteBuffer header, long trace, double[] values) {
    double largest = 0;
    boolean finite = true;
    for (int i = 0; i < offsets.length; i++) {
      finite &= Double.isFinite(values[i]);
      largest = Math.max(largest, Double.isFinite(values[i]) ? Math.abs(values[i]) : 0);
    }
    int scalar = shared;
    for (int i = 0; i < SCALARS.length && !fits(largest, scalar); i++) {
      scalar = Math.max(scalar, SCALARS[i]);
    }
    if (scalar != shared && scalar <= COARSEST_SHARED) {
      shared = scalar;
      tracesTooFine = trace;
    }
    header.putShort(scalarOffset, (short) scalar);
    for (int i = 0; i < offsets.length; i++) {
      header.putInt(offsets[i], (int) Math.rint(TraceWord.scaled(values[i], -scalar)));
    }
    return finite && fits(largest, scalar);
  }

  private static boolean fits(double value, int scalar) {
    return TraceWord.scaled(value, -scalar) <= Integer.MAX_VALUE;
  }

  /** How many of the first traces were written before the shared scalar last changed. */
  long tracesTooFine() {
    return tracesTooFine;
  }

  /** Brings a header that was written earlier to the shared scalar. */
  void rescale(ByteBuffer header) {
    int scalar = header.getShort(scalarOffset);
    if (scalar < shared) {
      header.putShort(scalarOffset, (short) shared);
      for (int offset : offsets) {
        header.putInt(offset, (int) Math.rint((double) header.getInt(offset) * shared / scalar));
      }
    }
  }
}
