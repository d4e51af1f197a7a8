package oct.method.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import oct.survey.TimeAxis;

/** The patches of a batch, from whose residual layers are fitted and taken, one after another. */
final class Fit {
  final List<Patch> patches;
  final Batch batch;
  private final EventKernels kernels;
  private final List<NodeFrame> frames;
  private final Zones zones;
  private final TimeAxis working;
  private final double gate;
  private final Amplitudes[][] amplitudes;
  private final boolean[] muted;

  Fit(EventPredictor predictor, List<Patch> patches, int window, EventKernels kernels) {
    this.patches = patches;
    this.kernels = kernels;
    batch = Batch.of(predictor, patches, window, kernels);
    frames = patches.stream().map(patch -> patch.frame).toList();
    zones = patches.get(0).zones;
    working = predictor.workingTimes();
    gate = predictor.settings().gate();
    amplitudes = new Amplitudes[patches.size()][zones.count()];
    muted = new boolean[patches.size()];
    for (int node = 0; node < muted.length; node++) {
      muted[node] = patches.get(node).hasSurgicalMutes();
    }
    restart();
  }

  /** Starts from the recorded traces, with the weights, delays and gains that the batch now has. */
  void restart() {
    kernels.load(batch, patches);
    kernels.forEachNode(
        amplitudes.length,
        node -> Arrays.setAll(amplitudes[node], zone -> amplitudes(node, batch.weights, zone)));
  }

  /** Stacks the residual along a layer of each node, gates the wavelets, and subtracts them. */
  void take(List<Layer> layers) {
    measure(layers);
    kernels.add(layers, -1);
  }

  /** The same without the subtraction, after which the residual is of no more use. */
  void measure(List<Layer> layers) {
    Windows windows = Windows.toStack(layers, frames, working, zones);
    layers.forEach(layer -> Arrays.fill(layer.gates, 0));
    float[] weights = batch.weights;
    Amplitudes[] ofWindow = new Amplitudes[windows.count];
    for (int w = 0; w < windows.count; w++) {
      int node = windows.nodes[w];
      Optional<float[]> own =
          muted[node]
              ? SurgicalMutes.weigh(patches.get(node), batch, windows, w)
              : Optional.empty();
      if (own.isPresent()) {
        // After the zones' rows comes one for each window of a layer.
        int length = (zones.count() + zones.ofWindow().length) * batch.traces;
        weights = weights.length < length ? Arrays.copyOf(weights, length) : weights;
        windows.zones[w] = zones.count() + windows.numbers[w];
        System.arraycopy(
            own.get(),
            0,
            weights,
            windows.zones[w] * batch.traces + batch.starts[node],
            own.get().length);
      }
      ofWindow[w] =
          own.isPresent()
              ? amplitudes(node, weights, windows.zones[w])
              : amplitudes[node][windows.zones[w]];
    }
    kernels.fit(windows, weights, List.of(ofWindow), gate);
  }

  private Amplitudes amplitudes(int node, float[] weights, int row) {
    int first = batch.starts[node];
    int[] twins = patches.get(node).members.stream().mapToInt(Patch.Member::twin).toArray();
    int from = row * batch.traces + first;
    return new Amplitudes(
        Arrays.copyOfRange(
            batch.monomials, first * Batch.TERMS, (first + twins.length) * Batch.TERMS),
        Arrays.copyOfRange(weights, from, from + twins.length),
        twins);
  }

  /** Returns to the residual what {@link #take} took, to fit it again without the other layers. */
  void putBack(List<Layer> layers) {
    kernels.add(layers, 1);
  }
}
