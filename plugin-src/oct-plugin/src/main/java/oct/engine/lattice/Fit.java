package oct.engine.lattice;

import java.util.Arrays;
import java.util.List;
import oct.engine.LatticeMethod;
import oct.survey.TimeAxis;

/** The patches of a batch, from whose residual layers are fitted and taken, one after another. */
final class Fit {
  final List<Patch> patches;
  final Batch batch;
  private final LatticeKernels kernels;
  private final List<NodeFrame> frames;
  private final Zones zones;
  private final TimeAxis working;
  private final double gate;
  private final Amplitudes[][] amplitudes;

  Fit(LatticeMethod method, List<Patch> patches, int window, LatticeKernels kernels) {
    this.patches = patches;
    this.kernels = kernels;
    batch = Batch.of(method, patches, window);
    frames = patches.stream().map(patch -> patch.frame).toList();
    zones = patches.get(0).zones;
    working = method.workingTimes();
    gate = method.gate();
    amplitudes = new Amplitudes[patches.size()][zones.count()];
    restart();
  }

  /** Starts from the recorded traces, with the weights, delays and gains that the batch now has. */
  void restart() {
    for (int node = 0; node < amplitudes.length; node++) {
      for (int zone = 0; zone < zones.count(); zone++) {
        amplitudes[node][zone] = new Amplitudes(batch, node, zone);
      }
    }
    kernels.load(batch, residual -> batch.copySamples(patches, residual));
  }

  /** Stacks the residual along a layer of each node, gates the wavelets, and subtracts them. */
  void take(List<Layer> layers) {
    Windows windows = Windows.toStack(layers, frames, working, zones);
    layers.forEach(layer -> Arrays.fill(layer.gates, 0));
    if (windows.count > 0) {
      float[] sums = kernels.stack(windows);
      for (int w = 0; w < windows.count; w++) {
        int node = windows.nodes[w];
        amplitudes[node][windows.zones[w]].fit(
            sums, w * Windows.SUMS, gate, layers.get(node), windows.numbers[w]);
      }
      spread(layers, -1);
    }
  }

  /** Returns to the residual what {@link #take} took, to fit it again without the other layers. */
  void putBack(List<Layer> layers) {
    spread(layers, 1);
  }

  private void spread(List<Layer> layers, float factor) {
    Windows windows = Windows.toSpread(layers, frames, working);
    if (windows.count > 0) {
      kernels.spread(windows, factor);
    }
  }
}
