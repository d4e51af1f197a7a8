package oct.method.fourier;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static oct.device.SimdVectors.FLOATS;
import static oct.device.SimdVectors.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import oct.device.SimdVectors;

/** The loops with the Vector API. Each is kept short, for the reason in {@link SimdVectors}. */
final class SimdWaveLoops implements WaveLoops {
  private static final VectorSpecies<Float> IN_A_BLOCK =
      LANES > Wavenumbers.BLOCK ? FloatVector.SPECIES_256 : FLOATS;

  private final float[] lanes = new float[4 * LANES];

  @Override
  public void correlate(
      float[] real, float[] imaginary, float[] cosines, float[] sines, float[] sums) {
    FloatVector realCos = FloatVector.zero(FLOATS);
    FloatVector realSin = realCos;
    FloatVector imaginaryCos = realCos;
    FloatVector imaginarySin = realCos;
    for (int i = 0; i < real.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, real, i);
      FloatVector y = fromArray(FLOATS, imaginary, i);
      FloatVector cos = fromArray(FLOATS, cosines, i);
      FloatVector sin = fromArray(FLOATS, sines, i);
      realCos = x.fma(cos, realCos);
      realSin = x.fma(sin, realSin);
      imaginaryCos = y.fma(cos, imaginaryCos);
      imaginarySin = y.fma(sin, imaginarySin);
    }
    realCos.intoArray(lanes, 0);
    realSin.intoArray(lanes, LANES);
    imaginaryCos.intoArray(lanes, 2 * LANES);
    imaginarySin.intoArray(lanes, 3 * LANES);
    // The API's own sum has no fixed order, so its bits would change once it is compiled.
    for (int k = 0; k < sums.length; k++) {
      float sum = 0;
      for (int lane = 0; lane < LANES; lane++) {
        sum += lanes[k * LANES + lane];
      }
      sums[k] = sum;
    }
  }

  @Override
  public int subtract(Descent descent, int origin, float real, float imaginary) {
    float[] spectrum = descent.spectrum;
    float[] leaks = descent.leaks;
    FloatVector lessReal = broadcast(IN_A_BLOCK, -real);
    FloatVector plusImaginary = broadcast(IN_A_BLOCK, imaginary);
    FloatVector lessImaginary = broadcast(IN_A_BLOCK, -imaginary);
    FloatVector best = FloatVector.zero(IN_A_BLOCK);
    int[] blocks = descent.blocks;
    int bestWave = blocks[0];
    for (int turn = 0; turn < Wavenumbers.BLOCK * blocks.length; turn += IN_A_BLOCK.length()) {
      int wave = blocks[turn / Wavenumbers.BLOCK] + (turn & Wavenumbers.BLOCK - 1);
      int leak =
          origin
              + descent.leakOfBlock[descent.firstBlock + wave / Wavenumbers.BLOCK]
              + (wave & Wavenumbers.BLOCK - 1);
      int at = descent.at + wave;
      FloatVector leakReal = fromArray(IN_A_BLOCK, leaks, leak);
      FloatVector leakImaginary = fromArray(IN_A_BLOCK, leaks, leak + descent.leakSize);
      FloatVector x =
          leakReal.fma(
              lessReal, leakImaginary.fma(plusImaginary, fromArray(IN_A_BLOCK, spectrum, at)));
      FloatVector y =
          leakImaginary.fma(
              lessReal,
              leakReal.fma(lessImaginary, fromArray(IN_A_BLOCK, spectrum, at + descent.size)));
      x.intoArray(spectrum, at);
      y.intoArray(spectrum, at + descent.size);
      FloatVector worth = x.fma(x, y.mul(y)).mul(fromArray(IN_A_BLOCK, descent.priorities, wave));
      if (worth.compare(VectorOperators.GT, best).anyTrue()) {
        best = broadcast(IN_A_BLOCK, worth.reduceLanes(VectorOperators.MAX));
        bestWave = wave;
      }
    }
    return bestWave / Wavenumbers.BLOCK;
  }
}
