package oct.targets;

import oct.survey.Numbers;

/** Evenly spaced full offsets. A negative one points backwards. */
record Offsets(double first, double step, int count) {
  static final Offsets ZERO = new Offsets(0, 1, 1);

  /** The inverse of {@link #asNote}. */
  static Offsets of(double[] note) {
    return new Offsets(note[0], note[1], (int) note[2]);
  }

  double at(int index) {
    return first + index * step;
  }

  String asNote() {
    return Numbers.exact(",", first, step, count);
  }

  String asOption() {
    return Numbers.coordinates(":", first, at(count - 1), step);
  }

  /** The index of the one whose class holds an offset, or -1. */
  int indexOf(double offset) {
    double index = cellAt((offset - first) / step);
    return index >= 0 && index < count ? (int) index : -1;
  }

  /**
   * The nearest whole index. What lies on an edge goes to the upper side, whatever the rounding.
   */
  static double cellAt(double index) {
    return Math.floor(index + 0.5 + 1e-6);
  }
}
