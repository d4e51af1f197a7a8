package oct.method.paper;

import oct.kinematics.SamplePath;

/** The loops in which the published method spends its time. */
interface PaperLoops {
  /**
   * Fills the scan's groups, windows and times for the first so many blocks.
   *
   * @return the traces in the aperture, whether or not they are live where the path meets them
   */
  int locate(ApertureScan scan, SamplePath path, int blocks);

  /**
   * The energy of the sum of the first so many windows, over the sum of their energies. That is the
   * semblance times their number, or 0 if they are silent.
   */
  float coherence(float[] values, int[] windows, int count, float[] weights);

  /** For each sample of a stack, the square of the distance at which its path passes a target. */
  void misses(
      float[] paths, int first, int row, float mx, float my, float hx, float hy, float[] to);
}
