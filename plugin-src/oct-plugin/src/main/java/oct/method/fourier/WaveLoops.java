package oct.method.fourier;

/** The two loops in which the Java engine's fit spends its time. */
interface WaveLoops {
  /**
   * Sets four sums over the traces: real by cosine, real by sine, and the same of the imaginary.
   */
  void correlate(float[] real, float[] imaginary, float[] cosines, float[] sines, float[] sums);

  /**
   * Takes from the descent's spectrum what a step of that amplitude leaks into it, and gives the
   * block that then holds the worthiest wave.
   *
   * @param origin where the step's wave puts the middle of the leaks
   */
  int subtract(Descent descent, int origin, float real, float imaginary);
}
