package oct.engine.java;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector loops share. The compiler boxes vectors, without a word, if one crosses a call or
 * a method has more than about forty vector operations. So these must be inlined into the loops,
 * and the launcher forbids inlining the loops into anything.
 */
final class SimdVectors {
  /** The processor's own width, but no more than a window. */
  static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  static final int LANES = FLOATS.length();

  private SimdVectors() {}

  static FloatVector load(float[] from, int at) {
    return FloatVector.fromArray(FLOATS, from, at);
  }

  static FloatVector all(float value) {
    return FloatVector.broadcast(FLOATS, value);
  }

  /** The samples from there on, filtered with eight taps. */
  static FloatVector filtered(float[] from, int at, float[] taps, int tap) {
    FloatVector even = load(from, at).mul(all(taps[tap]));
    FloatVector odd = load(from, at + 1).mul(all(taps[tap + 1]));
    even = load(from, at + 2).fma(all(taps[tap + 2]), even);
    odd = load(from, at + 3).fma(all(taps[tap + 3]), odd);
    even = load(from, at + 4).fma(all(taps[tap + 4]), even);
    odd = load(from, at + 5).fma(all(taps[tap + 5]), odd);
    even = load(from, at + 6).fma(all(taps[tap + 6]), even);
    return load(from, at + 7).fma(all(taps[tap + 7]), odd).add(even);
  }
}
