package oct.method.fourier;

/** Arithmetic on rows of complex numbers, in loops that the JIT can vectorize. */
final class Phasors {
  private Phasors() {}

  /** Multiplies by the wave of wavenumber k, from {@link PatchAxes#waves}. */
  static void turn(float[] real, float[] imaginary, float[][] waves, int k) {
    if (k == 0) {
      return;
    }
    float[] cosines = waves[2 * Math.abs(k)];
    float[] sines = waves[2 * Math.abs(k) + 1];
    float sign = Integer.signum(k);
    for (int i = 0; i < real.length; i++) {
      float x = real[i];
      float y = imaginary[i];
      float sin = sign * sines[i];
      real[i] = x * cosines[i] - y * sin;
      imaginary[i] = x * sin + y * cosines[i];
    }
  }

  /** Adds the wave of wavenumber k, with the amplitude x + iy. */
  static void addWave(float x, float y, float[][] waves, int k, float[] real, float[] imaginary) {
    float[] cosines = waves[2 * Math.abs(k)];
    float[] sines = waves[2 * Math.abs(k) + 1];
    float signedX = k < 0 ? -x : x;
    float signedY = k < 0 ? -y : y;
    for (int i = 0; i < real.length; i++) {
      real[i] += x * cosines[i] - signedY * sines[i];
      imaginary[i] += y * cosines[i] + signedX * sines[i];
    }
  }

  static void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
