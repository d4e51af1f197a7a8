package oct.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import oct.device.Lender;
import oct.device.Session;
import oct.device.Workers;
import oct.method.fourier.SliceBatch.Prepared;
import oct.method.fourier.SliceBatch.Slice;
import oct.method.fourier.WaveSchedule.Share;

/** A batch has the slices of as many patches as the device and the heap can hold. */
final class GpuWaves implements WaveSchedule {
  /** A patch's tables can take 4 MB, and these have a twelfth of the heap. */
  private static final int MOST_PATCHES =
      (int) Math.max(1, (Runtime.getRuntime().maxMemory() / 12) >> 22);

  private final Lender<GpuWaveKernels> lender;
  private final Workers workers;
  private final long room;

  GpuWaves(Session session, Workers workers) {
    lender =
        new Lender<>(
            () -> new GpuWaveKernels(session.beside()), session.queuesFor(workers.threads()));
    this.workers = workers;
    room = session.room();
  }

  @Override
  public List<WaveModel> fit(List<WavePatch> patches) {
    List<WaveModel> models = new ArrayList<>();
    for (int first = 0; first < patches.size(); first += MOST_PATCHES) {
      models.addAll(
          fitTogether(patches.subList(first, Math.min(patches.size(), first + MOST_PATCHES))));
    }
    return models;
  }

  @Override
  public float[][] sum(List<Share> shares, int targets, Slices slices) {
    return shares.isEmpty()
        ? new float[targets][slices.time.count()]
        : lender.lend(kernels -> kernels.sum(shares, targets, slices, workers));
  }

  private List<WaveModel> fitTogether(List<WavePatch> patches) {
    Slices slices = patches.get(0).slices;
    // Most patches of a tile have the same boxes, and their tables are then made and sent once.
    Map<String, Dips> known = new ConcurrentHashMap<>();
    List<Prepared> prepared =
        workers.map(
            patches.size(),
            i -> {
              WavePatch patch = patches.get(i);
              String boxes = Arrays.toString(new Wavenumbers(patch.axes, slices).boxes);
              return new Prepared(
                  patch,
                  known.computeIfAbsent(boxes, any -> patch.dips()),
                  patch.places(),
                  patch.starts());
            });
    List<Slice> all =
        prepared.stream()
            .flatMap(
                one -> IntStream.range(0, slices.count).mapToObj(number -> new Slice(one, number)))
            .toList();
    List<float[]> waves = new ArrayList<>();
    for (int first = 0, end = 0; first < all.size(); first = end) {
      long size = all.get(end++).size();
      while (end < all.size() && size + all.get(end).size() <= room) {
        size += all.get(end++).size();
      }
      List<Slice> some = all.subList(first, end);
      waves.addAll(lender.lend(kernels -> kernels.fit(some, slices)));
    }
    int each = slices.count * slices.frequencies;
    return IntStream.range(0, patches.size())
        .mapToObj(i -> patches.get(i).modelOf(List.copyOf(waves.subList(i * each, (i + 1) * each))))
        .toList();
  }
}
