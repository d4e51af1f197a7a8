package oct.method.events;

import edu.mines.jtk.dsp.KaiserWindow;

/** The tables with which the kernels shift a window by a fraction of a sample. */
final class Taps {
  /** The fractions of a sample. Rounding to one errs by -42 dB at seven samples a period. */
  static final int FRACTIONS = 64;

  /** The taps of one fraction. The fourth weighs the sample at or before the time sought. */
  static final int LENGTH = 8;

  static final int BEFORE = 3;

  private Taps() {}

  /** The taps of each fraction in turn. */
  static float[] sincs() {
    KaiserWindow window = KaiserWindow.fromErrorAndLength(0.003, LENGTH);
    float[] taps = new float[FRACTIONS * LENGTH];
    for (int i = 0; i < taps.length; i++) {
      int fraction = i / LENGTH;
      double x = i % LENGTH - BEFORE - (double) fraction / FRACTIONS;
      taps[i] = (float) (sinc(x) * window.evaluate(x));
    }
    return taps;
  }

  /** A window's taper, read at each fraction from one sample early to one sample late. */
  static float[] shiftedTapers() {
    float[] tapers = new float[2 * FRACTIONS * Windows.LENGTH];
    for (int i = 0; i < tapers.length; i++) {
      int fraction = i / Windows.LENGTH;
      double sample = i % Windows.LENGTH + (double) fraction / FRACTIONS - 1;
      tapers[i] = hann(sample, Windows.LENGTH, Windows.LENGTH);
    }
    return tapers;
  }

  /** A Hann taper of any length, in the middle of so many samples. */
  static float[] taper(int samples, double length) {
    float[] taper = new float[samples];
    for (int k = 0; k < samples; k++) {
      taper[k] = hann(k, samples, length);
    }
    return taper;
  }

  static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static float hann(double sample, int samples, double length) {
    double x = (sample + 0.5 - samples / 2.0) / length;
    return Math.abs(x) < 0.5 ? (float) Math.pow(Math.cos(Math.PI * x), 2) : 0;
  }
}
