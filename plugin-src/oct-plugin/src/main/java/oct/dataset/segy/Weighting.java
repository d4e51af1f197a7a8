package oct.dataset.segy;

import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The trace weighting factor N: an integer sample counts in steps of 2^-N. Beside floats the word
 * is left alone, since recorders keep other things in it.
 */
final class Weighting {
  /** Beyond this, weighted samples would leave the range of floats. */
  private static final int LARGEST = 90;

  private final boolean ofIntegers;
  private final Tally weighted = new Tally();
  private final Tally impossible = new Tally();

  Weighting(SampleCode code) {
    ofIntegers = code.isInteger();
  }

  /** Takes a live trace. */
  void add(ByteBuffer header, long trace) {
    int power = ofIntegers ? header.getShort(Bytes.WEIGHTING) : 0;
    weighted.note(power != 0, trace);
    impossible.note(Math.abs(power) > LARGEST, trace);
  }

  boolean applies() {
    return weighted.any() && !impossible.any();
  }

  Optional<String> doubt() {
    return impossible.any()
        ? Optional.of(
            "bytes 169-170 hold what cannot be a trace weighting factor ("
                + impossible
                + "), so no sample is scaled by them.")
        : Optional.empty();
  }

  static void apply(ByteBuffer header, float[] samples) {
    // A dead trace may hold anything.
    int power = header.getShort(Bytes.WEIGHTING);
    ArrayMath.mul(Math.abs(power) > LARGEST ? 1 : Math.scalb(1f, -power), samples, samples);
  }
}
