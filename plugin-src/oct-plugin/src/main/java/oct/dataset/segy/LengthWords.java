package oct.dataset.segy;

import oct.dataset.format.CoordinateFormat;

/**
 * How the 4-byte words that hold lengths are read.
 *
 * @param scaled whether the scalars apply. A writer of floats may leave one that it did not use.
 */
record LengthWords(CoordinateFormat format, boolean scaled) {
  static final LengthWords STANDARD = new LengthWords(CoordinateFormat.INTEGER, true);

  // Without its sign, a float from a hundredth to ten billion has bits between these, in either
  // format.
  private static final int LEAST_FLOAT = 0x3C000000;
  static final int MOST_FLOAT = 0x51000000;

  static boolean looksLikeAFloat(int word) {
    int size = word & Integer.MAX_VALUE;
    return size >= LEAST_FLOAT && size < MOST_FLOAT;
  }

  double coordinate(int word, double scalar) {
    double value =
        switch (format) {
          case INTEGER -> (double) word;
          case IEEE -> (double) Float.intBitsToFloat(word);
          case IBM -> (double) IbmFloat.decode(word);
        };
    return scaled ? TraceWord.scaled(value, scalar) : value;
  }

  /** An offset, an elevation or a bin's centre, which may be an integer beside such coordinates. */
  double other(int word, double scalar) {
    return looksLikeAFloat(word) || word == Integer.MIN_VALUE
        ? coordinate(word, scalar)
        : TraceWord.scaled(word, scalar);
  }
}
