package oct.method.fourier;

import java.util.Arrays;

/** The loops in plain Java. */
final class PlainWaveLoops implements WaveLoops {
  @Override
  public void correlate(
      float[] real, float[] imaginary, float[] cosines, float[] sines, float[] sums) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < real.length; i++) {
      sums[0] += real[i] * cosines[i];
      sums[1] += real[i] * sines[i];
      sums[2] += imaginary[i] * cosines[i];
      sums[3] += imaginary[i] * sines[i];
    }
  }

  @Override
  public int subtract(Descent descent, int origin, float real, float imaginary) {
    float[] spectrum = descent.spectrum;
    float[] leaks = descent.leaks;
    float best = 0;
    int bestWave = descent.blocks[0];
    for (int turn = 0; turn < Wavenumbers.BLOCK * descent.blocks.length; turn++) {
      int wave = descent.blocks[turn / Wavenumbers.BLOCK] + turn % Wavenumbers.BLOCK;
      int leak =
          origin
              + descent.leakOfBlock[descent.firstBlock + wave / Wavenumbers.BLOCK]
              + wave % Wavenumbers.BLOCK;
      int at = descent.at + wave;
      spectrum[at] -= real * leaks[leak] - imaginary * leaks[leak + descent.leakSize];
      spectrum[at + descent.size] -=
          real * leaks[leak + descent.leakSize] + imaginary * leaks[leak];
      float worth = descent.worthOf(wave);
      if (worth > best) {
        best = worth;
        bestWave = wave;
      }
    }
    return bestWave / Wavenumbers.BLOCK;
  }
}
