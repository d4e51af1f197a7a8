package oct.method.fourier;

import java.util.List;
import oct.device.Lender;
import oct.device.Workers;
import oct.method.fourier.WaveSchedule.Share;

/** Threads that each have kernels of their own, and take one node at a time. */
record CpuWaves(Lender<WaveKernels> lender, Workers workers) implements WaveSchedule {
  /** The nodes whose predictions are held at once, for each thread. */
  private static final int HELD = 4;

  @Override
  public List<WaveModel> fit(List<WavePatch> patches) {
    return workers.map(
        patches.size(),
        i ->
            lender.lend(
                kernels -> {
                  kernels.workAmong(Math.min(lender.size(), patches.size()));
                  return new WaveFit(patches.get(i)).on(kernels);
                }));
  }

  @Override
  public float[][] sum(List<Share> shares, int targets, Slices slices) {
    float[][] sums = new float[targets][slices.time.count()];
    int atOnce = HELD * workers.threads();
    for (int first = 0; first < shares.size(); first += atOnce) {
      List<Share> some = shares.subList(first, Math.min(shares.size(), first + atOnce));
      List<List<float[]>> predicted =
          workers.map(
              some.size(), i -> some.get(i).model().predict(some.get(i).positions(), slices));
      for (int node = 0; node < some.size(); node++) {
        Share share = some.get(node);
        for (int i = 0; i < share.targets().length; i++) {
          Phasors.add(share.weights()[i], predicted.get(node).get(i), sums[share.targets()[i]]);
        }
      }
    }
    return sums;
  }
}
