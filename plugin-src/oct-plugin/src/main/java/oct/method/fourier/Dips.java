package oct.method.fourier;

import static oct.method.fourier.Wavenumbers.BLOCK;

import java.util.Arrays;

/**
 * The tables that a fit needs besides its boxes: how the waves leak into each other, and the dips
 * that each stands for. The highest frequency's waves are the dips, which all frequencies share.
 */
final class Dips {
  final Wavenumbers layout;
  final int count;

  /** The waves that one pass may go through for one frequency, in all its steps. */
  final int work;

  /** For each block, where its first wave lies in the box of leaks, from that box's middle. */
  final int[] leakOfBlock;

  /** The dips in the order of the waves that they fall on, and where each wave's begin. */
  final int[] dipsByWave;

  final int[] firstDip;

  Dips(Wavenumbers layout, int work) {
    this.layout = layout;
    this.work = work;
    int frequencies = layout.frequencies;
    count = layout.rows(frequencies - 1) * layout.width(frequencies - 1, 3);
    leakOfBlock = new int[layout.total / BLOCK];
    dipsByWave = new int[frequencies * count];
    firstDip = new int[layout.total + 1];
    for (int f = 0; f < frequencies; f++) {
      for (int wave = 0; wave < layout.size(f); wave += BLOCK) {
        int leak = 0;
        for (int axis = 0; axis < PatchAxes.AXES; axis++) {
          leak = leak * layout.extent(frequencies, axis) + layout.wavenumber(f, wave, axis);
        }
        leakOfBlock[(layout.first(f) + wave) / BLOCK] = leak;
      }
      sortDips(f);
    }
  }

  private void sortDips(int f) {
    int[] waves = {0};
    for (int axis = 0; axis < PatchAxes.AXES; axis++) {
      int top = layout.reach(layout.frequencies - 1, axis);
      int[] longer = new int[waves.length * (2 * top + 1)];
      for (int k = -top; k <= top; k++) {
        int own = (int) Math.rint(k * (f + 1.0) / layout.frequencies);
        int place =
            layout.reach(f, axis)
                + Math.max(-layout.reach(f, axis), Math.min(layout.reach(f, axis), own));
        for (int i = 0; i < waves.length; i++) {
          longer[i * (2 * top + 1) + k + top] = waves[i] * layout.extent(f, axis) + place;
        }
      }
      waves = longer;
    }
    for (int wave : waves) {
      firstDip[layout.first(f) + wave + 1]++;
    }
    for (int wave = layout.first(f); wave < layout.first(f) + layout.size(f); wave++) {
      firstDip[wave + 1] += firstDip[wave];
    }
    int[] next = Arrays.copyOfRange(firstDip, layout.first(f), layout.first(f) + layout.size(f));
    for (int dip = 0; dip < count; dip++) {
      dipsByWave[next[waves[dip]]++] = dip;
    }
  }
}
