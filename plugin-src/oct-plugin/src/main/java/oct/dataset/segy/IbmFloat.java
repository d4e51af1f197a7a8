package oct.dataset.segy;

/** IBM floating point: a sign, a power of 16 in excess 64, and a fraction of 24 bits. */
final class IbmFloat {
  private static final int FRACTION = 0xFFFFFF;

  /** The value of the fraction's last bit, by the word's first byte. */
  private static final double[] STEPS = new double[256];

  static {
    for (int first = 0; first < 256; first++) {
      STEPS[first] = Math.scalb(first < 128 ? 1.0 : -1.0, 4 * ((first & 127) - 64) - 24);
    }
  }

  private IbmFloat() {}

  static float decode(int word) {
    return (float) ((word & FRACTION) * STEPS[word >>> 24]);
  }

  /** The nearest word to a finite value. */
  static int encode(float value) {
    if (value == 0) {
      return 0;
    }
    double size = Math.abs((double) value);
    int exponent = (Math.getExponent(size) >> 2) + 65;
    // A fraction that needs rounding has a leading zero bit, so it cannot overflow.
    int fraction = (int) Math.rint(size / STEPS[exponent]);
    return (value < 0 ? Integer.MIN_VALUE : 0) | exponent << 24 | fraction;
  }

  /** Whether the fraction's first hexadecimal digit is not zero, as writers of IBM ensure. */
  static boolean isNormalized(int word) {
    return (word & 0xF00000) != 0;
  }
}
