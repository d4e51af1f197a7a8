package oct.method.fourier;

/**
 * How the kernels lay out the waves of a patch. Each frequency has a box of wavenumbers, in rows
 * along the last axis that are padded to whole blocks: all the real parts, then the imaginary ones.
 * The box after the last frequency's is twice as wide, and holds how one wave leaks into another.
 */
public final class Wavenumbers {
  public static final int BLOCK = 8;

  // The fields of a box. The first four are its reaches.
  public static final int STRIDE = 4;
  public static final int SIZE = 5;
  public static final int FIRST = 6;
  public static final int BOX = 7;

  final int frequencies;
  final int[] boxes;

  /** The waves of all frequencies, with their padding. */
  final int total;

  Wavenumbers(PatchAxes axes, Slices slices) {
    frequencies = slices.frequencies;
    boxes = new int[(frequencies + 1) * BOX];
    int sum = 0;
    for (int f = 0; f <= frequencies; f++) {
      for (int axis = 0; axis < PatchAxes.AXES; axis++) {
        boxes[f * BOX + axis] =
            f < frequencies ? axes.reach(axis, slices.hertz(f)) : 2 * reach(f - 1, axis);
      }
      boxes[f * BOX + STRIDE] = (width(f, 3) + BLOCK - 1) / BLOCK * BLOCK;
      boxes[f * BOX + SIZE] = rows(f) * stride(f);
      boxes[f * BOX + FIRST] = f < frequencies ? sum : 0;
      sum += f < frequencies ? size(f) : 0;
    }
    total = sum;
  }

  int reach(int box, int axis) {
    return boxes[box * BOX + axis];
  }

  int stride(int box) {
    return boxes[box * BOX + STRIDE];
  }

  int size(int box) {
    return boxes[box * BOX + SIZE];
  }

  int first(int box) {
    return boxes[box * BOX + FIRST];
  }

  /** The words of scratch that the kernels need for one slice. */
  int scratch() {
    return (frequencies + 3) * size(frequencies - 1) + total / BLOCK;
  }

  int rows(int box) {
    return width(box, 0) * width(box, 1) * width(box, 2);
  }

  int width(int box, int axis) {
    return 2 * reach(box, axis) + 1;
  }

  /** Where the wavenumber zero lies in the box of leaks. */
  int middleOfLeaks() {
    return rows(frequencies) / 2 * stride(frequencies) + reach(frequencies, 3);
  }

  /** That of a wave, by its place in its box. */
  int wavenumber(int box, int wave, int axis) {
    int rest = wave;
    for (int later = PatchAxes.AXES - 1; later > axis; later--) {
      rest /= extent(box, later);
    }
    return rest % extent(box, axis) - reach(box, axis);
  }

  int extent(int box, int axis) {
    return axis == PatchAxes.AXES - 1 ? stride(box) : width(box, axis);
  }
}
