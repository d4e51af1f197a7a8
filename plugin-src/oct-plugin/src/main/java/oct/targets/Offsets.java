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
}
