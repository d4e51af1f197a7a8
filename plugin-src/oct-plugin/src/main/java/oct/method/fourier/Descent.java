package oct.method.fourier;

import static oct.method.fourier.Wavenumbers.BLOCK;

import java.util.Arrays;

/**
 * Damped least squares for one frequency, by steps along one wave at a time. It is the twin of
 * descend in pursuit.cl.
 */
final class Descent {
  final float[] leaks;
  final int leakSize;
  final int[] leakOfBlock;

  /** For each wave, the noise over its expected power. The caller sets them before a run. */
  final float[] dampings;

  final float[] priorities;

  /** What the fit leaves, in a slice's layout, and the part of it that is being worked on. */
  float[] spectrum = new float[0];

  int at;
  int size;
  int firstBlock;

  /** Where each block that is still in play begins. */
  int[] blocks = new int[0];

  private final Wavenumbers layout;
  private final Dips dips;
  private final WaveLoops loops;

  Descent(Dips dips, float[] leaks, WaveLoops loops) {
    this.dips = dips;
    layout = dips.layout;
    this.leaks = leaks;
    this.loops = loops;
    leakSize = layout.size(layout.frequencies);
    leakOfBlock = dips.leakOfBlock;
    dampings = new float[layout.size(layout.frequencies - 1)];
    priorities = new float[dampings.length];
  }

  /**
   * Improves a slice's amplitudes in the blocks in play, until no step is worth so much. It gives
   * the power explained.
   */
  float run(int frequency, float[] left, float[] amplitudes, float worthless, float loudness) {
    spectrum = left;
    at = 2 * layout.first(frequency);
    size = layout.size(frequency);
    firstBlock = layout.first(frequency) / BLOCK;
    addDamping(amplitudes, -1);
    narrow(amplitudes, Pursuit.IN_PLAY / 1000f * worthless);
    if (blocks.length == 0) {
      return 0;
    }
    float explained = 0;
    int wave = worthiestIn(loops.subtract(this, layout.middleOfLeaks(), 0, 0));
    float work =
        dips.work
            * Math.max(Pursuit.QUIET_WORK / 1000f, Math.min(1, loudness / (Pursuit.LOUD / 1000f)));
    int steps = Math.max(Pursuit.FEWEST_STEPS, Math.min(Pursuit.MOST_STEPS, (int) (work / size)));
    for (; steps > 0 && worthOf(wave) > worthless; steps--) {
      int x = at + wave;
      int y = x + size;
      float damping = dampings[wave];
      float share = Pursuit.OVERSHOOT / 1000f / (1 + damping);
      float real = share * left[x];
      float imaginary = share * left[y];
      explained +=
          real * (2 * (left[x] + damping * amplitudes[x]) - real)
              + imaginary * (2 * (left[y] + damping * amplitudes[y]) - imaginary);
      amplitudes[x] += real;
      amplitudes[y] += imaginary;
      left[x] -= damping * real;
      left[y] -= damping * imaginary;
      int origin = layout.middleOfLeaks() - leakOfBlock[firstBlock + wave / BLOCK] - wave % BLOCK;
      wave = worthiestIn(loops.subtract(this, origin, real, imaginary));
    }
    addDamping(amplitudes, 1);
    return explained;
  }

  float worthOf(int wave) {
    float real = spectrum[at + wave];
    float imaginary = spectrum[at + size + wave];
    return priorities[wave] * (real * real + imaginary * imaginary);
  }

  private int worthiestIn(int block) {
    int best = block * BLOCK;
    for (int wave = best + 1; wave < (block + 1) * BLOCK; wave++) {
      best = worthOf(wave) > worthOf(best) ? wave : best;
    }
    return best;
  }

  /** Takes out of play the blocks that have neither an amplitude nor a step worth so much. */
  private void narrow(float[] amplitudes, float least) {
    int kept = 0;
    for (int block : blocks) {
      float worth = 0;
      for (int wave = block; wave < block + BLOCK; wave++) {
        float real = amplitudes[at + wave];
        float imaginary = amplitudes[at + size + wave];
        worth += worthOf(wave) + real * real + imaginary * imaginary;
      }
      blocks[kept] = block;
      kept += worth > least ? 1 : 0;
    }
    blocks = Arrays.copyOf(blocks, kept);
  }

  // With the damping's pull taken off, the spectrum is the slope of all that is minimised.
  private void addDamping(float[] amplitudes, float sign) {
    for (int block : blocks) {
      for (int wave = block; wave < block + BLOCK; wave++) {
        priorities[wave] = 1 / (Pursuit.UNDAMPED / 1000f + dampings[wave]);
        spectrum[at + wave] += sign * dampings[wave] * amplitudes[at + wave];
        spectrum[at + size + wave] += sign * dampings[wave] * amplitudes[at + size + wave];
      }
    }
  }
}
