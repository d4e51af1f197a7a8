package oct.method.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Kernels on a processor, where the host fits the amplitudes between a stack and a spread. */
abstract class CpuEventKernels implements EventKernels {
  private final IdentityHashMap<List<Layer>, Windows> taken = new IdentityHashMap<>();
  private @Nullable Batch loaded;
  private List<Patch> patches = List.of();

  /** The samples that a batch should have, to keep a core busy and no more. */
  abstract int batchSamples();

  /** Hears, before a batch, how many sets of kernels share the engine's device. */
  void workAmong(int sets) {}

  /** Takes a batch, whose residual is written into an array of zeros. */
  abstract void hold(Batch batch, Consumer<float[]> residual);

  /**
   * The weighted sums of the residual along each window: {@link Windows#SUMS} floats for each.
   *
   * @param used for each, a bit for each monomial whose sum is wanted
   */
  abstract float[] stack(Windows windows, float[] weights, int[] used);

  /** Adds the windows' wavelets, times a factor, to the live samples of the residual. */
  abstract void spread(Windows windows, float factor);

  /** The residual, in an array that the next call may change. */
  abstract float[] residual();

  final Batch batch() {
    return Objects.requireNonNull(loaded);
  }

  @Override
  public final void load(Batch batch, List<Patch> theirs) {
    loaded = batch;
    patches = theirs;
    taken.clear();
    hold(batch, residual -> batch.copySamples(theirs, residual));
  }

  @Override
  public final void fit(
      Windows windows, float[] weights, List<Amplitudes> amplitudes, double gate) {
    float[] sums =
        windows.count > 0
            ? stack(windows, weights, amplitudes.stream().mapToInt(Amplitudes::used).toArray())
            : new float[0];
    for (int w = 0; w < windows.count; w++) {
      amplitudes.get(w).fit(sums, w * Windows.SUMS, gate, windows.layerOf(w), windows.numbers[w]);
    }
    taken.put(windows.layers, windows.thatAreOpen());
  }

  @Override
  public final void add(List<Layer> layers, float factor) {
    add(Objects.requireNonNull(taken.get(layers)), factor);
  }

  @Override
  public final void fetch(List<Layer> layers) {
    // They were fitted where they lie.
  }

  @Override
  public final Misfit.Sums misfits() {
    float[] residual = residual();
    return (node, member) ->
        Misfit.sums(
            patches.get(node).members.get(member).trace().samples(),
            patches.get(node).scale,
            batch(),
            batch().starts[node] + member,
            residual);
  }

  /** For each request, a trace on the working time axis for each of its targets. */
  final List<float[][]> predict(Predictions wanted) {
    Batch batch = wanted.batch(this);
    load(batch, List.of());
    for (int event = 0; event < wanted.layers(); event++) {
      add(wanted.windowsOf(event), 1);
    }
    float[] all = residual();
    List<float[][]> results = new ArrayList<>();
    for (int node = 0; node < batch.nodes(); node++) {
      float[][] traces = new float[wanted.requests().get(node).targets().length][];
      for (int i = 0; i < traces.length; i++) {
        int at = (batch.starts[node] + i) * batch.stride + batch.margin;
        traces[i] = Arrays.copyOfRange(all, at, at + batch.samples);
      }
      results.add(traces);
    }
    return results;
  }

  private void add(Windows windows, float factor) {
    if (windows.count > 0) {
      spread(windows, factor);
    }
  }
}
