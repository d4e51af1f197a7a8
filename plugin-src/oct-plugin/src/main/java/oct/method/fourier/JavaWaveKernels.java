package oct.method.fourier;

import static oct.method.fourier.Wavenumbers.BLOCK;

import java.util.Arrays;
import java.util.Objects;
import oct.device.Loops;
import org.jspecify.annotations.Nullable;

/** The twin of cpu.cl and pursuit.cl. */
final class JavaWaveKernels implements WaveKernels {
  /** The damping of a place in a row that holds no wave. */
  private static final float SHUT = 1e20f;

  private final WaveLoops loops;
  private @Nullable Loaded patch;

  JavaWaveKernels(Loops kind) {
    loops = kind.choose(WaveLoops.class, PlainWaveLoops::new);
  }

  @Override
  public void load(Dips dips, float[][][] waves, float[] weights) {
    patch = new Loaded(dips, waves, weights);
  }

  @Override
  public float[] fit(float[] values, float[] loudness, float exposure) {
    Loaded own = Objects.requireNonNull(patch);
    int slices = loudness.length / own.layout.frequencies;
    int floats = 2 * own.layout.total;
    float[] all = new float[slices * floats];
    for (int slice = 0; slice < slices; slice++) {
      System.arraycopy(
          own.fit(values, loudness, slice * own.layout.frequencies, exposure),
          0,
          all,
          slice * floats,
          floats);
    }
    return all;
  }

  private final class Loaded {
    final Wavenumbers layout;
    private final Dips dips;
    private final float[][][] waves;
    private final int traces;
    private final Descent descent;

    /** For each frequency, the power at each dip. */
    private final float[][] powers;

    Loaded(Dips dips, float[][][] waves, float[] weights) {
      this.dips = dips;
      layout = dips.layout;
      this.waves = waves;
      traces = weights.length;
      float[] leaks = new float[2 * layout.size(layout.frequencies) + BLOCK];
      transform(Arrays.copyOf(weights, 2 * traces), 0, layout.frequencies, leaks);
      descent = new Descent(dips, leaks, loops);
      powers = new float[layout.frequencies][dips.count];
    }

    float[] fit(float[] values, float[] loudness, int first, float exposure) {
      float[] spectrum = new float[2 * layout.total];
      float[] amplitudes = new float[spectrum.length];
      float[] explained = new float[layout.frequencies];
      int[][] inPlay = new int[layout.frequencies][];
      for (int f = 0; f < layout.frequencies; f++) {
        inPlay[f] = new int[layout.size(f) / BLOCK];
        Arrays.setAll(inPlay[f], block -> BLOCK * block);
        descent.blocks = inPlay[f];
        transform(values, 2 * traces * (first + f), f, spectrum);
        measure(f, spectrum, loudness[first + f]);
      }
      for (int pass = 0; pass < Pursuit.PASSES; pass++) {
        for (int f = 0; f < layout.frequencies; f++) {
          float noise =
              exposure
                  * (pass == 0
                      ? Pursuit.FIRST_NOISE * exposure
                      : Math.max(0, 1 - explained[f]) / Math.max(0.02f, explained[f])
                          + Pursuit.LEAST_NOISE / 1000f);
          descent.blocks = inPlay[f];
          damp(f, pass == 0, noise);
          explained[f] +=
              descent.run(
                  f,
                  spectrum,
                  amplitudes,
                  Pursuit.WORTHLESS / 1000f * Pursuit.USUAL_WORK / dips.work * noise,
                  loudness[first + f]);
          inPlay[f] = descent.blocks;
          measure(f, amplitudes, loudness[first + f]);
        }
      }
      return amplitudes;
    }

    private void transform(float[] values, int from, int box, float[] to) {
      float[] real = new float[traces];
      float[] imaginary = new float[traces];
      float[] sums = new float[4];
      int size = layout.size(box);
      for (int row = 0; row < size; row += layout.stride(box)) {
        System.arraycopy(values, from, real, 0, traces);
        System.arraycopy(values, from + traces, imaginary, 0, traces);
        for (int axis = 0; axis < 3; axis++) {
          Phasors.turn(real, imaginary, waves[axis], -layout.wavenumber(box, row, axis));
        }
        int middle = 2 * layout.first(box) + row + layout.reach(box, 3);
        for (int k = 0; k <= layout.reach(box, 3); k++) {
          loops.correlate(real, imaginary, waves[3][2 * k], waves[3][2 * k + 1], sums);
          to[middle + k] = sums[0] + sums[3];
          to[middle + k + size] = sums[2] - sums[1];
          to[middle - k] = sums[0] - sums[3];
          to[middle - k + size] = sums[2] + sums[1];
        }
      }
    }

    /** Shares a frequency's loudness among the dips, as its waves share their power. */
    private void measure(int f, float[] amplitudes, float loudness) {
      int first = layout.first(f);
      int size = layout.size(f);
      float sum = 1e-20f;
      for (int at = 2 * first; at < 2 * (first + size); at++) {
        sum += amplitudes[at] * amplitudes[at];
      }
      for (int turn = 0; turn < BLOCK * descent.blocks.length; turn++) {
        int wave = descent.blocks[turn / BLOCK] + turn % BLOCK;
        float real = amplitudes[2 * first + wave];
        float imaginary = amplitudes[2 * first + size + wave];
        int from = dips.firstDip[first + wave];
        int end = dips.firstDip[first + wave + 1];
        float power =
            loudness / sum * (real * real + imaginary * imaginary) / Math.max(1, end - from);
        for (int i = from; i < end; i++) {
          powers[f][dips.dipsByWave[i]] = power;
        }
      }
    }

    private void damp(int f, boolean sharpen, float noise) {
      float[] expected = new float[dips.count];
      for (int other = 0; other < layout.frequencies; other++) {
        float away = (other - f) / (Pursuit.KINSHIP / 1000f * layout.frequencies);
        Phasors.add(1 / (1 + away * away), powers[other], expected);
      }
      float sum = 1e-30f;
      for (int dip = 0; dip < expected.length; dip++) {
        expected[dip] *= sharpen ? expected[dip] : 1;
        sum += expected[dip];
      }
      for (int turn = 0; turn < BLOCK * descent.blocks.length; turn++) {
        int wave = descent.blocks[turn / BLOCK] + turn % BLOCK;
        int from = dips.firstDip[layout.first(f) + wave];
        int end = dips.firstDip[layout.first(f) + wave + 1];
        float power = 0;
        for (int i = from; i < end; i++) {
          power += expected[dips.dipsByWave[i]];
        }
        descent.dampings[wave] =
            from == end
                ? SHUT
                : noise / (power / sum + Pursuit.ANY_DIP / 1000f * (end - from) / dips.count);
      }
    }
  }
}
