package oct.device;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector loops share. The compiler boxes a vector, without a word, if it crosses a call
 * that was not inlined, and past some forty vector operations it inlines only the API's own
 * methods. So the loops are short and call the API without helpers in between, and the launcher
 * forbids inlining them into anything.
 */
public final class SimdVectors {
  /** The processor's own width, but no more than a window. */
  public static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  public static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  public static final int LANES = FLOATS.length();

  private SimdVectors() {}

  /** The samples from there on, filtered with eight taps. */
  public static FloatVector filtered(float[] from, int at, float[] taps, int tap) {
    FloatVector even = fromArray(FLOATS, from, at).mul(broadcast(FLOATS, taps[tap]));
    FloatVector odd = fromArray(FLOATS, from, at + 1).mul(broadcast(FLOATS, taps[tap + 1]));
    even = fromArray(FLOATS, from, at + 2).fma(broadcast(FLOATS, taps[tap + 2]), even);
    odd = fromArray(FLOATS, from, at + 3).fma(broadcast(FLOATS, taps[tap + 3]), odd);
    even = fromArray(FLOATS, from, at + 4).fma(broadcast(FLOATS, taps[tap + 4]), even);
    odd = fromArray(FLOATS, from, at + 5).fma(broadcast(FLOATS, taps[tap + 5]), odd);
    even = fromArray(FLOATS, from, at + 6).fma(broadcast(FLOATS, taps[tap + 6]), even);
    return fromArray(FLOATS, from, at + 7).fma(broadcast(FLOATS, taps[tap + 7]), odd).add(even);
  }
}
