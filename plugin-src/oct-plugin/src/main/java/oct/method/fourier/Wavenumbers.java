package oct.method.fourier;

import java.util.Arrays;

/**
 * How the kernels lay out the waves of a patch. Each frequency has a box of wavenumbers, in rows
 * along the last axis that are padded to whole blocks: all the real parts, then the imaginary ones.
 * The box after the last frequency's is twice as wide, and holds how one wave leaks into another.
 * The highest frequency's waves are also the dips, which all frequencies share.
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

  final int dips;

  /** The waves that one pass may go through for one frequency, in all its steps. */
  final int work;

  /** For each block, where its first wave lies in the box of leaks, from that box's middle. */
  final int[] leakOfBlock;

  /** The dips in the order of the waves that they fall on, and where each wave's begin. */
  final int[] dipsByWave;

  final int[] firstDip;

  Wavenumbers(PatchAxes axes, Slices slices, int work) {
    this.work = work;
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
    dips = rows(frequencies - 1) * width(frequencies - 1, 3);
    leakOfBlock = new int[total / BLOCK];
    dipsByWave = new int[frequencies * dips];
    firstDip = new int[total + 1];
    for (int f = 0; f < frequencies; f++) {
      for (int wave = 0; wave < size(f); wave += BLOCK) {
        int leak = 0;
        for (int axis = 0; axis < PatchAxes.AXES; axis++) {
          leak = leak * extent(frequencies, axis) + wavenumber(f, wave, axis);
        }
        leakOfBlock[(first(f) + wave) / BLOCK] = leak;
      }
      sortDips(f);
    }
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

  private int extent(int box, int axis) {
    return axis == PatchAxes.AXES - 1 ? stride(box) : width(box, axis);
  }

  private void sortDips(int f) {
    int[] waves = {0};
    for (int axis = 0; axis < PatchAxes.AXES; axis++) {
      int top = reach(frequencies - 1, axis);
      int[] longer = new int[waves.length * (2 * top + 1)];
      for (int k = -top; k <= top; k++) {
        int own = (int) Math.rint(k * (f + 1.0) / frequencies);
        int place = reach(f, axis) + Math.max(-reach(f, axis), Math.min(reach(f, axis), own));
        for (int i = 0; i < waves.length; i++) {
          longer[i * (2 * top + 1) + k + top] = waves[i] * extent(f, axis) + place;
        }
      }
      waves = longer;
    }
    for (int wave : waves) {
      firstDip[first(f) + wave + 1]++;
    }
    for (int wave = first(f); wave < first(f) + size(f); wave++) {
      firstDip[wave + 1] += firstDip[wave];
    }
    int[] next = Arrays.copyOfRange(firstDip, first(f), first(f) + size(f));
    for (int dip = 0; dip < dips; dip++) {
      dipsByWave[next[waves[dip]]++] = dip;
    }
  }
}
