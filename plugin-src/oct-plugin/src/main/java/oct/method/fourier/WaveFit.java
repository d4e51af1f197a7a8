package oct.method.fourier;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits the plane waves of one patch on a processor, where the host cuts the slices. */
final class WaveFit {
  /** Bounds the memory, however long the traces are. */
  private static final int SLICES_AT_ONCE = 16;

  private final WavePatch patch;
  private final Slices slices;
  private final float[] weights;

  WaveFit(WavePatch patch) {
    this.patch = patch;
    slices = patch.slices;
    weights = patch.weights;
  }

  WaveModel on(WaveKernels kernels) {
    Dips dips = patch.dips();
    Wavenumbers layout = dips.layout;
    double[][] places = patch.places();
    float[][][] tables = new float[PatchAxes.AXES][][];
    Arrays.setAll(
        tables,
        axis ->
            patch.axes.waves(axis, layout.reach(layout.frequencies, axis), places, weights.length));
    kernels.load(dips, tables, weights);
    List<double[]> starts = patch.starts();
    List<float[]> waves = new ArrayList<>();
    for (int first = 0; first < slices.count; first += SLICES_AT_ONCE) {
      waves.addAll(
          fit(cut(starts, first, Math.min(SLICES_AT_ONCE, slices.count - first)), layout, kernels));
    }
    return patch.modelOf(waves);
  }

  /** For each of some slices and each frequency, a row of real parts and one of imaginary parts. */
  private float[] cut(List<double[]> starts, int first, int count) {
    int parts = 2 * slices.frequencies;
    float[] values = new float[count * parts * weights.length];
    float[] spectrum = slices.spectrum();
    for (int slice = 0; slice < count; slice++) {
      for (int i = 0; i < patch.members.size(); i++) {
        slices.cut(patch.members.get(i).trace().samples(), starts.get(i)[first + slice], spectrum);
        for (int part = 0; part < parts; part++) {
          values[(slice * parts + part) * weights.length + i] = spectrum[2 + part];
        }
      }
    }
    return values;
  }

  private List<float[]> fit(float[] values, Wavenumbers layout, WaveKernels kernels) {
    int frequencies = slices.frequencies;
    double[] levels = new double[values.length / (2 * weights.length)];
    Arrays.setAll(levels, n -> weigh(values, 2 * weights.length * n));
    float[] loudness = new float[levels.length];
    for (int first = 0; first < levels.length; first += frequencies) {
      double loudest = Arrays.stream(levels, first, first + frequencies).max().orElseThrow();
      for (int n = first; n < first + frequencies; n++) {
        loudness[n] = (float) (levels[n] / (loudest + Double.MIN_NORMAL));
      }
    }
    float[] amplitudes = kernels.fit(values, loudness, patch.exposure());
    return IntStream.range(0, levels.length)
        .mapToObj(
            n ->
                listed(
                    amplitudes,
                    2 * (n / frequencies * layout.total + layout.first(n % frequencies)),
                    layout.size(n % frequencies),
                    levels[n]))
        .toList();
  }

  /** Scales two rows to unit power and weighs them. It gives the root mean square that they had. */
  private double weigh(float[] values, int at) {
    int traces = weights.length;
    double power = 0;
    for (int i = 0; i < traces; i++) {
      double real = values[at + i];
      double imaginary = values[at + traces + i];
      power += weights[i] * (real * real + imaginary * imaginary);
    }
    double scale = power > 0 ? 1 / Math.sqrt(power) : 0;
    for (int i = 0; i < traces; i++) {
      values[at + i] = (float) (scale * weights[i] * values[at + i]);
      values[at + traces + i] = (float) (scale * weights[i] * values[at + traces + i]);
    }
    return Math.sqrt(power);
  }

  private static float[] listed(float[] amplitudes, int at, int size, double level) {
    FloatBuffer list =
        FloatBuffer.allocate(3 * Math.min(size, Pursuit.PASSES * Pursuit.MOST_STEPS));
    for (int wave = 0; wave < size; wave++) {
      if (amplitudes[at + wave] != 0 || amplitudes[at + size + wave] != 0) {
        list.put(wave)
            .put((float) (level * amplitudes[at + wave]))
            .put((float) (level * amplitudes[at + size + wave]));
      }
    }
    return Arrays.copyOf(list.array(), list.position());
  }
}
