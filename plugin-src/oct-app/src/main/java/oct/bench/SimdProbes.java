package oct.bench;

import static jdk.incubator.vector.VectorOperators.ADD;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The probes at the processor's own width. A sum stays in a register only if it has a name. */
final class SimdProbes implements Probes {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public float multiplyAdds(float a, float b, int steps) {
    var x = FloatVector.broadcast(FLOATS, a);
    var y = FloatVector.broadcast(FLOATS, b);
    var s0 = FloatVector.broadcast(FLOATS, 0f);
    var s1 = FloatVector.broadcast(FLOATS, 1f);
    var s2 = FloatVector.broadcast(FLOATS, 2f);
    var s3 = FloatVector.broadcast(FLOATS, 3f);
    var s4 = FloatVector.broadcast(FLOATS, 4f);
    var s5 = FloatVector.broadcast(FLOATS, 5f);
    var s6 = FloatVector.broadcast(FLOATS, 6f);
    var s7 = FloatVector.broadcast(FLOATS, 7f);
    var s8 = FloatVector.broadcast(FLOATS, 8f);
    var s9 = FloatVector.broadcast(FLOATS, 9f);
    var s10 = FloatVector.broadcast(FLOATS, 10f);
    var s11 = FloatVector.broadcast(FLOATS, 11f);
    for (int i = 0; i < steps; i++) {
      s0 = x.fma(y, s0);
      s1 = x.fma(y, s1);
      s2 = x.fma(y, s2);
      s3 = x.fma(y, s3);
      s4 = x.fma(y, s4);
      s5 = x.fma(y, s5);
      s6 = x.fma(y, s6);
      s7 = x.fma(y, s7);
      s8 = x.fma(y, s8);
      s9 = x.fma(y, s9);
      s10 = x.fma(y, s10);
      s11 = x.fma(y, s11);
    }
    var first = s0.add(s1).add(s2).add(s3).add(s4).add(s5);
    return first.add(s6).add(s7).add(s8).add(s9).add(s10).add(s11).reduceLanes(ADD);
  }

  @Override
  public float loads(float[] values, int first, int count) {
    var s0 = FloatVector.zero(FLOATS);
    var s1 = s0;
    var s2 = s0;
    var s3 = s0;
    for (int i = first; i < first + count; i += LOADS * LANES) {
      s0 = s0.add(FloatVector.fromArray(FLOATS, values, i));
      s1 = s1.add(FloatVector.fromArray(FLOATS, values, i + LANES));
      s2 = s2.add(FloatVector.fromArray(FLOATS, values, i + 2 * LANES));
      s3 = s3.add(FloatVector.fromArray(FLOATS, values, i + 3 * LANES));
    }
    return s0.add(s1).add(s2.add(s3)).reduceLanes(ADD);
  }
}
