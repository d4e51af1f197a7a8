package oct.method.fourier;

/**
 * The fit of plane waves on a processor, to one patch after another. One thread uses it at a time.
 */
interface WaveKernels {
  /** Rows of traces are padded with zeros to a multiple of this. */
  int ABREAST = 16;

  /** Hears how many are about to work side by side. */
  default void workAmong(int count) {}

  /**
   * Takes up a patch.
   *
   * @param waves for each axis, {@link PatchAxes#waves} at the traces, out to the box of leaks
   * @param weights those of the traces, which add up to one
   */
  void load(Dips dips, float[][][] waves, float[] weights);

  /**
   * The amplitudes of the waves in some slices, one slice after another.
   *
   * @param values for each slice and frequency, the traces' real parts and then their imaginary
   *     ones, scaled to unit power and weighted
   * @param loudness for each slice and frequency, its say on the dips
   * @param exposure the sum of the squared weights: what one wave takes up of the noise
   */
  float[] fit(float[] values, float[] loudness, float exposure);
}
