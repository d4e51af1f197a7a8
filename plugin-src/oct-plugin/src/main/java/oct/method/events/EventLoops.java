package oct.method.events;

/** The inner loops of the default method. Counts of traces and samples are whole blocks. */
interface EventLoops {
  /**
   * Where a window starts in each of so many traces: the surface's time plus the trace's delay and
   * a shift, held within the batch's margins.
   */
  void starts(float[] surface, Batch batch, int first, int count, float shift, float[] to);

  /** Where those windows lie among the phases, of which the first trace's start at {@code base}. */
  void addresses(float[] starts, int count, int base, int stride, int[] to);

  /**
   * Sums 16 samples, from {@code offset} on, of each window times its weight, and their squares.
   */
  void sum(
      float[] phases,
      int[] addresses,
      int count,
      int offset,
      float[] weights,
      float[] sums,
      float[] squares);

  /** The product of each window with a probe of that length. */
  void project(float[] phases, int[] addresses, int count, float[] probe, float[] to);

  float dot(float[] a, float[] b, int count);

  /** Filters so many samples with the eight taps from {@code tap} on. */
  void filter(float[] from, int at, float[] taps, int tap, float[] to, int toAt, int count);

  /** Reads a window from each of so many traces, the first of which starts at {@code base}. */
  void read(
      float[] traces, int base, int stride, float[] starts, int count, float[] taps, float[] to);

  /**
   * Adds each window, times its weight, to the sums of the monomials and of the squares. It may
   * change the windows.
   */
  void accumulate(
      float[] windows,
      int count,
      float[] weights,
      int firstWeight,
      float[] monomials,
      int firstTrace,
      float[] sums,
      int at);

  /** The wavelet that a window's polynomial gives at one trace. */
  void evaluate(float[] wavelets, int wavelet, float[] monomials, int trace, float[] to, int toAt);

  /** Adds 16 filtered samples to a trace. */
  void addFiltered(float[] from, int at, float[] taps, int tap, float[] to, int toAt);

  /** Divides by the cover where it passes 1: windows pile up where an event compresses time. */
  void uncover(float[] samples, float[] cover);

  /** Adds so many samples, times a factor. */
  void addScaled(float[] from, int at, float factor, float[] to, int toAt, int count);
}
